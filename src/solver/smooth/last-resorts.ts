/** Smooth legs that need no search. Without zones, there always is one. */
import { counterClockwise, QUARTER_TURN } from '../../geometry/angles.ts';
import type { Point, Pose } from '../../geometry/path.ts';
import type { Draft } from './draft.ts';
import type { Ground } from './ground.ts';
import {
  isJump,
  type Leg,
  neededFor,
  type Piece,
  pieceOf,
  poseAfter,
  SHORTEST_RUN,
  type Steering,
} from './legs/leg.ts';

/** As shares of the shortest run. A hitch leaves the sharp route's ground, so among zones it may have to be tiny. */
const HITCH_SHARES = [1, 1e-1, 1e-2, 1e-3, 1e-5];

const isClear = (ground: Ground | undefined, start: Pose, pieces: Piece[]): boolean =>
  !ground || ground.isClear(start, { start: start.theta, pieces });

/** Makes one leg smooth from its start, and keeps its headings. False if no such leg is clear. */
export function mendAtOnce(draft: Draft, index: number): boolean {
  const { ground, steering, course } = draft;
  const [leg, before] = [draft.legs[index], draft.pieceAt(index, 'before')];
  const stop = ground?.space.toLocal(course.stops[index]) ?? { x: 0, y: 0 };
  const start = { ...stop, theta: leg.start };
  const clearTurns = (side: number): Piece[] | undefined => {
    const turns = twoTurns(leg, course.offsets[index], before?.to ?? side, side, steering);
    return isClear(ground, start, turns) ? turns : undefined;
  };
  const nearerLock = Math.sign(before?.to ?? 0) || 1;
  const pieces = course.car.vehicle.forwardOnly
    ? (clearTurns(nearerLock) ?? clearTurns(-nearerLock))
    : withHitches(start, leg.pieces, before, draft);
  if (pieces) draft.legs[index] = { ...leg, pieces };
  return pieces !== undefined;
}

/** `start` is in the ground's coordinates. */
function withHitches(
  start: Pose,
  sharp: Piece[],
  before: Piece | undefined,
  { steering, ground }: Draft,
): Piece[] | undefined {
  const pieces: Piece[] = [];
  let [pose, last] = [start, before];
  for (const piece of sharp) {
    if (last && isJump(last, piece)) {
      const hitch = hitchBetween(last, piece, steering, (moves) => isClear(ground, pose, moves));
      if (!hitch) return undefined;
      pieces.push(...hitch);
    }
    pieces.push(piece);
    last = piece;
    if (ground) pose = poseAfter(pose, piece);
  }
  return pieces;
}

/** The car backs a little along the next piece and comes on again, or overshoots the last and returns. */
function hitchBetween(
  { to }: Piece,
  { gear, from }: Piece,
  { scale }: Steering,
  fits: (moves: Piece[]) => boolean,
): Piece[] | undefined {
  for (const share of HITCH_SHARES) {
    const length = share * SHORTEST_RUN * scale;
    const backing = [pieceOf(-gear, length, from), pieceOf(gear, length, from)];
    if (fits(backing)) return backing;
    const overshooting = [pieceOf(gear, length, to), pieceOf(-gear, length, to)];
    if (fits(overshooting)) return overshooting;
  }
  return undefined;
}

/** Forward only: a full-lock turn to one side, a straight, and another such turn. The wheel starts at `curvature`. */
function twoTurns(
  { start, end }: Leg,
  offset: Point,
  curvature: number,
  side: number,
  steering: Steering,
): Piece[] {
  const ramp = (from: number, to: number): Piece => pieceOf(1, neededFor({ from, to }, steering), from, to);
  const centreOf = ({ x, y, theta }: Pose): Pose => ({
    x: x + Math.cos(theta + side * QUARTER_TURN),
    y: y + Math.sin(theta + side * QUARTER_TURN),
    theta,
  });
  const arc = (from: number, to: number): Piece => pieceOf(1, counterClockwise(side * from, side * to), side);
  // A ramp from straight to full lock leaves the turning centre this far ahead, and turns the car this much.
  const { x: ahead, theta: rampTurn } = centreOf(poseAfter({ x: 0, y: 0, theta: 0 }, ramp(0, side)));
  const last = centreOf({ ...offset, theta: end });
  const after = (lead: Piece[]): Piece[] | undefined => {
    const first = centreOf(lead.reduce(poseAfter, { x: 0, y: 0, theta: start }));
    const straight = Math.hypot(last.x - first.x, last.y - first.y) - 2 * ahead;
    if (straight < 0) return undefined;
    const heading = Math.atan2(last.y - first.y, last.x - first.x);
    const middle = [ramp(side, 0), pieceOf(1, straight, 0), ramp(0, side)];
    return [...lead, arc(first.theta, heading - rampTurn), ...middle, arc(heading + rampTurn, end)].filter(
      ({ length }) => length > 0,
    );
  };
  let pieces = after([ramp(curvature, side)]);
  // Where the centres are too near, the car first drives on. Of two places so far apart, one is far enough.
  for (let run = 0; !pieces; run += 4 * ahead)
    pieces = after([ramp(curvature, 0), pieceOf(1, run, 0), ramp(0, side)]);
  return pieces;
}
