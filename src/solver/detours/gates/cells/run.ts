/**
 * How far a car can drive from a cell before a wall forces a cusp. A run is a path without one.
 *
 * While a run moves within 90° of some direction x, let u be the sine of its angle to x. Then |du/dx| ≤ 1, and for
 * each dx it goes u dx / √(1 − u²) aside, and dx / √(1 − u²) in all.
 */
import { QUARTER_TURN, wrap } from '../../../../geometry/angles.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Stretch } from '../../../../zones/stretches.ts';
import { type Cell, type GatePart, middleHeading, middleOf, type Run } from './cell.ts';
import { type Line, lineThrough, stretchesOf } from './line.ts';
import { blurOf, cosineOf, SLACK } from './rounding.ts';

export const ENDLESS: Run = { length: Number.POSITIVE_INFINITY, cusps: 0, within: 0 };

/** In turning radii. A wall is sought near the cell and near a point so far ahead, and within so far of those. */
const LOOK_AHEAD = 0.6;
const LOOK_ROUND = 1;
/** A line this far past a rim is blocked, whatever the rounding. */
const PAST_RIM = 1e-5;

/** A cell as seen along a direction x, from its middle: its piece's ends are at ±(x, y), and blurred by `blur`. */
interface View {
  axis: Line;
  x: number;
  y: number;
  blur: number;
  /** The range of u, and its greatest size. */
  low: number;
  high: number;
  most: number;
}

function viewAlong(piece: GatePart, direction: number, angle: number, halfWidth: number): View | undefined {
  if (Math.abs(angle) + halfWidth >= QUARTER_TURN) return undefined;
  const axis = lineThrough(middleOf(piece), direction);
  const low = Math.sin(angle - halfWidth) - SLACK;
  const high = Math.sin(angle + halfWidth) + SLACK;
  return {
    axis,
    x: (piece.dx * axis.normalX + piece.dy * axis.normalY) / 2,
    y: (piece.dy * axis.normalX - piece.dx * axis.normalY) / 2,
    blur: piece.radius + blurOf(piece),
    low,
    high,
    most: Math.max(-low, high),
  };
}

/** The free parts of the line across the axis, so far along it. */
function stretchesAcross(space: FreeSpace, { axis }: View, along: number, range: Stretch): Stretch[] {
  const [x, y] = [axis.x + along * axis.normalX, axis.y + along * axis.normalY];
  return stretchesOf(space, { x, y, normalX: axis.normalX, normalY: axis.normalY }, range);
}

/** Where a run can meet the line so far ahead. Its edges bend outwards with the distance, so the piece's ends set them. */
function meetingRange({ x, y, blur, low, high }: View, ahead: number): Stretch {
  let [right, left] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let corner = 0; corner < 4; corner++) {
    const end = corner < 2 ? 1 : -1;
    const distance = ahead - end * x + (corner % 2 === 0 ? blur : -blur);
    right = Math.min(right, end * y + cosineOf(low - distance) - cosineOf(low));
    left = Math.max(left, end * y + cosineOf(high) - cosineOf(high + distance));
  }
  return [right - blur - SLACK, left + blur + SLACK];
}

/** How far to either side of the axis a line across it is blocked, up to `enough`. */
function blockedWidth(space: FreeSpace, view: View, along: number, enough: number): number {
  const stretches = stretchesAcross(space, view, along, [-enough, enough]);
  return stretches.reduce((least, [from, to]) => Math.min(least, Math.max(0, from, -to)), enough);
}

/** Between two walls, each run after the first adds no more than their distance to |u|, until the car is clear of one. */
function betweenWalls(space: FreeSpace, view: View, behind: number, ahead: number): Partial<Run> {
  const { most, blur } = view;
  const first = most + ahead + Math.abs(view.x) + blur;
  const width = ahead - behind;
  if (first + width >= 1) return {};
  const spread = Math.abs(view.y) + blur + SLACK;
  const aside =
    Math.min(...[behind, ahead].map((wall) => blockedWidth(space, view, wall, 1 + spread))) - spread;
  const last = cosineOf(Math.max(0, cosineOf(most) - aside)) - SLACK;
  const later = aside > 0 ? Math.floor((last - first) / width) : 0;
  return later > 0 ? { cusps: 1 + later, within: Math.asin(first + later * width) - Math.asin(most) } : {};
}

/** The run that ends at a blocked line across the view's axis, if there is one that the car cannot turn away from. */
function runAlong(space: FreeSpace, view: View, countsCusps: boolean): Run | undefined {
  const { axis, most } = view;
  const extent = Math.abs(view.x) + view.blur;
  const furthest = 1 - SLACK - most - extent;
  if (furthest < extent) return undefined;
  // The lines are only guesses: just past the rim, on the zone's edge, and as deep as may be.
  const line = { x: axis.x, y: axis.y, dx: axis.normalX, dy: axis.normalY };
  const lane = space.freeStretches(line, [-1, 1]).find(([, to]) => to >= -extent) ?? [0, 0];
  const rim = Math.max(lane[1], extent) + PAST_RIM;
  if (rim > furthest) return undefined;
  const ahead = [rim, rim + space.tree.clearance, furthest].find(
    (along) =>
      along <= furthest && stretchesAcross(space, view, along, meetingRange(view, along)).length === 0,
  );
  if (ahead === undefined) return undefined;
  const length = Math.asin(most + ahead + extent) - Math.asin(most);
  const behind = Math.min(lane[0], -extent) - PAST_RIM;
  return { length, cusps: 1, within: length, ...(countsCusps && betweenWalls(space, view, behind, ahead)) };
}

/** Whether a quarter turn's length can be driven, which is more than any wall's bound on a run. */
function canGetAway(space: FreeSpace, x: number, y: number, travel: number): boolean {
  const [cos, sin] = [Math.cos(travel), Math.sin(travel)];
  return (
    space.isClearArc(x - sin, y + cos, 1, travel - QUARTER_TURN, QUARTER_TURN) ||
    space.isClearArc(x + sin, y - cos, 1, travel + QUARTER_TURN, -QUARTER_TURN) ||
    space.isClearStraight(x, y, x + QUARTER_TURN * cos, y + QUARTER_TURN * sin)
  );
}

/** What the zones leave of the runs from a cell: nose first if `sense` is 1, and else tail first. */
export function runFrom(space: FreeSpace, cell: Cell, sense: number, countsCusps = false): Run {
  const { piece } = cell;
  const halfWidth = (cell.max - cell.min) / 2;
  const travel = middleHeading(cell) + (sense > 0 ? 0 : Math.PI);
  const { x, y } = middleOf(piece);
  if (halfWidth >= QUARTER_TURN || 2 * piece.radius >= 1 || canGetAway(space, x, y, travel)) return ENDLESS;
  let tried = Number.NaN;
  for (const look of [0, LOOK_AHEAD, undefined]) {
    let angle = 0;
    if (look !== undefined) {
      const rim = space.nearest(x + look * Math.cos(travel), y + look * Math.sin(travel), LOOK_ROUND);
      if (!rim) continue;
      angle = wrap(2 * (travel - Math.atan2(rim.awayY, rim.awayX))) / 2;
    }
    if (Math.abs(angle - tried) < SLACK) continue;
    tried = angle;
    const view = viewAlong(piece, travel - angle, angle, halfWidth);
    const run = view && runAlong(space, view, countsCusps);
    if (run) return run;
  }
  return ENDLESS;
}
