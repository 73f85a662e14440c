import { expect, test } from 'vitest';
import { PLAIN_CAR } from '../../cars/plain/plain-car.ts';
import { validateScene } from '../../scene/validate.ts';
import { checkResult } from '../../testing/check-result.ts';
import { referenceScene } from '../../testing/reference.ts';
import { solveChecked } from '../../testing/solve-checked.ts';
import { searchGivenOrder } from '../given-order/given-order.ts';
import { courseThrough } from '../model/course.ts';
import { stopOf } from '../model/stop.ts';
import { Reporter } from '../report/reporter.ts';
import { solve } from '../solve.ts';
import { searchSmoothly } from './search.ts';

const { waypoints } = referenceScene('paper-01');
const SMOOTH = { turningRadius: 100, steeringLength: 30, waypoints: waypoints.slice(0, 4) };

test('the bound is that of steering at once, and a gap that smoothing leaves is explained', async () => {
  const [sharp, smooth] = [await solve({ ...SMOOTH, steeringLength: 0 }), await solveChecked(SMOOTH)];
  expect(smooth).toMatchObject({
    status: 'stalled',
    notices: [{ code: 'steering' }],
    lowerBound: expect.closeTo(sharp.lowerBound, 9),
  });
  expect(smooth.sharpCost).toBeCloseTo(sharp.length, 8);
  expect(smooth.gap).toBeLessThan(0.02);
  expect(await solveChecked({ ...SMOOTH, solver: { gap: 0.05 } })).toMatchObject({
    status: 'solved',
    notices: [],
  });
  expect(await solveChecked({ ...SMOOTH, solver: { k: 4 } })).toMatchObject({
    status: 'solved',
    notices: [],
  });
});

test('straights and full locks stay plain, and a ramp between them takes the steering length', async () => {
  const ends = [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 10, y: 0, headingDeg: 0 },
    { x: 20, y: 10, headingDeg: 90 },
  ];
  const scene = { turningRadius: 1, steeringLength: 0.3, forwardOnly: true, waypoints: ends };
  const segments = (await solveChecked(scene)).legs[1].segments;
  const ramps = segments.filter(({ curvature }) => curvature && Math.abs(curvature[0] - curvature[1]) === 1);
  expect(ramps).toHaveLength(2);
  for (const { length } of ramps) expect(length).toBeCloseTo(0.3, 2);
  expect(segments.filter(({ curvature }) => !curvature).map(({ steer }) => steer)).toEqual([
    'left',
    'straight',
    'left',
  ]);
});

test.each([0, 1, 2, 3, 4, 5])(
  'a closed route of %i waypoints, whose windows meet themselves, has no jump',
  async (count) => {
    const scene = { ...SMOOTH, closed: true, waypoints: waypoints.slice(0, count) };
    const result = await solveChecked({
      ...scene,
      forwardOnly: count % 2 === 0,
      order: count > 3 ? 'best' : 'given',
    });
    expect(result.length).toBeLessThanOrEqual(1.03 * result.sharpCost);
  },
);

test('a search that must stop before its first smooth route ends that at once', () => {
  const scene = validateScene({ ...SMOOTH, waypoints });
  const course = courseThrough(waypoints.map(stopOf), [...waypoints.keys()], {
    closed: false,
    radius: 100,
    car: PLAIN_CAR,
  });
  const { standing, steps, hurry } = searchSmoothly(scene, searchGivenOrder(course, scene.solver));
  steps.next();
  expect(standing.noRouteYet().message).toContain('smooth steering');
  hurry();
  expect(standing.noRouteYet).toBeUndefined();
  checkResult(scene, new Reporter(scene).report(standing, { status: 'cancelled' }, 0).result);
});

test('a steering length past the limit is refused', async () => {
  await expect(solve({ ...SMOOTH, steeringLength: 5001, unit: 'm' })).rejects.toThrow(
    'The steering length is 5,001 m, and the limit is 50 turning radii, which is 5,000 m.',
  );
});
