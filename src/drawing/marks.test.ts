import { expect, test } from 'vitest';
import { WELCOME } from '../scene/examples.ts';
import type { Waypoint } from '../scene/scene.ts';
import { solve } from '../solver/solve.ts';
import { ROOMY } from './crowding.ts';
import { cuspMarks } from './cusp-shapes.ts';
import { nameShapes } from './name-shapes.ts';
import { LIGHT } from './palette.ts';
import { piecesToDraw, placedRoute } from './placed-route.ts';

/** The scene's origin is at the pixel (400, 300). */
const lookAt = (scale: number) => ({
  view: { x: 0, y: 0, scale, width: 800, height: 600 },
  palette: LIGHT,
  sizes: ROOMY,
});

test('a cusp that a dot would hide goes around the dot, until the zoom parts them', async () => {
  // A three-point turn on the spot, whose cusps are 2 sin 30° = 1 radius from it.
  const waypoints = [0, 180].map((headingDeg) => ({ x: 0, y: 0, headingDeg }));
  const result = await solve({ turningRadius: 1, waypoints });
  const offsets = (scale: number) =>
    cuspMarks(result, lookAt(scale)).map(({ at, reach }) => [
      Math.round(Math.hypot(at.x - 400, at.y - 300)),
      reach > ROOMY.dot,
    ]);
  expect(offsets(5)).toEqual([
    [0, true],
    [0, true],
  ]);
  expect(offsets(100)).toEqual([
    [100, false],
    [100, false],
  ]);
});

test.each([1, -1])('a name keeps off the route, which leaves toward y = %i', async (side) => {
  const waypoints: Waypoint[] = [
    { x: 0, y: 0, headingDeg: 0, name: 'Gate' },
    { x: 0, y: 20 * side },
  ];
  const [name] = nameShapes(waypoints, await solve({ turningRadius: 0.1, waypoints }), lookAt(10));
  expect(name.kind === 'text' && Math.sign(name.at.y - 300)).toBe(side);
});

test('the parts of a route, drawn apart, make up the whole with its cusps', async () => {
  const result = await solve(WELCOME.scene);
  const parts = [0, 1].flatMap((rest) => piecesToDraw(result, 'pieces', (from) => from % 2 === rest));
  expect(parts.toSorted((a, b) => a.legIndex - b.legIndex)).toEqual(placedRoute(result).pieces);
});
