import { drive, type Pose, type Segment } from '../../geometry/path.ts';
import { routePieces, toPose, toPoseDeg } from '../../result/route-pieces.ts';
import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import { Chords } from '../common/chords.ts';
import { type Route, type RouteOnEarth, stopsOf } from '../common/route.ts';
import { flipCompass } from '../measures/compass.ts';
import { rounded } from '../measures/units.ts';
import {
  DO_SET_REVERSE,
  FRAME_ABOVE_HOME,
  FRAME_MISSION,
  type MissionItem,
  NAV_WAYPOINT,
} from './mavlink.ts';

const HOLD_SECONDS = 1;
/** MAVLink counts a mission's items, home among them, in 16 bits. */
const MAX_ITEMS = 65_534;

/** In radii. No chord is halved once it is this short, since it then cuts its arc by 0.012% of the radius. */
const SHORTEST_HALVED = 1 / 32;

/** An item of a mission, in the scene's plane. */
export type MissionStep = { pose: Pose; holdSeconds: number } | { gear: Segment['gear'] };

/**
 * A mission for ArduPilot Rover, which drives straight from item to item, so only arcs are sampled.
 * Where such a line would come too near a zone, it is halved until it does not.
 * It looks ahead past a waypoint that has no hold, so it holds at each cusp, and then changes gear.
 */
export function missionSteps(route: Route): MissionStep[] {
  const { legs, turningRadius: radius } = route.result;
  const [first] = stopsOf(route);
  if (!first) throw new InputError('A mission needs at least one waypoint.');
  const pieces = routePieces(legs, radius);
  const partsOf = ({ steer, length }: Segment): number =>
    steer === 'straight' ? 1 : Math.ceil(length / route.step);

  const steps: MissionStep[] = route.scene.forwardOnly
    ? []
    : [{ gear: pieces[0]?.segment.gear ?? 'forward' }];
  steps.push({ pose: toPose(first), holdSeconds: 0 });
  refuseTooManyItems(
    pieces.reduce((sum, piece) => sum + partsOf(piece.segment) + Number(piece.startsAtCusp), steps.length),
  );
  const chords = Chords.of(route);
  pieces.forEach(({ segment, start }, index) => {
    const next = pieces[index + 1];
    const parts = partsOf(segment);
    const poseAt = (distance: number): Pose => drive(start, segment, radius, distance);
    const addBetween = (from: number, to: number): void => {
      if (!chords || segment.steer === 'straight' || to - from <= SHORTEST_HALVED * radius) return;
      if (chords.isClear(poseAt(from), poseAt(to))) return;
      addBetween(from, (from + to) / 2);
      steps.push({ pose: poseAt((from + to) / 2), holdSeconds: 0 });
      addBetween((from + to) / 2, to);
    };
    for (let part = 1; part <= parts; part++) {
      const distance = (segment.length * part) / parts;
      addBetween(distance - segment.length / parts, distance);
      if (part < parts) steps.push({ pose: poseAt(distance), holdSeconds: 0 });
    }
    const end = next?.start ?? drive(start, segment, radius);
    steps.push({ pose: end, holdSeconds: next?.startsAtCusp ? HOLD_SECONDS : 0 });
    if (next?.startsAtCusp) steps.push({ gear: next.segment.gear });
  });
  refuseTooManyItems(steps.length);
  return steps;
}

function refuseTooManyItems(count: number): void {
  if (count <= MAX_ITEMS) return;
  throw new ChoiceError(
    'step',
    `The mission would have more than MAVLink's limit of ${MAX_ITEMS.toLocaleString('en')} items.`,
  );
}

/** The items after home. */
export function routeToMission(route: RouteOnEarth): MissionItem[] {
  return missionSteps(route).map((step) => {
    if ('gear' in step) {
      const params = [step.gear === 'reverse' ? 1 : 0, 0, 0, 0, 0, 0, 0];
      return { command: DO_SET_REVERSE, frame: FRAME_MISSION, params };
    }
    const { lat, lon } = route.locate(step.pose);
    // North is 360, because 0 is read as no heading.
    const yaw = rounded(flipCompass(toPoseDeg(step.pose).headingDeg), 6) || 360;
    const params = [step.holdSeconds, 0, 0, yaw, lat, lon, 0];
    return { command: NAV_WAYPOINT, frame: FRAME_ABOVE_HOME, params };
  });
}
