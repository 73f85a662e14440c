/** A drag needs a route at once, and its proof can wait. So on a long route only a few legs are solved again. */
import { costOf } from '../cars/seam/vehicle.ts';
import type { Segment } from '../geometry/path.ts';
import type { Leg, Report } from '../result/result.ts';
import { cuspsOf, totalLength } from '../result/route-pieces.ts';
import { sameSettings, sameWaypoint } from '../scene/same-problem.ts';
import type { ValidScene, Waypoint } from '../scene/scene.ts';
import { Solving } from '../solver/solving.ts';
import { hasZones } from '../zones/zone.ts';
import { SKETCH_SECONDS } from './messages.ts';

/** A shorter route is proved within a frame or two. */
const FEWEST_WAYPOINTS = 100;
/** This many places from the edits, a waypoint keeps its heading. */
const REACH = 4;
const LONGEST_STRETCH = 30;

export interface Answered {
  scene: ValidScene;
  report: Report;
}

/**
 * A drivable route through `scene` in the last one's order, with no bound. Undefined unless the two scenes differ
 * only in a few waypoints that follow each other closely.
 */
export async function sketchNear(last: Answered, scene: ValidScene): Promise<Report | undefined> {
  const { order, headingsDeg } = last.report.result;
  const places = stretchToSolve(last, scene);
  if (!places) return undefined;
  const isHeld = (step: number): boolean =>
    (step === 0 || step === places.length - 1) && (scene.closed || places[step] % (order.length - 1) !== 0);
  const waypoints = places.map((place, step): Waypoint => {
    const waypoint = scene.waypoints[order[place]];
    return isHeld(step) ? { x: waypoint.x, y: waypoint.y, headingDeg: headingsDeg[order[place]] } : waypoint;
  });
  const stretch: ValidScene = { ...scene, order: 'given', closed: false, waypoints };
  const part = await new Solving({ ...stretch, steeringLength: 0 }).run({ timeLimitSeconds: SKETCH_SECONDS });
  if (scene.steeringLength) {
    const { smoothedBetween } = await import('../solver/smooth/stretch.ts');
    const smooth = smoothedBetween(stretch, part.result, ...segmentsAround(last.report.result.legs, places));
    if (!smooth) return undefined;
    Object.assign(part.result, smooth);
  }
  return spliced(last.report, part, places, scene, isHeld);
}

/** What the car drives just before a stretch and just after it, unless the route starts or ends there. */
function segmentsAround(legs: Leg[], places: number[]): [before?: Segment, after?: Segment] {
  const [first, end] = [places[0], places[places.length - 1] || legs.length];
  return [
    legs.findLast(({ segments }, leg) => leg < first && segments.length > 0)?.segments.at(-1),
    legs.find(({ segments }, leg) => leg >= end && segments.length > 0)?.segments[0],
  ];
}

/** The places along the route that were edited, with those in reach on either side. */
function stretchToSolve({ scene: old, report }: Answered, scene: ValidScene): number[] | undefined {
  const count = scene.waypoints.length;
  if (count < FEWEST_WAYPOINTS || count !== old.waypoints.length) return undefined;
  if (hasZones(scene) || hasZones(old) || !sameSettings(old, scene)) return undefined;
  const isEdited = (index: number): boolean => !sameWaypoint(old.waypoints[index], scene.waypoints[index]);
  const { order } = report.result;
  const [first, last] = [order.findIndex(isEdited), order.findLastIndex(isEdited)];
  if (first < 0 || last - first + 2 * REACH >= LONGEST_STRETCH) return undefined;
  const places = Array.from({ length: last - first + 2 * REACH + 1 }, (_, step) => first - REACH + step);
  return scene.closed
    ? places.map((place) => (place + count) % count)
    : places.filter((place) => place >= 0 && place < count);
}

function spliced(
  whole: Report,
  part: Report,
  places: number[],
  scene: ValidScene,
  isHeld: (step: number) => boolean,
): Report {
  const { order, turningRadius, steeringLength, cost } = whole.result;
  const withLegs = (old: Leg[], fresh: Leg[]): Leg[] => {
    const legs = [...old];
    for (const leg of fresh)
      legs[places[leg.from]] = { ...leg, from: order[places[leg.from]], to: order[places[leg.to]] };
    return legs;
  };
  const withStops = <Value>(old: Value[], fresh: Value[]): Value[] => {
    const values = [...old];
    for (const [step, value] of fresh.entries()) if (!isHeld(step)) values[order[places[step]]] = value;
    return values;
  };
  const priceOf = (legs: Leg[]): number =>
    costOf(
      legs.flatMap(({ segments }) => segments),
      scene,
    );
  const legs = withLegs(whole.result.legs, part.result.legs);
  const relaxedLegs = withLegs(whole.result.relaxedLegs, part.result.relaxedLegs);
  return {
    result: {
      status: 'time-limit',
      notices: [],
      length: totalLength(legs),
      lowerBound: 0,
      gap: null,
      turningRadius,
      ...(steeringLength && {
        steeringLength,
        sharpCost: cost === undefined ? totalLength(legs) : priceOf(legs),
      }),
      order,
      headingsDeg: withStops(whole.result.headingsDeg, part.result.headingsDeg),
      legs,
      relaxedLegs,
      relaxedLength: totalLength(relaxedLegs),
      ...(cost !== undefined && { cost: priceOf(legs), relaxedCost: priceOf(relaxedLegs) }),
      cusps: cuspsOf(legs, turningRadius),
      seconds: part.result.seconds,
    },
    detail: { phase: 'headings', sectors: withStops(whole.detail.sectors, part.detail.sectors) },
  };
}
