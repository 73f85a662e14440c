import { expect, it } from 'vitest';
import { carOf } from '../../../../cars/car-of.ts';
import { box } from '../../../../testing/random-zones.ts';
import { roomSuite } from '../../../../testing/room-suite.ts';
import { FreeSpace } from '../../../../zones/free-space.ts';
import { pointPiece } from './cell.ts';
import { CellBound } from './cell-bound.ts';
import { fanAhead } from './fan.ts';

roomSuite(100);

const cellAt = (x, y, heading) => ({
  piece: pointPiece({ x, y }, Number.NaN, Number.NaN),
  min: heading,
  max: heading,
  gear: 0,
});
const boundIn = (vehicle, boundary) => new CellBound(carOf(vehicle, 1), new FreeSpace({ boundary }, 1));

it('leaves no way forward from a wall that is nearer than a turning radius', () => {
  const bound = boundIn({ forwardOnly: true }, box(-9, -9, 10, 18));
  expect(bound.between(cellAt(0.001, 0, 0), cellAt(-5, 2, Math.PI))).toBe(Infinity);
  expect(bound.between(cellAt(-0.001, 0, 0), cellAt(-5, 2, Math.PI))).toBeCloseTo(Math.PI + 4.999, 6);
});

it('charges each cusp of a turn in a lane', () => {
  // From square in the middle of a lane 0.22 wide, the sine of the turn is at most 0.99 after five runs.
  const bound = boundIn({ cuspCost: 100 }, box(-9, -0.11, 18, 0.22));
  expect(Math.floor(bound.between(cellAt(0, 0, Math.PI / 2), cellAt(5, 0, 0)) / 100)).toBe(6);
});

it('forbids a loop in a fan', () => {
  const bound = boundIn({ forwardOnly: true });
  const fan = fanAhead({ heading: -Math.PI / 2 });
  const across = (y) => bound.between(cellAt(0, 0, 0), cellAt(1, y, 0), fan);
  // Two arcs of 30° gain 2 − √3.
  expect(across(0.267)).toBeLessThan(1.05);
  expect([across(0.269), across(-0.269)]).toEqual([Infinity, Infinity]);
  expect(bound.between(cellAt(0, 0, 0), cellAt(-1, 0, 0), fan)).toBe(Infinity);
});
