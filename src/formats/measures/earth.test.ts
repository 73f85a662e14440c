import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eastNorth } from '../../testing/files.ts';
import { stretchAt, toEarth, toPlane } from './earth.ts';

const within = (limit: number): fc.Arbitrary<number> => fc.double({ min: -limit, max: limit, noNaN: true });
const origins = fc.record({ lat: within(90), lon: within(180) });
const pointsWithin = (limit: number): fc.Arbitrary<{ x: number; y: number }> =>
  fc.record({ x: within(limit), y: within(limit) });

test('near the origin, the plane is the tangent plane, also at the poles and the date line', () => {
  const property = fc.property(origins, pointsWithin(1000), (origin, point) => {
    const { x, y } = eastNorth(origin, toEarth(origin, point));
    expect(Math.hypot(x - point.x, y - point.y)).toBeLessThan(1e-4);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a point comes back to within a micrometre, also from 1,000 km away', () => {
  const property = fc.property(origins, pointsWithin(1e6), (origin, point) => {
    const { x, y } = toPlane(origin, toEarth(origin, point));
    expect(Math.hypot(x - point.x, y - point.y)).toBeLessThan(1e-6);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test('the stretch that is reported is the true one', () => {
  const origin = { lat: 45, lon: 0 };
  const [a, b] = [0, 100].map((y) => toEarth(origin, { x: 500_000, y }));
  const { x, y } = eastNorth(a, b);
  expect(100 / Math.hypot(x, y) - 1).toBeCloseTo(stretchAt(500_000), 5);
});
