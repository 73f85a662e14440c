import { expect, test } from 'vitest';
import { solve } from '../solver/solve.ts';
import { driveSegments, headingError } from '../testing/drive.ts';
import { referenceScene } from '../testing/reference.ts';
import { sampleRoute } from './sample-route.ts';

const poseOf = ({ x, y, headingDeg }) => ({ x, y, theta: (headingDeg * Math.PI) / 180 });
const steerOf = (curvature) => ['right', 'straight', 'left'][Math.sign(curvature) + 1];

test.each([
  ['paper-01', false, 7],
  ['small-tight', true, 50],
  ['across-zero', true, 1e6],
])('samples of %s can be driven from each to the next', async (name, closed, step) => {
  const scene = referenceScene(name, { closed });
  const result = await solve(scene);
  const samples = sampleRoute(result, step);

  samples.slice(1).forEach((next, index) => {
    const { distance, curvature, gear } = samples[index];
    const length = next.distance - distance;
    expect(length).toBeGreaterThan(0);
    expect(length).toBeLessThanOrEqual(step * (1 + 1e-9));
    const end = driveSegments(
      poseOf(samples[index]),
      [{ steer: steerOf(curvature), gear, length }],
      scene.turningRadius,
    );
    expect(Math.hypot(end.x - next.x, end.y - next.y)).toBeLessThan(1e-7);
    expect(headingError(end.theta, poseOf(next).theta)).toBeLessThan(1e-8);
  });
  expect([samples[0].distance, samples.at(-1).distance]).toEqual([0, result.length]);
  expect(result.cusps.length).toBeGreaterThan(0);
  expect(samples.filter(({ cusp }) => cusp)).toMatchObject(result.cusps);
  expect(samples.flatMap(({ waypoint }) => waypoint ?? [])).toEqual(
    closed ? [...result.order, 0] : result.order,
  );
});

test('a step that is no positive number, or gives too many samples, is refused', async () => {
  const result = await solve(referenceScene('two-points'));
  for (const step of [0, -1, Number.NaN, Number.POSITIVE_INFINITY])
    expect(() => sampleRoute(result, step)).toThrow(/greater than 0/);
  expect(() => sampleRoute(result, 1e-9)).toThrow(/limit of 2,000,000 samples/);
});
