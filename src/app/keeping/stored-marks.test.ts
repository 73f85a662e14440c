import { expect, test } from 'vitest';
import { simplifyMap } from '../../formats/occupancy/outline.ts';
import { readMap } from '../../formats/occupancy/read-map.ts';
import { ringOf } from '../../formats/outlines/rings.ts';
import { validateScene } from '../../scene/validate.ts';
import { filesOf, generatedMap } from '../../testing/maps.ts';
import { marksAfter, NO_MARKS } from '../state/zone-marks.ts';
import { marksToStore, storedMarks } from './stored-marks.ts';

const triangle = (x: number, size = 1) => [
  [x, 0],
  [x + size, 0],
  [x, size],
];
const siteOf = (count: number) =>
  validateScene({
    name: 'depot',
    turningRadius: 1,
    waypoints: [],
    boundary: triangle(-1, 200),
    obstacles: Array.from({ length: count }, (_, id) => ({
      polygon: triangle(2 * id),
      ...(id === 0 && { name: 'Desk' }),
    })),
  });

test.each([0, 0.4])(
  'a map turned by %s that comes without marks gets its walls, and no other zone',
  async (yaw) => {
    const map = await readMap(filesOf({ ...generatedMap('depot', 1), origin: [3, 4, yaw] }));
    const drawn = [{ polygon: triangle(0, 0.73) }, { ...map.obstacles[1], name: 'Desk' }];
    // Version 1.0 stored simplified walls.
    for (const { obstacles, boundary } of [map, simplifyMap(map.picture, [])]) {
      const all = [...drawn, ...obstacles];
      const scene = validateScene({ ...siteOf(0), boundary, obstacles: all });
      const walls = new Set(['boundary', ...[...all.keys()].slice(drawn.length)]);
      expect(storedMarks(undefined, scene)).toEqual({ walls, locked: walls, mapName: 'depot' });
      expect(storedMarks(marksToStore(NO_MARKS, scene), scene)).toEqual(NO_MARKS);
    }
  },
);

test('drawn zones are no walls, however many there are', () => {
  const site = siteOf(30);
  const pond = { polygon: ringOf({ x: 20, y: 20, radius: 9 }, 'inside') };
  for (const scene of [site, { ...site, obstacles: [...site.obstacles, pond] }]) {
    expect(storedMarks(undefined, scene)).toBe(NO_MARKS);
    expect(marksToStore(NO_MARKS, scene)).toBeUndefined();
  }
});

test('damaged marks cost nothing but themselves', () => {
  expect(storedMarks({ locked: [1, 99, -1], walls: [] }, siteOf(5)).locked).toEqual(new Set([1]));
  expect(storedMarks('junk', siteOf(5))).toBe(NO_MARKS);
});

test('a lock stays with its zone when another goes, and when a file’s are added', () => {
  const [scene, marks] = [siteOf(5), { ...NO_MARKS, locked: new Set([1, 3]) }];
  expect(marksAfter(marks, scene, { ...scene, obstacles: scene.obstacles.toSpliced(1, 1) }).locked).toEqual(
    new Set([2]),
  );
  expect(marksAfter(marks, scene, siteOf(8)).locked).toEqual(marks.locked);
});
