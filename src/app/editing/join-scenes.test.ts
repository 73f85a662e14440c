import { expect, test } from 'vitest';
import { toEarth } from '../../formats/measures/earth.ts';
import { validateScene } from '../../scene/validate.ts';
import { awaitsWaypoints, joinScenes } from './join-scenes.ts';

const scene = (settings) =>
  validateScene({ turningRadius: 2, waypoints: [{ x: 10, y: 0, headingDeg: 90 }], ...settings });

test('what is added takes the scene’s unit, and leaves its vehicle', () => {
  const added = scene({ unit: 'km', turningRadius: 9, obstacles: [{ circle: { x: 1, y: 2, radius: 0.5 } }] });
  expect(joinScenes(scene({ unit: 'm' }), added).scene).toMatchObject({
    turningRadius: 2,
    waypoints: [{ x: 10 }, { x: 10_000 }],
    obstacles: [{ circle: { x: 1000, y: 2000, radius: 500 } }],
  });
  expect(joinScenes(scene({}), added).scene.waypoints[1].x).toBe(10);
});

test('it keeps its place on the Earth, and north stays north', () => {
  const [here, there] = [8, 9].map((lon) => ({ lat: 60, lon }));
  const [, moved] = joinScenes(scene({ origin: here }), scene({ origin: there })).scene.waypoints;
  expect(toEarth(here, moved).lon).toBeCloseTo(toEarth(there, { x: 10, y: 0 }).lon, 9);
  // Meridians converge by the difference in longitude, times the sine of the latitude.
  expect(moved.headingDeg).toBeCloseTo(90 + Math.sin(Math.PI / 3), 2);
});

test('an empty scene takes the origin, and any other says that it did not', () => {
  const added = scene({ origin: { lat: 1, lon: 2 } });
  const empty = scene({ waypoints: [], unit: 'km' });
  expect(joinScenes(empty, added)).toMatchObject({
    scene: { origin: added.origin, turningRadius: 2000 },
    notes: [],
  });
  expect(joinScenes(scene({}), added).notes).toEqual([expect.stringContaining('not on the Earth')]);
});

test('a map with no stops yet awaits a file of stops, but not one with a site of its own or from the Earth', () => {
  const obstacles = [{ circle: { x: 1, y: 2, radius: 0.5 } }];
  const map = scene({ obstacles, waypoints: [] });
  expect(awaitsWaypoints(map, scene({}))).toBe(true);
  expect(awaitsWaypoints(map, scene({ obstacles }))).toBe(false);
  expect(awaitsWaypoints(map, scene({ origin: { lat: 47, lon: 8 } }))).toBe(false);
  expect(awaitsWaypoints(scene({ obstacles }), scene({}))).toBe(false);
});
