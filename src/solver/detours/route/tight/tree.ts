import type { Random } from '../../../../common/random.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Steps } from '../../../model/steps.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { arcIndex, freeLength, Milestone } from '../links/milestone.ts';
import { driven, type Primitive, pieceFrom } from '../links/pieces.ts';
import type { Compass } from './compass.ts';
import { COARSEST_CELL, cellOf, Frontier } from './frontier.ts';

// Lengths are in turning radii. Places and straights are scaled up for a body that reaches further than one.
/** A move is at least this long, and up to so much longer. */
const SHORTEST_MOVE = 0.35;
const MOVE_RANGE = 0.7;
/** A blocked move is of no use if it is shorter than this share of a cell. It runs to within this share of contact. */
const LEAST_OF_CELL = 0.1;
const CONTACT_SHARE = 0.012;
/** A root is grown from at the coarsest grid however tight its place, so its moves go by this one. */
const ROOT_GRID = 5;
/** A pose part of the way along a move lies at least so far from either end. */
const END_SHARE = 0.2;
/** What lies ahead counts for this many times its length, and a cusp for at least so much. */
const HASTE = 1.5;
const LEAST_CUSP = 0.1;
/** Stands for an infinite geodesic, as to another range of headings than the compass's. */
const FAR = 1e6;
/** Of the planner's work, for the bookkeeping of a pose. */
const WORK_PER_POSE = 2;

/** A pose at the end of a clear move from its parent. */
interface Bud extends Pose {
  parent: Branch | undefined;
  side: number;
  run: number;
  /** Between it and the root, and the gear in which the car drives its move. */
  cost: number;
  gear: number;
}

/** A bud that has been grown from. */
export class Branch extends Milestone {
  readonly bud: Bud;
  /** By the geodesic, about how far the other tree's roots are. */
  ahead = 0.0;

  constructor(bud: Bud) {
    super(bud);
    this.bud = bud;
  }
}

export interface Planting {
  roots: Pose[];
  /** +1 if the car drives away from the roots, and −1 if towards them. */
  sense: number;
  /** The gear of the route beyond the roots. */
  gear: number;
  goals: Pose[];
  compass?: Compass;
  /** Places and straights are scaled up so many times more, to cover much ground. */
  stride?: number;
  /** It grows from no other poses. */
  allows?: (pose: Pose) => boolean;
}

/** How many times as far apart places should be, for a body that reaches further than its turning radius. */
export const scaleOf = ({ footprint }: FreeSpace): number => Math.max(1, footprint?.reach ?? 0);

/** Clear moves that spread from one end of a leg, best first. */
export class Tree {
  readonly sense: number;
  readonly roots: Branch[];
  readonly branches: Branch[] = [];
  readonly #planner: LocalPlanner;
  readonly #random: Random;
  readonly #scale: number;
  readonly #goals: Milestone[];
  readonly #compass?: Compass;
  readonly #allows: Planting['allows'];
  readonly #byCell = new Map<number, Branch[]>();
  #frontier: Frontier<Bud>;

  constructor(
    planner: LocalPlanner,
    { roots, sense, gear, goals, compass, stride = 1, allows }: Planting,
    random: Random,
  ) {
    this.sense = sense;
    this.roots = roots.map(
      ({ x, y, theta }) => new Branch({ x, y, theta, parent: undefined, side: 0, run: 0, cost: 0, gear }),
    );
    this.#planner = planner;
    this.#random = random;
    this.#scale = stride * scaleOf(planner.space);
    this.#goals = goals.map((goal) => new Milestone(goal));
    this.#compass = compass;
    this.#allows = allows;
    this.#frontier = this.replant();
  }

  /** How many times it has halved its cells to get on. */
  get grid(): number {
    return this.#frontier.grid;
  }

  /** Starts again from the roots, with other random moves. What has grown can still be linked to. */
  replant(): Frontier<Bud> {
    this.#frontier = new Frontier(this.#scale);
    for (const { bud } of this.roots) this.#frontier.push(HASTE * this.#freeLengthFrom(bud), bud);
    return this.#frontier;
  }

