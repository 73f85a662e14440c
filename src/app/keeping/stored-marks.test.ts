import { expect, test } from 'vitest';
import { validateScene } from '../../scene/validate.ts';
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

test('a map that was stored without marks gets its walls, and a drawn site none', () => {
  const { walls, locked, mapName } = storedMarks(undefined, siteOf(30));
  expect([walls.size, locked.size, walls.has(0), walls.has('boundary'), mapName]).toEqual([
    30,
    30,
    false,
    true,
    'depot',
  ]);
  expect(storedMarks(undefined, siteOf(5))).toBe(NO_MARKS);
  expect(marksToStore(NO_MARKS, siteOf(5))).toBeUndefined();
});

test('many zones that were drawn by hand do not become walls with a reload', () => {
  expect(storedMarks(marksToStore(NO_MARKS, siteOf(30)), siteOf(30))).toEqual(NO_MARKS);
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
