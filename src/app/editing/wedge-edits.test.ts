import fc from 'fast-check';
import { expect, test } from 'vitest';
import { turned, widened, withEdgeTurned, withWedge } from './wedge-edits.ts';

const wedge = (headingDeg: number, fovDeg: number) => ({ x: 1, y: 2, headingDeg, fovDeg });

test('a wedge turns across 0° both ways, with no noise in its decimals', () => {
  expect(turned(wedge(350, 60), 15)).toEqual(wedge(5, 60));
  expect(turned(wedge(0.1, 60), -0.3)).toEqual(wedge(359.8, 60));
  expect(turned(wedge(0, 60), -1e-12)).toEqual(wedge(0, 60));
});

test('its width stops at exact and at a full circle', () => {
  expect(widened(wedge(10, 3), -5)).toEqual(wedge(10, 0));
  expect(widened(wedge(10, 358), 5)).toEqual(wedge(10, 360));
});

test('giving a free waypoint a heading does not make it exact', () => {
  expect(withWedge({ x: 1, y: 2 }, { headingDeg: 30 })).toEqual(wedge(30, 360));
  expect(turned({ x: 1, y: 2, headingDeg: 30 }, 5)).toEqual(wedge(35, 0));
});

test('turning one edge leaves the other where it is', () => {
  const degrees = fc.integer({ min: 0, max: 360 });
  const turn = fc.integer({ min: -800, max: 800 });
  fc.assert(
    fc.property(degrees, degrees, fc.constantFrom(1, -1), turn, (heading, fov, side, byDeg) => {
      const { headingDeg, fovDeg } = withEdgeTurned(wedge(heading, fov), side, byDeg);
      const otherEdgeMoved = headingDeg - heading - (side * (fovDeg - fov)) / 2;
      expect(Math.abs(otherEdgeMoved % 360)).toBe(0);
      expect(fovDeg).toBe(Math.min(360, Math.max(0, fov + side * byDeg)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
