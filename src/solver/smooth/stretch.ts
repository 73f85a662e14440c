import { carOf } from '../../cars/car-of.ts';
import { seededRandom } from '../../common/random.ts';
import { normalizeDeg, toDegrees, toRadians } from '../../geometry/angles.ts';
import type { Segment } from '../../geometry/path.ts';
import type { Result } from '../../result/result.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { courseThrough } from '../model/course.ts';
import { finish } from '../model/steps.ts';
import { stopOf } from '../model/stop.ts';
import { legsOf } from '../report/describe-plan.ts';
import { Draft, steeringOf } from './draft.ts';
import { piecesOf } from './legs/segments.ts';
import { removeJumps } from './remove-jumps.ts';

type Stretch = Pick<Result, 'legs' | 'headingsDeg'>;

/**
 * Smooths the sharp route of a short, open scene without zones, so that it fits between two segments of a longer
 * route. Undefined if it does not.
 */
export function smoothedBetween(
  scene: ValidScene,
  sharp: Stretch,
  before?: Segment,
  after?: Segment,
): Stretch | undefined {
  const { turningRadius: radius, steeringLength = 0 } = scene;
  const stops = scene.waypoints.map(stopOf);
  const course = courseThrough(stops, [...stops.keys()], {
    closed: false,
    radius,
    car: carOf(scene, radius),
  });
  const legs = sharp.legs.map(({ from, to, segments }) => ({
    start: toRadians(sharp.headingsDeg[from]),
    end: toRadians(sharp.headingsDeg[to]),
    pieces: piecesOf(segments, radius),
  }));
  const [first, last] = [before, after].map((segment) => segment && piecesOf([segment], radius)[0]);
  const draft = new Draft(course, steeringOf(course, steeringLength), legs, undefined, {
    before: first,
    after: last,
  });
  finish(removeJumps(draft, seededRandom(1)));
  if (draft.isJumpAt(legs.length)) return undefined;
  const headings = [...legs.map(({ start }) => start), legs[legs.length - 1].end];
  return {
    legs: legsOf(
      course,
      legs.map((_, leg) => draft.pathOf(leg)),
    ),
    headingsDeg: headings.map((heading) => normalizeDeg(toDegrees(heading))),
  };
}
