import { expect, test } from 'vitest';
import { resultOf } from '../../../testing/laid-route.ts';
import { blockedLegs } from './blocked-legs.ts';

/** A straight to (10, 0), and a curve that ends near (13.9, 0.66). */
const ROUTE = resultOf(
  { x: 0, y: 0, theta: 0 },
  [
    [{ steer: 'straight', gear: 'forward', length: 10 }],
    [{ steer: 'left', gear: 'forward', length: 4, curvature: [0, 0.25] }],
  ],
  4,
);
const post = (x: number, y: number) => ({ obstacles: [{ circle: { x, y, radius: 0.1 } }] });
const body = (width: number) => ({ body: { front: 1, rear: 0.5, width } });

test('a leg is blocked by a zone that only its body meets, and by a body that has grown', () => {
  const beside = post(5, 0.8);
  expect(blockedLegs(ROUTE, {}, beside)).toEqual([]);
  expect(blockedLegs(ROUTE, body(2), { ...body(2), ...beside })).toEqual([0]);
  expect(blockedLegs(ROUTE, { ...body(1), ...beside }, { ...body(2), ...beside })).toEqual([0]);
});

test('a curve is followed, and not the arc at full lock', () => {
  expect(blockedLegs(ROUTE, {}, post(13.9, 0.66))).toEqual([1]);
  expect(blockedLegs(ROUTE, {}, post(10 + 4 * Math.sin(1), 4 - 4 * Math.cos(1)))).toEqual([]);
});
