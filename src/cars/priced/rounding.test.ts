import { describe, expect, it } from 'vitest';
import { driveSegments } from '../../testing/drive.ts';
import { cellOf, countCost, GEAR_PAIRS, wedgeAt } from '../../testing/legs.ts';
import { carOf } from '../car-of.ts';
import { shortestPath } from '../single-paths.ts';

const { PI } = Math;
const STEERS = { L: 'left', R: 'right', S: 'straight' };
const drive = (...parts) =>
  parts.map(([[steer, gear], length]) => ({
    steer: STEERS[steer],
    gear: gear === '+' ? 'forward' : 'reverse',
    length,
  }));

/** Each heading rounds in its own way. */
const STARTS = Array.from({ length: 60 }, (_, index) => ({ x: 0, y: 0, theta: 0.11 * index - 3 }));

describe.each([{ forwardOnly: true }, { reverseFactor: 3, cuspCost: 10 }])(
  'on a jump of the cost, with %o',
  (vehicle) => {
    const car = carOf(vehicle, 1);

    it.each([
      ['identical poses', drive()],
      ['a straight', drive(['S+', 3])],
      ['a short straight', drive(['S+', 3e-5])],
      ['one arc', drive(['L+', 1])],
      ['half a turn', drive(['R+', PI])],
      ['two arcs', drive(['L+', 1], ['R+', 0.5])],
      ['an arc, then a short straight', drive(['L+', 1], ['S+', 1e-5])],
      ['a short straight, then an arc', drive(['S+', 1e-5], ['R+', 1])],
      ['three arcs on circles in a row', drive(['L+', 0.3], ['R+', PI], ['L+', 0.4])],
    ])('%s: no table is above the drive', (_, segments) => {
      const driven = countCost(segments, vehicle, GEAR_PAIRS[0]);
      for (const from of STARTS) {
        const to = driveSegments(from, segments, 1);
        for (const [start, end] of [
          [0, 0],
          [0, 0.01],
          [0.01, 0],
          [0.01, 0.01],
        ]) {
          expect(cellOf(car, wedgeAt(from, start, start), wedgeAt(to, end, end))[0]).toBeLessThan(
            driven + 1e-9,
          );
        }
      }
    });

    it.each([
      ['before', drive(['S+', 1e-5], ['R+', 1])],
      ['after', drive(['R+', 1], ['S+', 1e-5])],
    ])('a short straight %s an arc gains no sliver', (_, segments) => {
      for (const from of STARTS) {
        const path = shortestPath(from, driveSegments(from, segments, 1), 1, vehicle);
        expect(path.segments.map(({ steer }) => steer)).toEqual(segments.map(({ steer }) => steer));
      }
    });

    it('a goal a hair inside the turning circle is dear', () => {
      const to = { x: (1 - 1e-9) * Math.sin(1), y: 1 - (1 - 1e-9) * Math.cos(1), theta: 1 };
      expect(cellOf(car, wedgeAt({ x: 0, y: 0, theta: 0 }), wedgeAt(to, 0.1, 0.1))[0]).toBeGreaterThan(
        2 * PI,
      );
    });

    it('the arrival by one arc is among the simplifying ones', () => {
      for (const from of STARTS) {
        const to = driveSegments(from, drive(['R+', 0.8]), 1);
        const headings = { angles: [from.theta], cos: [Math.cos(from.theta)], sin: [Math.sin(from.theta)] };
        const misses = car
          .simplifyingArrivals(to, headings, 0)
          .map((arrival) => Math.abs(Math.sin((arrival - to.theta) / 2)));
        expect(Math.min(...misses)).toBeLessThan(1e-14);
      }
    });
  },
);

it('a path keeps a sliver whose cusp its table pays for', () => {
  const vehicle = { reverseFactor: 2.4, cuspCost: 1.2 };
  const car = carOf(vehicle, 1);
  for (const from of STARTS) {
    const to = driveSegments(from, drive(['R+', 8e-13], ['L-', 0.69]), 1);
    const [start, end] = [wedgeAt(from), wedgeAt(to, 0.1, 0.1)];
    cellOf(car, start, end).forEach((cost, pair) => {
      const { segments } = car.intervalPath(start, end, 1, GEAR_PAIRS[pair]);
      expect(countCost(segments, vehicle, GEAR_PAIRS[pair])).toBeCloseTo(cost, 9);
    });
  }
});
