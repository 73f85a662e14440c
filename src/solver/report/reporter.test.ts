import { expect, test } from 'vitest';
import { PLAIN_CAR } from '../../cars/plain/plain-car.ts';
import { validateScene } from '../../scene/validate.ts';
import { roughPlan } from '../given-order/approx.ts';
import { courseThrough } from '../model/course.ts';
import { stopOf } from '../model/stop.ts';
import { Reporter } from './reporter.ts';

const scene = validateScene({
  turningRadius: 1,
  waypoints: [0, 10].map((x) => ({ x, y: 0, headingDeg: 0 })),
});
const plan = roughPlan(
  courseThrough(scene.waypoints.map(stopOf), [0, 1], { closed: false, radius: 1, car: PLAIN_CAR }),
);
const reportAt = (bound, state) =>
  new Reporter(scene).report({ plan, bound, phase: 'headings' }, state, 0).result;

test('a bound above the route by rounding alone is a proof', () => {
  expect(reportAt(10 + 1e-10, { status: 'solved' })).toMatchObject({
    status: 'solved',
    lowerBound: 10,
    gap: 0,
  });
});

test.each([10.001, Number.POSITIVE_INFINITY, Number.NaN])(
  'a bound of %d on a route of 10 is withdrawn',
  (bound) => {
    const withdrawn = { lowerBound: 0, gap: null, length: 10, notices: [{ code: 'bound-refuted' }] };
    const last = reportAt(bound, { status: 'solved', slack: 1 });
    expect(last).toMatchObject({ ...withdrawn, status: 'stalled' });
    expect(last.guarantee).toBeUndefined();
    expect(reportAt(bound, { status: 'running' })).toMatchObject({ ...withdrawn, status: 'running' });
  },
);
