import { expect, test } from 'vitest';
import { LIMITS } from '../../scene/limits.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { carryOrder } from '../../worker/carry-order.ts';
import {
  reversed,
  shifted,
  startingAt,
  withChanged,
  withInserted,
  withMoved,
  without,
} from './list-edits.ts';

const OPEN = validateScene({
  turningRadius: 1,
  waypoints: [0, 30, 10, 20].map((x) => ({ x, y: 0, fovDeg: 40 })),
});
const ROUND = { ...OPEN, closed: true };
const places = ({ waypoints }: ValidScene): number[] => waypoints.map(({ x }) => x);

test('a new wedge faces away from the one before, and is as wide', () => {
  expect(withInserted(OPEN, 2, { x: 30, y: -5 }).waypoints[2]).toEqual({
    x: 30,
    y: -5,
    headingDeg: 270,
    fovDeg: 40,
  });
  expect(withInserted(OPEN, 0, { x: 3, y: 4 }).waypoints[0]).toMatchObject({ headingDeg: 0, fovDeg: 90 });
});

test('reordering', () => {
  expect(places(withMoved(OPEN, 1, 3))).toEqual([0, 10, 20, 30]);
  expect(places(reversed(OPEN))).toEqual([20, 10, 30, 0]);
  expect(places(reversed(ROUND))).toEqual([0, 20, 10, 30]);
  expect(places(startingAt(OPEN, 2))).toEqual([10, 0, 30, 20]);
  expect(places(startingAt(ROUND, 2))).toEqual([10, 20, 0, 30]);
});

test('nudges leave no noise, and stay inside the limit on coordinates', () => {
  expect(shifted(shifted({ x: 0.3, y: 0 }, { x: -0.1, y: 0 }), { x: -0.2, y: 0 })).toEqual({ x: 0, y: 0 });
  expect(shifted({ x: LIMITS.maxCoordinate, y: 0 }, { x: 1e6, y: 0 }).x).toBe(LIMITS.maxCoordinate);
});

test('the best order found carries over a move, a removal and an insertion', () => {
  const carriedTo = (next: ValidScene) =>
    carryOrder(OPEN, [0, 2, 3, 1], next).map((index) => places(next)[index]);
  expect(carriedTo(withChanged(OPEN, [2], () => ({ x: 99, y: 0 })))).toEqual([0, 99, 20, 30]);
  expect(carriedTo(without(OPEN, [2]))).toEqual([0, 20, 30]);
  expect(carriedTo(withInserted(OPEN, 4, { x: 15, y: 0 }))).toEqual([0, 10, 15, 20, 30]);
  expect(carriedTo({ ...OPEN, endAtLast: true })).toEqual([0, 10, 30, 20]);
});
