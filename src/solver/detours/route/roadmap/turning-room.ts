/** Where a turning circle only just fits, no random pose lies on it. */
import { QUARTER_TURN } from '../../../../geometry/angles.ts';
import type { Point, Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Stop } from '../../../model/stop.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { HAIR, pointOnRim } from './rim-poses.ts';
import { headingGrid, isFixed } from './subproblem.ts';

/** A circle that is pushed off one zone may meet another, and is pushed again. */
const MOST_PUSHES = 4;
/** Then this share of its room will do, since a turn takes only part of it. */
const NEARLY = 0.85;
/** In radians: headings are tried this far apart, and a wider range of them than this is hit by chance. */
const SPACING = 0.04;
const WIDE_RANGE = 0.6;
/** Of the planner's work, for a look at the nearest zone. */
const WORK_PER_PUSH = 3;

/** Poses both ways round a nearly clear turning circle that touches a zone, if one is found near this centre. */
export function posesOnTurningCircle(planner: LocalPlanner, near: Point): Pose[] {
  const { space } = planner;
  let centre = near;
  let touching: number | undefined;
  for (let pushes = 0; pushes <= MOST_PUSHES; pushes++) {
    planner.work += WORK_PER_PUSH;
    const nearest = space.nearest(centre.x, centre.y, pushes < MOST_PUSHES ? 1 : NEARLY);
    if (!nearest) return touching === undefined ? [] : posesRound(space, centre, touching);
    centre = pointOnRim(nearest, 1 + HAIR);
    touching = Math.atan2(nearest.awayY, nearest.awayX);
  }
  return [];
}

function posesRound(space: FreeSpace, { x, y }: Point, first: number): Pose[] {
  const poses = [0, 1, 2, 3].flatMap((quarter) => {
    const angle = first + quarter * QUARTER_TURN;
    return [1, -1].map((side) => ({
      x: x + Math.cos(angle),
      y: y + Math.sin(angle),
      theta: angle + side * QUARTER_TURN,
    }));
  });
  return poses.filter((pose) => space.isFreePose(pose));
}

const headingsByStop = new WeakMap<Stop, number[]>();

/** The middles of the narrow ranges of headings at which the car can pass a stop half way through a half turn. */
export function turningHeadings(planner: LocalPlanner, stop: Stop): number[] {
  if (isFixed(stop) || !planner.space.nearest(stop.x, stop.y, 2)) return [];
  const known = headingsByStop.get(stop);
  if (known) return known;
  const grid = headingGrid(stop, SPACING, 1 / 2).sort((a, b) => a - b);
  const headings = [1, -1].flatMap((side) => {
    const ranges: number[][] = [[]];
    for (const theta of grid) {
      const pose = { x: stop.x, y: stop.y, theta };
      if ([1, -1].every((sense) => planner.isClearMove(pose, side, sense * QUARTER_TURN)))
        ranges[0].push(theta);
      else if (ranges[0].length > 0) ranges.unshift([]);
    }
    return ranges.flatMap((range) =>
      range.length > 0 && range.length * SPACING < WIDE_RANGE ? [range[range.length >> 1]] : [],
    );
  });
  headingsByStop.set(stop, headings);
  return headings;
}
