/** Paths as the router holds them: in turning radii, in the free space's local coordinates. */
import type { Vehicle } from '../../../../cars/seam/vehicle.ts';
import { type Pose, type Segment, STEER_SIGN } from '../../../../geometry/path.ts';

/** An arc or a straight, with the pose at which it starts. */
export interface Primitive extends Pose {
  /** +1 for left, −1 for right, 0 for straight. */
  readonly side: number;
  /** The distance driven: negative in reverse. */
  readonly run: number;
}

/** A clear path between two poses. Neighbouring pieces differ in side or gear. */
export interface ClearPath {
  readonly start: Pose;
  readonly end: Pose;
  readonly pieces: readonly Primitive[];
}

/** A gear is the sign of a run, or this where either will do. */
export const FREE = 0;

/** A shorter run is there by rounding alone. */
export const NOISE = 1e-12;
/** In turning radii: the least that the router pays for a unit in reverse beyond one forward, a cusp, and a piece. */
const TRIFLE = { reverse: 1e-6, cusp: 0.002, piece: 1e-5 };
/** No vehicle can steer a piece under so many turning radii. It costs so much more, and so stays only where it must. */
const SLIVER = 0.002;
const SLIVER_PRICE = 0.003;
/** Linking each piece of a longer leg with the others would take seconds. */
const MANY_PIECES = 500;

/** What the router makes least. */
export interface CostWeights {
  /** Of one unit in reverse: infinite for a car that cannot. */
  reverse: number;
  cusp: number;
}

/**
 * The vehicle's prices, with a trifle on whatever it gets for nothing. Beside a zone a route can often gain a hair
 * by one more cusp or piece, without end. And of two equal routes, the one that reverses less should win.
 */
export function pricesOf({ reverseFactor, cuspCost, forwardOnly }: Required<Vehicle>): CostWeights {
  return {
    reverse: forwardOnly ? Number.POSITIVE_INFINITY : Math.max(reverseFactor, 1 + TRIFLE.reverse),
    cusp: forwardOnly ? 0 : Math.max(cuspCost, TRIFLE.cusp),
  };
}

/** What a piece costs beside its length. */
export const priceOfPiece = (run: number): number =>
  TRIFLE.piece + (Math.abs(run) < SLIVER ? SLIVER_PRICE : 0);

export function priceOf(pieces: readonly Primitive[], prices: CostWeights, gearBefore: number): number {
  let price = 0;
  let previous = gearBefore;
  for (const { run } of pieces) {
    price +=
      priceOfPiece(run) + (run > 0 ? run : -run * prices.reverse) + (run * previous < 0 ? prices.cusp : 0);
    previous = run;
  }
  return price;
}

export const gearAfter = (pieces: readonly Primitive[], gearBefore: number): number =>
  pieces.length > 0 ? Math.sign(pieces[pieces.length - 1].run) : gearBefore;

export const pieceFrom = ({ x, y, theta }: Pose, side: number, run: number): Primitive => ({
  x,
  y,
  theta,
  side,
  run,
});

export function driven({ x, y, theta }: Pose, side: number, run: number): Pose {
  const chord = side === 0 ? run : 2 * Math.sin(run / 2);
  const direction = theta + (side * run) / 2;
  return {
    x: x + chord * Math.cos(direction),
    y: y + chord * Math.sin(direction),
    theta: theta + side * run,
  };
}

export const endOf = (piece: Primitive): Pose => driven(piece, piece.side, piece.run);

/** `moves` holds a side and a run for each piece. Runs of 0 are left out. */
export function piecesOf(start: Pose, moves: ArrayLike<number>): Primitive[] {
  const pieces: Primitive[] = [];
  for (let at = 0; at < moves.length; at += 2) {
    if (moves[at + 1] === 0) continue;
    const pose = pieces.length > 0 ? endOf(pieces[pieces.length - 1]) : start;
    pieces.push(pieceFrom(pose, moves[at], moves[at + 1]));
  }
  return pieces;
}

export function movesOf(segments: Segment[]): number[] {
  const moves: number[] = [];
  for (const { steer, gear, length } of segments)
    moves.push(STEER_SIGN[steer], gear === 'forward' ? length : -length);
  return moves;
}

export function segmentOf({ side, run }: Primitive, radius: number): Segment {
  const steer = side === 0 ? 'straight' : side > 0 ? 'left' : 'right';
  return { steer, gear: run > 0 ? 'forward' : 'reverse', length: Math.abs(run) * radius };
}

/** Joins neighbours on one line or circle, also where the second drives back over the first. */
export function legOf(start: Pose, end: Pose, parts: Iterable<Primitive>): ClearPath {
  const pieces: Primitive[] = [];
  for (const part of parts) {
    const last = pieces.at(-1)?.side === part.side ? pieces.pop() : undefined;
    const piece = last ? pieceFrom(last, last.side, last.run + part.run) : part;
    if (Math.abs(piece.run) > (last ? NOISE : 0)) pieces.push(piece);
  }
  return { start: poseOf(start), end: poseOf(end), pieces };
}

const poseOf = ({ x, y, theta }: Pose): Pose => ({ x, y, theta });

export const turnedRound = ({ x, y, theta }: Pose): Pose => ({
  x,
  y,
  theta: theta > 0 ? theta - Math.PI : theta + Math.PI,
});

/** Over the same ground with the nose the other way. */
export function flipped({ start, end, pieces }: ClearPath): ClearPath {
  const turned = pieces.map((piece) => pieceFrom(turnedRound(piece), 0 - piece.side, -piece.run));
  return { start: turnedRound(start), end: turnedRound(end), pieces: turned };
}

/** From the end to the start, with the nose as it was. */
export function retraced({ start, end, pieces }: ClearPath): ClearPath {
  const back = pieces.map((piece) => pieceFrom(endOf(piece), piece.side, -piece.run));
  return { start: end, end: start, pieces: back.reverse() };
}

export const lengthOf = ({ pieces }: ClearPath): number =>
  pieces.reduce((sum, { run }) => sum + Math.abs(run), 0);

/** Whether a leg has too many pieces to link each of them with the others. */
export const hasManyPieces = ({ pieces }: ClearPath): boolean => pieces.length > MANY_PIECES;
