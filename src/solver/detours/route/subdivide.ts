/**
 * The leg of last resort. A car that reverses can follow any way with room to spare, in steps that are small enough,
 * turning on the spot where it must.
 */
import type { Pose } from '../../../geometry/path.ts';
import { Geodesic } from '../../../zones/geodesic.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from './detours.ts';
import { posesOnBends } from './guide.ts';
import { follow } from './links/follow.ts';
import type { LocalPlanner } from './links/local-planner.ts';
import { type ClearPath, endOf, legOf, type Primitive, pieceFrom, turnedRound } from './links/pieces.ts';
import { clearRun } from './roadmap/scatter.ts';

/** The room to spare, widest first: turning on the spot takes cusps in inverse proportion to it. */
export const WIDE_MARGINS = [0.03, 0.008];
export const NARROW_MARGINS = [0.002, 3e-4, 3e-5, 1e-6];
/** A wide margin may shut the door that the leg should take, so it may add only this share, and so many turning radii. */
const MOST_STRETCH = 1.1;
const MOST_DETOUR = 3;
/** The cosine of half the widest turn between two poses on a bend. */
const WIDEST_BEND = 0.8;
/** Below this reverse factor, a leg is driven backwards if its ends face that way. */
const CHEAP_REVERSE = 1.5;
/** A move out of a tight spot is up to so many turning radii, or so many roots of the margin, which an arc needs to gain it. */
const LONGEST_MOVE = 1.5;
const MOVE_PER_ROOT = 8;
/** These shares of it are tried, for up to so many moves. */
const MOVE_SHARES = [0.25, 0.5, 1];
const MOST_MOVES = 8;

/** `shortest` is the length of the geodesic. */
export function* subdividedLeg(
  detours: Detours,
  start: Pose,
  end: Pose,
  shortest: number,
  margins: number[],
): Steps<ClearPath | undefined> {
  const { planner } = detours;
  for (const margin of margins) {
    const [leaving, arriving] = [start, end].map((pose) => wayOut(planner, pose, margin));
    if (!leaving || !arriving) continue;
    const [from, to] = [leaving.at(-1), arriving.at(-1)].map((piece, index) =>
      piece ? endOf(piece) : [start, end][index],
    );
    const way = yield* new Geodesic(detours.widerGraph(margin), from).wayTo(to);
    if (way.length > (margins === WIDE_MARGINS ? MOST_STRETCH * shortest + MOST_DETOUR : Number.MAX_VALUE))
      continue;
    // No chord between these poses uses more than half of the margin.
    const bends = posesOnBends(
      way,
      from,
      (radius) => 2 * Math.acos(Math.max(WIDEST_BEND, 1 - margin / radius / 2)),
      0,
    );
    const first = bends[0]?.theta ?? Math.atan2(to.y - from.y, to.x - from.x);
    const last = bends.at(-1)?.theta ?? first;
    const along = way.length > 0 ? [{ ...from, theta: first }, ...bends, { ...to, theta: last }] : [];
    const backsUp =
      planner.prices.reverse < CHEAP_REVERSE && Math.cos(first - from.theta) + Math.cos(last - to.theta) < 0;
    const pieces = yield* follow(planner, [from, ...(backsUp ? along.map(turnedRound) : along), to], margin);
    const arrival = arriving.map((piece) => pieceFrom(endOf(piece), piece.side, -piece.run)).reverse();
    if (pieces) return legOf(start, end, [...leaving, ...pieces, ...arrival]);
  }
  return undefined;
}

/** Moves from a pose to one with the margin's room, each the best of a few. */
function wayOut(planner: LocalPlanner, start: Pose, margin: number): Primitive[] | undefined {
  const roomAt = ({ x, y }: Pose): number => planner.space.nearest(x, y, 2 * margin)?.room ?? 2 * margin;
  const pieces: Primitive[] = [];
  for (let pose = start; roomAt(pose) < margin; ) {
    const from = pose;
    const options = [1, -1].flatMap((gear) =>
      [1, 0, -1].flatMap((side) => {
        const run = clearRun(
          planner,
          from,
          side,
          gear * Math.min(LONGEST_MOVE, MOVE_PER_ROOT * Math.sqrt(margin)),
        );
        return MOVE_SHARES.map((share) => pieceFrom(from, side, share * run));
      }),
    );
    const best = options.reduce((one, other) => (roomAt(endOf(other)) > roomAt(endOf(one)) ? other : one));
    pose = endOf(best);
    if (roomAt(pose) <= roomAt(from) || pieces.push(best) > MOST_MOVES) return undefined;
  }
  return pieces;
}
