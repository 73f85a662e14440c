/** Guesses at which headings leave room for a car that cannot reverse. They steer the search, and prove nothing. */
import type { Pose } from '../../../geometry/path.ts';
import type { LocalPlanner } from './links/local-planner.ts';
import { driven } from './links/pieces.ts';
import type { PartialRoute } from './partial-route.ts';
import { headingsAlongRim } from './roadmap/rim-poses.ts';
import { headingGrid } from './roadmap/subproblem.ts';

/** A car that gets this far from a pose, in turning radii, is taken to be out of trouble. */
export const OUT_OF_TROUBLE = 3.5;
/** A probe drives that far in so many moves, and gives the car the benefit of the doubt after so many tries. */
const PROBE_STEPS = 14;
const PROBE_TRIES = 300;
/** In radians. A car that fits at any heading mostly fits at one of a grid this fine. */
const HEADING_SPACING = 0.02;

/** Whether the car seems able to drive `reach` up to a stop at this heading, and as far on from it. */
export function isPassable(
  planner: LocalPlanner,
  partial: PartialRoute,
  stop: number,
  theta: number,
  reach = OUT_OF_TROUBLE,
): boolean {
  if (!planner.car.vehicle.forwardOnly) return true;
  const { x, y } = partial.stops[stop];
  return [1, -1].every((sense) =>
    canDrive(planner, { x, y, theta }, sense * lengthBeyond(partial, stop, sense, reach)),
  );
}

/** Whether the car seems to get stuck within `reach` of a stop, whatever its heading. */
export function isCramped(
  planner: LocalPlanner,
  partial: PartialRoute,
  stop: number,
  reach: number,
): boolean {
  const wedge = partial.stops[stop];
  return ![...headingGrid(wedge, HEADING_SPACING, 1 / 2), ...headingsAlongRim(planner.space, wedge)].some(
    (theta) => isPassable(planner, partial, stop, theta, reach),
  );
}

/** How far the route must go on from a stop, or back, up to `enough`. */
function lengthBeyond(
  { course: { closed, offsets } }: PartialRoute,
  stop: number,
  sense: number,
  enough: number,
): number {
  let length = closed && offsets.some(({ x, y }) => x !== 0 || y !== 0) ? enough : 0;
  for (
    let leg = sense > 0 ? stop : stop - 1;
    leg >= 0 && leg < offsets.length && length < enough;
    leg += sense
  ) {
    length += Math.hypot(offsets[leg].x, offsets[leg].y);
  }
  return Math.min(length, enough);
}

function canDrive(planner: LocalPlanner, start: Pose, run: number): boolean {
  const step = run / PROBE_STEPS;
  let tries = 0;
  const probe = (from: Pose, steps: number): boolean =>
    steps === 0 ||
    ++tries > PROBE_TRIES ||
    [0, 1, -1].some(
      (side) => planner.isClearMove(from, side, step) && probe(driven(from, side, step), steps - 1),
    );
  return probe(start, PROBE_STEPS);
}
