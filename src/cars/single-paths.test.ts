import { describe, expect, it } from 'vitest';
import { checkDriven } from '../testing/legs.ts';
import { referenceRows } from '../testing/reference.ts';
import { carOf } from './car-of.ts';
import { pathLength, shortestIntervalPath, shortestPath } from './single-paths.ts';

const ORIGIN = { x: 0, y: 0, theta: 0 };
const BEHIND = { x: -3, y: 0, theta: 0 };
const wedge = ({ x, y }) => ({ x, y, min: -0.1, max: 0.1 });

describe('single paths with a vehicle', () => {
  it("forward only, have OMPL's Dubins lengths", () => {
    const rows = referenceRows('dubins');
    expect(rows).toHaveLength(300);
    for (const row of rows) {
      const from = { x: +row.x1, y: +row.y1, theta: +row.theta1 };
      const to = { x: +row.x2, y: +row.y2, theta: +row.theta2 };
      const path = shortestPath(from, to, 1, { forwardOnly: true });
      checkDriven(path);
      expect(path.length).toBeCloseTo(+row.length, 9);
      expect(pathLength(from, to, 1, { forwardOnly: true })).toBeCloseTo(+row.length, 9);
    }
  });

  it('back up while that is cheap, and loop round once it is not', () => {
    expect(shortestPath(ORIGIN, BEHIND, 1, { reverseFactor: 2 })).toMatchObject({ length: 3, cost: 6 });
    expect(pathLength(ORIGIN, BEHIND, 1, { reverseFactor: 2 })).toBe(3);
    expect(pathLength(ORIGIN, BEHIND, 1, { reverseFactor: 20 })).toBeCloseTo(3 + 2 * Math.PI, 12);
  });

  it.each([undefined, {}, { reverseFactor: 1, cuspCost: 0 }, { forwardOnly: true, reverseFactor: 2 }])(
    'have no cost with %o',
    (vehicle) => {
      const fields = ['start', 'end', 'radius', 'length', 'segments'];
      expect(Object.keys(shortestPath(ORIGIN, BEHIND, 1, vehicle))).toEqual(fields);
      expect(Object.keys(shortestIntervalPath(wedge(ORIGIN), wedge(BEHIND), 1, vehicle))).toEqual(fields);
    },
  );

  it('break a tie the same way, whichever leg came before', () => {
    const vehicle = { forwardOnly: true };
    const paths = [1, -1].map((y) => {
      shortestPath(ORIGIN, { x: -3, y, theta: y }, 1, vehicle);
      return shortestPath(ORIGIN, BEHIND, 1, vehicle);
    });
    expect(paths[0]).toEqual(paths[1]);
  });

  it.each([{ forwardOnly: true }, { reverseFactor: 20, cuspCost: 1e6 }])(
    'take far goals and large headings with %o',
    (vehicle) => {
      expect(pathLength(ORIGIN, { x: 1e140, y: 0, theta: 1 }, 1, vehicle) / 1e140).toBeCloseTo(1, 12);
      const theta = 1e15;
      const ahead = { x: 5 * Math.cos(theta), y: 5 * Math.sin(theta), theta };
      expect(pathLength({ ...ORIGIN, theta }, ahead, 1, vehicle)).toBeCloseTo(5, 12);
      const anyHeading = { min: -1e9, max: 1e9 };
      expect(
        shortestIntervalPath({ ...ORIGIN, ...anyHeading }, { ...ahead, ...anyHeading }, 1, vehicle).length,
      ).toBeCloseTo(5, 12);
    },
  );

  it.each([
    [{ reverseFactor: 0.5 }, 'reverseFactor must be a number from 1 to 20, but is 0.5'],
    [{ reverseFactor: 21, forwardOnly: true }, 'reverseFactor must be a number from 1 to 20, but is 21'],
    [{ reverseFactor: '2' }, 'reverseFactor must be a number from 1 to 20, but is "2"'],
    [{ cuspCost: -1 }, 'cuspCost must be a finite number of at least 0, but is -1'],
    [{ cuspCost: Number.NaN }, 'cuspCost must be a finite number of at least 0, but is NaN'],
    [{ cuspCost: 1e200 }, 'cuspCost must be less than 1e150 turning radii'],
    [{ forwardOnly: 'yes' }, 'forwardOnly must be true or false, but is "yes"'],
    [2, 'vehicle must be an object'],
  ])('refuse %o', (vehicle, message) => {
    expect(() => pathLength(ORIGIN, BEHIND, 1, vehicle)).toThrow(message);
    expect(() => shortestPath(ORIGIN, BEHIND, 1, vehicle)).toThrow(message);
    expect(() => shortestIntervalPath(wedge(ORIGIN), wedge(BEHIND), 1, vehicle)).toThrow(message);
  });
});

it('carOf keeps the last few cars, by their prices in turning radii', () => {
  const car = carOf({ cuspCost: 3 }, 2);
  expect(carOf({ reverseFactor: 1, cuspCost: 6 }, 4)).toBe(car);
  for (let step = 1; step <= 20; step++) carOf({ cuspCost: 3 + step }, 2);
  expect(carOf({ cuspCost: 3 }, 2)).not.toBe(car);
});
