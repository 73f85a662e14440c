/** The places that hold a leg in shape: where it nearly touches a zone, and its cusps. */
import { counterClockwise, QUARTER_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import { AX, AY, BX, BY, KEEP, squaredToSegment } from '../../../../zones/capsules.ts';
import { Arc, arcCollides, straightCollides } from '../../../../zones/collisions.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { type ClearPath, driven, NOISE, type Primitive, pieceFrom } from '../links/pieces.ts';
import { bodyApproaches } from './body-approaches.ts';

export interface Mark {
  /** The index of its piece, and the distance into it. */
  piece: number;
  along: number;
  pose: Pose;
  isCusp: boolean;
  /** At a close call, the room that is left. */
  room: number;
}

interface CloseCall {
  along: number;
  room: number;
}

/** Further from a zone than this, a leg is never held by it. */
const NEAR = 0.3;
/** In turning radii, as all of these. A close call this near to a cusp is the cusp's own. */
const AT_CUSP = 1e-4;
/** Close calls lie this far apart, and further by so many times their room, since a loose one is broad. */
const LEAST_APART = 0.03;
const APART_PER_ROOM = 4;
/** One that is this far beyond a piece's end counts as at the end, so that none is lost at a joint. */
const OVERRUN = 1e-3;
const closeCallsByPiece = new WeakMap<Primitive, CloseCall[]>();
const arc = new Arc();

/** The cusps, the close calls with less room than `within`, and on each piece the share that `cutAt` gives, if under 1. */
export function marksOf(
  space: FreeSpace,
  { pieces }: ClearPath,
  within: number,
  cutAt?: () => number,
): Mark[] {
  const marks: Mark[] = [];
  pieces.forEach((piece, index) => {
    const isCusp = index > 0 && piece.run * pieces[index - 1].run < 0;
    if (isCusp) marks.push({ piece: index, along: 0, pose: piece, isCusp, room: NEAR });
    const places = closeCallsOf(space, piece).filter(({ room }) => room < within);
    const share = cutAt?.() ?? 1;
    if (share < 1) places.push({ along: share * Math.abs(piece.run), room: NEAR });
    for (const { along, room } of places.sort((a, b) => a.along - b.along)) {
      const pose = driven(piece, piece.side, Math.sign(piece.run) * along);
      const last = marks.at(-1);
      const apart = last ? Math.hypot(last.pose.x - pose.x, last.pose.y - pose.y) : Number.POSITIVE_INFINITY;
      // Of two that are close together, the tighter will do.
      if (last && apart < (last.isCusp ? AT_CUSP : within / 2)) {
        if (last.isCusp || last.room <= room) continue;
        marks.pop();
      }
      marks.push({ piece: index, along, pose, isCusp: false, room });
    }
  });
  return marks;
}

/** The pieces from one mark to another. A mark that is left out is the leg's end. */
export function piecesBetween({ pieces }: ClearPath, from?: Mark, to?: Mark): Primitive[] {
  const parts: Primitive[] = [];
  for (let index = from?.piece ?? 0; index <= (to?.piece ?? pieces.length - 1); index++) {
    const piece = pieces[index];
    const start = index === from?.piece ? from : undefined;
    const length = (index === to?.piece ? to.along : Math.abs(piece.run)) - (start?.along ?? 0);
    if (length === Math.abs(piece.run)) parts.push(piece);
    else if (length > NOISE)
      parts.push(pieceFrom(start?.pose ?? piece, piece.side, Math.sign(piece.run) * length));
  }
  return parts;
}

/** The tightest places on a piece, not too close together. */
function closeCallsOf(space: FreeSpace, piece: Primitive): CloseCall[] {
  const known = closeCallsByPiece.get(piece);
  if (known) return known;
  const calls: CloseCall[] = [];
  const approaches = space.footprint
    ? bodyApproaches(space.footprint, piece, NEAR)
    : approachesOf(space, piece);
  for (const call of approaches.sort((a, b) => a.room - b.room)) {
    const apart = LEAST_APART + APART_PER_ROOM * call.room;
    if (calls.every(({ along }) => Math.abs(along - call.along) > apart)) calls.push(call);
  }
  closeCallsByPiece.set(piece, calls);
  return calls;
}

/** Where a piece passes each vertex nearby, and where an arc runs parallel to an edge. */
function approachesOf({ tree }: FreeSpace, piece: Primitive): CloseCall[] {
  const { x, y, theta, side, run } = piece;
  const [cos, sin, gear] = [Math.cos(theta), Math.sin(theta), Math.sign(run)];
  const [centreX, centreY, startAngle] = [x - side * sin, y + side * cos, theta - side * QUARTER_TURN];
  const near: number[] = [];
  if (side === 0) straightCollides(tree, x, y, run * cos, run * sin, NEAR, near);
  else arcCollides(tree, arc.set(centreX, centreY, 1, startAngle, side * run), NEAR, near);

  const approaches: CloseCall[] = [];
  for (const at of near) {
    const [ax, ay] = [tree.values[at + AX], tree.values[at + AY]];
    const [ex, ey] = [tree.values[at + BX] - ax, tree.values[at + BY] - ay];
    const consider = (along: number): void => {
      if (along < -OVERRUN || along > Math.abs(run) + OVERRUN) return;
      const within = Math.max(0, Math.min(along, Math.abs(run)));
      const pose = driven(piece, side, gear * within);
      const room = Math.sqrt(squaredToSegment(pose.x - ax, pose.y - ay, ex, ey)) - tree.values[at + KEEP];
      if (room < NEAR) approaches.push({ along: within, room });
    };
    const considerDirection = (dx: number, dy: number): void =>
      consider(counterClockwise(-OVERRUN, side * gear * (Math.atan2(dy, dx) - startAngle)) - OVERRUN);
    if (side === 0) {
      consider(gear * ((ax - x) * cos + (ay - y) * sin));
    } else {
      considerDirection(ax - centreX, ay - centreY);
      const hand = Math.sign(ex * (ay - centreY) - ey * (ax - centreX));
      if (hand !== 0) considerDirection(-hand * ey, hand * ex);
    }
  }
  return approaches;
}
