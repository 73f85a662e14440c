import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { direction, storeCosAndSin } from '../../geometry/fast-trig.ts';
import { poseAt } from '../../geometry/path.ts';
import { driveSegments, headingError } from '../../testing/drive.ts';
import { referenceRows } from '../../testing/reference.ts';
import { pathLength, shortestPath } from '../single-paths.ts';

function expectDrivable(from, to, radius) {
  const path = shortestPath(from, to, radius);
  const end = driveSegments(from, path.segments, radius);
  const tolerance = 1e-9 * (radius + path.length);
  expect(Math.hypot(end.x - to.x, end.y - to.y)).toBeLessThan(tolerance);
  expect(headingError(end.theta, to.theta)).toBeLessThan(1e-9);
  expect(Math.abs(path.length - pathLength(from, to, radius))).toBeLessThan(tolerance);
  path.segments.forEach(({ steer, gear, length }, index) => {
    expect(length).toBeGreaterThan(0);
    expect(path.segments[index + 1] ?? {}).not.toMatchObject({ steer, gear });
  });
}

test.each(referenceRows('poses').map((row, index) => [index + 2, row]))('poses.csv line %i', (_, row) => {
  const from = { x: +row.x1, y: +row.y1, theta: +row.theta1 };
  const to = { x: +row.x2, y: +row.y2, theta: +row.theta2 };
  const radius = +row.radius;
  const tolerance = row.kind === 'near' ? 1e-6 * radius : 1e-9 * (radius + +row.length);
  expect(Math.abs(pathLength(from, to, radius) - +row.length)).toBeLessThanOrEqual(tolerance);
  expectDrivable(from, to, radius);
});

describe('properties', () => {
  const spread = (size) => fc.integer({ min: -1e6, max: 1e6 }).map((step) => (step * size) / 1e6);
  const lattice = (size) => fc.integer({ min: -4, max: 4 }).map((step) => step * size);
  const pose = fc.oneof(
    fc.record({ x: spread(4), y: spread(4), theta: spread(7) }),
    fc.record({ x: spread(0.5), y: spread(0.5), theta: spread(1) }),
    fc.record({ x: lattice(1), y: lattice(1), theta: lattice(Math.PI / 2) }),
  );
  const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 3000 });

  test('driving the segments ends at the goal', () => holds(pose, pose, (a, b) => expectDrivable(a, b, 1)));

  test('length is symmetric and obeys the triangle inequality', () =>
    holds(pose, pose, pose, (a, b, c) => {
      expect(pathLength(a, b, 1)).toBeCloseTo(pathLength(b, a, 1), 9);
      expect(pathLength(a, c, 1)).toBeLessThanOrEqual(pathLength(a, b, 1) + pathLength(b, c, 1) + 1e-9);
    }));

  test('length does not change under translation, rotation, mirroring or scale', () =>
    holds(
      pose,
      pose,
      pose,
      fc.constantFrom(1, -1),
      fc.constantFrom(1e-3, 1, 250),
      (a, b, by, mirror, scale) => {
        const moved = ({ x, y, theta }) => ({
          x: scale * (by.x + x * Math.cos(by.theta) - mirror * y * Math.sin(by.theta)),
          y: scale * (by.y + x * Math.sin(by.theta) + mirror * y * Math.cos(by.theta)),
          theta: by.theta + mirror * theta,
        });
        expect(pathLength(moved(a), moved(b), scale) / scale).toBeCloseTo(pathLength(a, b, 1), 6);
      },
    ));

  test('every part of a shortest path is a shortest path', () =>
    holds(pose, pose, spread(1), (a, b, share) => {
      const path = shortestPath(a, b, 1);
      const distance = Math.abs(share) * path.length;
      expect(pathLength(a, poseAt(path, distance), 1)).toBeCloseTo(distance, 6);
    }));

  test('the inlined cosine and sine agree with Math', () =>
    holds(fc.oneof(spread(17), spread(1e9)), (angle) => {
      const values = Float64Array.of(angle, 0, 0);
      storeCosAndSin(values, 0);
      expect(Math.hypot(values[1] - Math.cos(angle), values[2] - Math.sin(angle))).toBeLessThan(1e-15);
    }));

  test('the inlined arctangent agrees with Math.atan2', () =>
    holds(spread(3), spread(3), (y, x) => {
      fc.pre(x !== 0 || y !== 0);
      expect(Math.abs(direction(y, x) - Math.atan2(y, x))).toBeLessThan(1e-15);
    }));
});

const origin = { x: 0, y: 0, theta: 0 };

test('identical poses give an empty path', () => {
  expect(shortestPath(origin, { ...origin, theta: 2 * Math.PI }, 3)).toMatchObject({
    length: 0,
    segments: [],
  });
});

test('of equally short paths, the one with less reversing wins', () => {
  const { segments } = shortestPath(origin, { x: -10, y: 0, theta: Math.PI }, 1);
  expect(segments.at(-1)).toEqual({ steer: 'straight', gear: 'forward', length: expect.closeTo(8, 9) });
});

test('poseAt stops at the ends', () => {
  const path = shortestPath(origin, { x: 5, y: 0, theta: 0 }, 1);
  expect([-1, 2, 9].map((distance) => poseAt(path, distance).x)).toEqual([0, 2, 5]);
});

test('bad arguments are refused by name', () => {
  expect(() => pathLength(origin, origin, 0)).toThrow(/radius/);
  expect(() => shortestPath(origin, { ...origin, y: Number.NaN }, 1)).toThrow(/to\.y/);
});
