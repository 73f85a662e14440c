import { expect, test } from 'vitest';
import { inMapWords } from '../../../scene/zone-faults.ts';
import { solve } from '../../solve.ts';

const SITE = {
  turningRadius: 3,
  unit: 'm',
  clearance: 0.22,
  boundary: [
    [0, 0],
    [10, 0],
    [10, 10],
    [0, 10],
  ],
  obstacles: [{ circle: { x: 5, y: 5, radius: 1 } }, { name: 'Pond', circle: { x: 8, y: 8, radius: 1 } }],
};
const failureAt = (waypoints, more = {}) => solve({ ...SITE, waypoints, ...more }).catch((error) => error);

test('every waypoint that is too near is named, with its distance', async () => {
  const error = await failureAt([
    { x: 2, y: 2 },
    { name: 'Dock', x: 0.15, y: 3 },
    { name: 'zone 1', x: 6.21999, y: 5 },
    { x: 8, y: 8 },
  ]);
  expect(error).toMatchObject({ proved: true, waypoints: [1], tooNear: [1, 2, 3] });
  expect(error.message).toBe(
    'There is no route: waypoint 2 ("Dock") is only 0.15 m from the boundary; waypoint 3 ("zone 1") is only 0.21999 m from zone 1; waypoint 4 is inside zone 2 ("Pond"). The clearance is 0.22 m.',
  );
  expect(inMapWords(error.message, () => true)).toMatch(
    /0.15 m from the map's rim; waypoint 3 \("zone 1"\) is only 0.21999 m from the map's walls; .* zone 2 \("Pond"\)/,
  );
  expect(inMapWords(error.message, () => false)).toBe(error.message);
});

test('of very many, the message counts the rest', async () => {
  const { message, tooNear } = await failureAt(Array.from({ length: 50 }, (_, y) => ({ x: -1, y })));
  expect(message).toMatch(/waypoint 20 is outside the boundary; and so on for 30 more\.$/);
  expect(tooNear).toHaveLength(50);
});

test('a way that is blocked has no waypoint that is too near', async () => {
  const obstacles = [{ circle: { x: 5, y: 5, radius: 5 } }];
  const error = await failureAt(
    [0.7, 9.3].map((x) => ({ x, y: x })),
    { obstacles },
  );
  expect(error.waypoints).toEqual([0, 1]);
  expect(error).not.toHaveProperty('tooNear');
});