  /** Grows from the next pose, if there is one, and gives it. Only moves that may lead to a leg under `limit` are kept. */
  *grow(limit: number): Steps<Branch | undefined> {
    const bud = this.#frontier.take();
    if (!bud) return undefined;
    const branch = new Branch(bud);
    const distance = this.#compass && (yield* this.#compass.near(bud));
    branch.ahead = Math.min(distance?.(bud) ?? 0, FAR);
    this.branches.push(branch);
    const cell = cellOf(bud, this.#scale, 0);
    const others = this.#byCell.get(cell);
    if (others) others.push(branch);
    else this.#byCell.set(cell, [branch]);
    for (const child of this.#childrenOf(branch)) {
      const ahead = Math.max(this.#freeLengthFrom(child), Math.min(distance?.(child) ?? 0, FAR));
      if (child.cost + ahead < limit && (this.#allows?.(child) ?? true))
        this.#frontier.push(child.cost + HASTE * ahead, child);
    }
    return branch;
  }

  /** The branches in the coarse cell that lies so many cells ahead of a pose. */
  branchesAhead({ x, y, theta, cos, sin }: Milestone, cells: number): Branch[] | undefined {
    const run = cells * COARSEST_CELL * this.#scale;
    return this.#byCell.get(cellOf({ x: x + run * cos, y: y + run * sin, theta }, this.#scale, 0));
  }

  /** The moves between a branch and its root, as the car drives them, and that root. */
  wayOf({ bud: last }: Branch): { root: Pose; pieces: Primitive[] } {
    const pieces: Primitive[] = [];
    let bud = last;
    for (; bud.parent; bud = bud.parent.bud)
      pieces.push(pieceFrom(this.sense > 0 ? bud.parent : bud, bud.side, this.sense * bud.run));
    return { root: bud, pieces: this.sense > 0 ? pieces.reverse() : pieces };
  }

  #freeLengthFrom(pose: Pose): number {
    const from = new Milestone(pose);
    let least = Number.POSITIVE_INFINITY;
    for (const goal of this.#goals) least = Math.min(least, freeLength(from, goal));
    this.#planner.work += WORK_PER_POSE;
    return least;
  }

  #childrenOf(parent: Branch): Bud[] {
    const { prices, car } = this.#planner;
    const { forwardOnly } = car.vehicle;
    const { bud } = parent;
    const children: Bud[] = [];
    for (let gear = 1; gear >= (forwardOnly ? 1 : -1); gear -= 2) {
      const cusp = gear * bud.gear < 0 ? Math.max(prices.cusp, LEAST_CUSP) : 0;
      for (let side = -1; side <= 1; side++) {
        if (bud.parent && side === bud.side && gear !== bud.gear) continue;
        const wanted = (SHORTEST_MOVE + MOVE_RANGE * this.#random()) * (side === 0 ? this.#scale : 1);
        const clear = this.#clearLength(parent, side, gear * this.sense, wanted);
        if (clear === 0) continue;
        // A car that cannot back off is stuck where it touches.
        const lengths = forwardOnly && clear < wanted ? [] : [clear];
        if (clear < wanted || this.#frontier.grid > 0)
          lengths.push(clear * (END_SHARE + (1 - 2 * END_SHARE) * this.#random()));
        for (const length of lengths) {
          const run = gear * this.sense * length;
          const { x, y, theta } = driven(parent, side, run);
          const cost = bud.cost + cusp + (gear > 0 ? length : length * prices.reverse);
          children.push({ x, y, theta, parent, side, run, cost, gear });
        }
      }
    }
    return children;
  }

  /** Nearly as much of a move as is clear. The branch keeps what is found of its arcs, which spares its links most tests. */
  #clearLength(from: Branch, side: number, direction: number, wanted: number): number {
    const grid = from.bud.parent ? this.#frontier.grid : ROOT_GRID;
    const least = (LEAST_OF_CELL * COARSEST_CELL) / (1 << grid);
    let clear = 0;
    let blocked = Number.POSITIVE_INFINITY;
    for (let length = wanted; ; length = clear === 0 ? least : Math.sqrt(clear * blocked)) {
      if (this.#planner.isClearMove(from, side, direction * length)) clear = length;
      else blocked = length;
      if (clear === wanted || blocked === least || blocked < (1 + CONTACT_SHARE) * clear) break;
    }
    if (side !== 0) {
      const index = arcIndex(side, direction);
      from.arcs[index] = clear;
      from.arcs[index + 1] = Math.min(from.arcs[index + 1], blocked);
    }
    return clear;
  }
}
