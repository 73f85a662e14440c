import { expect, test } from 'vitest';
import { shortestPath } from '../cars/single-paths.ts';
import { heatMap } from './heat-map.ts';

const from = { x: 0, y: 0, headingDeg: 180 };
const to = { x: 7, y: 3, headingDeg: 180 };

test.each([{}, { reverseFactor: 3, cuspCost: 2 }, { forwardOnly: true }])(
  'a row is one arrival, over every departure, for the vehicle %o',
  (vehicle) => {
    const { size, costs } = heatMap({ from, to, radius: 2, vehicle });
    const theta = (cell: number): number => (2 * Math.PI * (cell + 0.5)) / size;
    for (const [arrival, departure] of [
      [40, 7],
      [62, 58],
    ]) {
      const path = shortestPath(
        { ...from, theta: theta(departure) },
        { ...to, theta: theta(arrival) },
        2,
        vehicle,
      );
      expect(costs[arrival * size + departure]).toBeCloseTo(path.cost ?? path.length, 9);
    }
  },
);

test('a price raises the map where the car would have backed, and nowhere lowers it', () => {
  const [plain, priced] = [{}, { reverseFactor: 3 }].map(
    (vehicle) => heatMap({ from, to, radius: 2, vehicle }).costs,
  );
  expect(priced.every((cost, cell) => cost >= plain[cell] - 1e-9)).toBe(true);
  expect(priced[60 * 120 + 60]).toBeGreaterThan(1.5 * plain[60 * 120 + 60]);
});
