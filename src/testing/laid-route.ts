import type { Pose, Segment } from '../geometry/path.ts';
import type { Leg, Result } from '../result/result.ts';
import { cuspsOf, toPoseDeg, totalLength } from '../result/route-pieces.ts';
import { driveSegments } from './drive.ts';

/** A result that drives just these legs, for tests of what is done with a route once it is found. */
export function resultOf(start: Pose, segmentsByLeg: Segment[][], turningRadius: number): Result {
  let pose = start;
  const legs = segmentsByLeg.map((segments, from): Leg => {
    const length = segments.reduce((sum, segment) => sum + segment.length, 0);
    const leg = { from, to: from + 1, start: toPoseDeg(pose), length, segments };
    pose = driveSegments(pose, segments, turningRadius);
    return leg;
  });
  const headingsDeg = [...legs.map((leg) => leg.start), toPoseDeg(pose)].map(({ headingDeg }) => headingDeg);
  return {
    status: 'stalled',
    notices: [],
    length: totalLength(legs),
    lowerBound: 0,
    gap: null,
    turningRadius,
    order: [...headingsDeg.keys()],
    headingsDeg,
    legs,
    relaxedLegs: [],
    relaxedLength: 0,
    cusps: cuspsOf(legs, turningRadius),
    seconds: 0,
  };
}
