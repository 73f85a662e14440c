/** Routes as the smoother holds them. Lengths are in turning radii, so full lock is a curvature of ±1. */
import { driveCurve, type Pose } from '../../../geometry/path.ts';

/** Its curvature runs linearly from one value to another, and is positive to the left. */
export interface Piece {
  /** 1 forward, −1 in reverse. */
  gear: number;
  length: number;
  from: number;
  to: number;
}

/** From one stop to the next. It is replaced, never changed. */
export interface Leg {
  /** The headings at its two stops. */
  start: number;
  end: number;
  pieces: Piece[];
}

/** What the wheel can do, and what driving costs. */
export interface Steering {
  /** Driven from straight to full lock. */
  length: number;
  /** The steering length, up to one radius. Tolerances are shares of this. */
  scale: number;
  reverseFactor: number;
  cuspCost: number;
}

/** As a share of the scale. Two cusps buy any jump, so the optimiser would shrink a run between them to nothing. */
export const SHORTEST_RUN = 0.01;
/** As a share of full lock. */
const ROUNDING = 1e-10;

export const pieceOf = (gear: number, length: number, from: number, to = from): Piece => ({
  gear,
  length,
  from,
  to,
});

export const piecesIn = (legs: Leg[]): Piece[] => legs.flatMap(({ pieces }) => pieces);

export const lengthOf = (pieces: Piece[]): number => pieces.reduce((sum, { length }) => sum + length, 0);

/** How far the car must drive while the wheel turns as it does on a piece. */
export const neededFor = ({ from, to }: Pick<Piece, 'from' | 'to'>, { length }: Steering): number =>
  length * Math.abs(to - from);

export const poseAfter = (start: Pose, { gear, length, from, to }: Piece): Pose =>
  driveCurve(start, gear * length, from, to);

/** At a cusp the car stands, so there the wheel may do anything. */
export const isJump = (before?: Piece, after?: Piece): boolean =>
  before !== undefined && before.gear === after?.gear && Math.abs(before.to - after.from) > ROUNDING;

export const hasJump = (pieces: Piece[]): boolean =>
  pieces.some((piece, index) => isJump(piece, pieces[index + 1]));

/** The stretches between cusps. */
export function runsOf<Own extends Piece>(pieces: Own[]): Own[][] {
  const runs: Own[][] = [];
  pieces.forEach((piece, index) => {
    if (index === 0 || piece.gear !== pieces[index - 1].gear) runs.push([]);
    runs[runs.length - 1].push(piece);
  });
  return runs;
}
