import { type Car, GEARS } from '../../../../cars/seam/car.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { Candidates, MOVES } from './candidates.ts';
import { arcIndex, type Milestone } from './milestone.ts';
import {
  type ClearPath,
  type CostWeights,
  driven,
  FREE,
  flipped,
  movesOf,
  type Primitive,
  piecesOf,
  pricesOf,
} from './pieces.ts';

/** What it takes to list a pair's candidates, and to ask the car for its paths, in moves tested. */
const WORK_PER_LISTING = 4;
const WORK_PER_CAR_PATH = 10;

/** A clear way from one milestone to another. */
export interface Link {
  cost: number;
  /** The gear that it ends in. */
  gear: number;
  /** A side and a run for each move. */
  moves: number[];
}

const NO_LINKS: readonly Link[] = [];

/** Joins poses by the cheapest candidates that are clear. */
export class LocalPlanner {
  readonly space: FreeSpace;
  readonly car: Car;
  readonly prices: CostWeights;
  /** Pairs listed and moves tested: each takes a fraction of a microsecond. */
  work = 0;
  readonly #candidates: Candidates;

  constructor(space: FreeSpace, car: Car) {
    this.space = space;
    this.car = car;
    this.prices = pricesOf(car.vehicle);
    this.#candidates = new Candidates(this.prices);
  }

  /**
   * The cheapest clear link, and any that ends in the other gear for less than a cusp more. Each costs less than the
   * limit for the gear that it ends in.
   */
  links(
    from: Milestone,
    to: Milestone,
    gear: number,
    forwardLimit: number,
    reverseLimit: number,
  ): readonly Link[] {
    const candidates = this.#candidates;
    const { costs, moves } = candidates;
    let limit = Math.max(forwardLimit, reverseLimit);
    candidates.list(from, to, gear, limit);
    this.work += WORK_PER_LISTING;
    let first: Link | undefined;
    for (;;) {
      let cheapest = -1;
      for (let index = 0, least = limit; index < candidates.count; index++) {
        if (costs[index] >= least) continue;
        least = costs[index];
        cheapest = index;
      }
      if (cheapest < 0) return first ? [first] : NO_LINKS;
      const cost = costs[cheapest];
      costs[cheapest] = Number.POSITIVE_INFINITY;
      const at = MOVES * cheapest;
      const lastGear = lastGearOf(moves, at) || gear;
      if (lastGear === first?.gear || cost >= (lastGear < 0 ? reverseLimit : forwardLimit)) continue;
      if (!this.#isClearCandidate(from, to, at)) continue;
      const link: Link = { cost, gear: lastGear, moves: [] };
      for (let index = at; index < at + MOVES; index++) link.moves.push(moves[index]);
      if (first) return [first, link];
      first = link;
      limit = Math.min(limit, cost + this.prices.cusp);
    }
  }

  /** The car's own cheapest paths after a gear, untested. Prices give it words that the candidates lack. */
  carPaths(from: Pose, to: Pose, gear: number): Primitive[][] {
    const before = gear === FREE ? undefined : gear > 0 ? 'forward' : 'reverse';
    const start = { x: from.x, y: from.y, theta: from.theta };
    const end = { x: to.x, y: to.y, theta: to.theta };
    const paths: Primitive[][] = [];
    for (const after of this.car.gears === 2 ? GEARS : [undefined]) {
      for (const { segments } of this.car.cheapestPaths(start, end, 1, { before, after })) {
        paths.push(piecesOf(start, movesOf(segments)));
      }
      this.work += WORK_PER_CAR_PATH;
    }
    return paths;
  }

  isClear(pieces: readonly Primitive[]): boolean {
    return pieces.every((piece) => this.isClearMove(piece, piece.side, piece.run));
  }

  isClearMove(pose: Pose, side: number, run: number): boolean {
    this.work++;
    return this.space.isClearMove(pose, side, run);
  }

  /** A clear leg with the nose the other way. A disk then covers the same ground, but a body does not. */
  flippedIfClear(leg: ClearPath): ClearPath[] {
    const other = flipped(leg);
    const { footprint } = this.space;
    return !footprint || (footprint.isClearAt(other.start) && this.isClear(other.pieces)) ? [other] : [];
  }

  #isClearCandidate(from: Milestone, to: Milestone, at: number): boolean {
    const { moves } = this.#candidates;
    if (!this.#isClearArc(from, moves[at], moves[at + 1])) return false;
    if (!this.#isClearArc(to, moves[at + 8], -moves[at + 9])) return false;
    let pose = driven(from, moves[at], moves[at + 1]);
    for (let index = at + 2; index < at + 8; index += 2) {
      if (moves[index + 1] === 0) continue;
      if (!this.isClearMove(pose, moves[index], moves[index + 1])) return false;
      pose = driven(pose, moves[index], moves[index + 1]);
    }
    return true;
  }

  #isClearArc(milestone: Milestone, side: number, run: number): boolean {
    const { arcs } = milestone;
    const index = arcIndex(side, run);
    const length = Math.abs(run);
    if (length <= arcs[index]) return true;
    if (length >= arcs[index + 1]) return false;
    const isClear = this.isClearMove(milestone, side, run);
    arcs[isClear ? index : index + 1] = length;
    return isClear;
  }
}

function lastGearOf(moves: Float64Array, at: number): number {
  for (let index = at + MOVES - 1; index > at; index -= 2) {
    if (moves[index] !== 0) return moves[index] > 0 ? 1 : -1;
  }
  return FREE;
}
