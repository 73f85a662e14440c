import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import { type Cell, middleHeading, middleOf } from '../cells/cell.ts';
import type { CellBound } from '../cells/cell-bound.ts';
import type { Line } from '../cells/line.ts';
import { costAt, type Profile } from '../cells/profile.ts';
import type { Gate } from './gate.ts';
import { type Hop, isWorkedOut } from './gate-sequence.ts';
import type { Focus } from './gate-table.ts';
import type { Ground } from './ground.ts';
import { LegTable } from './leg-table.ts';
import { Network } from './network.ts';
import { Refiner } from './refiner.ts';

/** A spell of work on a leg. All of it only steers the work. */
export interface Spell {
  /** What the rest of the route costs, on either side. An open route's ends have nothing beyond them. */
  before?: Profile;
  after?: Profile;
  /** Where the best route touches the zones, and how far the leg's bound stands below that route. */
  contacts: Line[];
  gap: number;
  /** No cell is made finer than to lose this much. */
  leastTolerance: number;
  work: number;
}

/** What a round costs, however small, in bounds. */
const LEAST_WORK = 10;
/** Once the cells lose less than this share of a leg's gap between them, the gap mostly has another cause. */
const FIRST_SHARE = 0.1;
/** But a leg has only stalled if they may still lose this many turning radii each, or this many while it collides. */
const COARSE = 0.02;
const COARSE_IF_COLLIDING = 0.001;
/** In turning radii. Cells that are merely coarse lose less than this on one leg, and a missed turn more. */
export const MISSED_TURN = 1;
/** How many of the start's leaves get a sweep of their own after a spell of work. */
const OWN_SWEEPS = 8;
/** The first tolerance is this many times less than the leg's gap. */
const GAP_PER_TOLERANCE = 4;
/** A spell may run to this many times its work, to finish the relaxed route. */
const OVERTIME = 1.5;
/** A spell that the leg had no use for counts for at least this share of all before it. */
const IDLE_SHARE = 0.25;

/** Each leaf's cost, looked up once. */
function costsAt(profile: Profile | undefined, gate: Gate): (leaf: number) => number {
  const costs: number[] = [];
  return (leaf) => (costs[leaf] ??= costAt(profile, gate.cells[leaf]));
}

/** The bound on the clear paths from one waypoint to another. It holds wherever the leg stands in a route. */
export class LegBound {
  table: LegTable;
  /** Spent so far, in bounds worked out. */
  work = 0;
  /** The same, and more for each spell that it had no use for, so that it is asked ever less often. */
  allotted = 0;
  /** The relaxed route's poses, in the free space's coordinates, when it was last as fine as its gates. */
  relaxedPoses: Pose[] = [];
  readonly network: Network;
  readonly #ground: Ground;
  readonly #bound: CellBound;
  #refiner?: Refiner;
  /** It is halved at each stall. */
  #leastShare = FIRST_SHARE;

  constructor(start: Cell[], end: Cell[], ground: Ground, bound: CellBound) {
    this.network = new Network(start, end, bound);
    this.table = new LegTable(start, end, (row, column) => {
      const cost = bound.between(start[row], end[column]);
      // Where there is no path, any cost is true, and the search over orders takes only finite ones.
      return cost < Number.POSITIVE_INFINITY ? cost : ground.ceiling;
    });
    this.#ground = ground;
    this.#bound = bound;
  }

  /** The memory that it holds, in entries. */
  get size(): number {
    return this.network.size + this.table.costs.length;
  }

  /** Whether it has run out of work while its cells were coarse, as it does where the car lacks room. */
  get hasStalled(): boolean {
    return this.#leastShare < FIRST_SHARE;
  }

  /** Works on the cheapest ways through the leg. Returns whether there was anything to do. */
  *refine({ before, after, contacts, gap, leastTolerance, work }: Spell): Steps<boolean> {
    const { network } = this;
    this.#refiner ??= new Refiner(network, this.#ground, this.#bound, gap / GAP_PER_TOLERANCE);
    const refiner = this.#refiner;
    const [entering, leaving] = [costsAt(before, network.start), costsAt(after, network.end)];
    const [workBefore, sizeBefore] = [this.work, network.size];
    let focus: Focus | undefined;
    for (let isLast = false; ; ) {
      const roundBegan = this.#bound.work + this.#ground.work;
      network.start.seed(network.start.before, entering);
      network.end.seed(network.end.after, leaving);
      yield* network.whole.sweepForward(focus);
      yield* network.whole.sweepBackward();
      const { cost, hops } = network.whole.relaxedRoute();
      const isFine = hops.every(isWorkedOut);
      if (isFine) this.#notePoses(hops);
      if (isFine || isLast) this.#raiseBySweeps();
      if (isLast) break;
      const least = Math.max(leastTolerance, (this.#leastShare * gap) / (hops.length + 1));
      const outcome = yield* refiner.refine({ cost, hops, contacts, leastTolerance: least });
      focus = outcome === 'cut' ? undefined : { bound: cost, tolerance: refiner.tolerance };
      this.work += this.#bound.work + this.#ground.work - roundBegan + LEAST_WORK;
      const spent = this.work - workBefore;
      const isCoarse = least > Math.max(leastTolerance, refiner.collides ? COARSE_IF_COLLIDING : COARSE);
      if (outcome === 'done' && isCoarse) {
        this.#leastShare /= 2;
        refiner.tryLanes();
      }
      const isSuspect = gap > MISSED_TURN && least > leastTolerance;
      const isDone = outcome === 'done' && !isCoarse && !(isSuspect && (yield* refiner.halveAlong(hops)));
      isLast = isDone || spent >= (isFine ? work : OVERTIME * work);
    }
    yield* this.#raiseRows();
    const spent = this.work - workBefore;
    this.allotted += spent < work ? Math.max(work, IDLE_SHARE * this.allotted) : spent;
    return network.size > sizeBefore || spent >= work;
  }

  #notePoses(hops: Hop[]): void {
    const cells = hops.map(({ table, end }) => table.to.cells[end]);
    if (hops.length > 0) cells.unshift(this.network.start.cells[hops[0].start]);
    this.relaxedPoses = cells.map((cell) => ({ ...middleOf(cell.piece), theta: middleHeading(cell) }));
  }

  /** A sweep's costs differ by no more than the leg between them costs. */
  #raiseBySweeps(): void {
    const { start, end } = this.network;
    const [rows, columns] = [start.leaves(), end.leaves()];
    this.table = this.table.over(
      rows.map((leaf) => start.cells[leaf]),
      columns.map((leaf) => end.cells[leaf]),
    );
    const { ceiling } = this.#ground;
    this.table.raise(
      rows.map((leaf) => start.before.cost[leaf]),
      columns.map((leaf) => end.before.cost[leaf]),
      ceiling,
    );
    this.table.raise(
      rows.map((leaf) => -start.after.cost[leaf]),
      columns.map((leaf) => -end.after.cost[leaf]),
      ceiling,
    );
  }

  /** One sweep is exact only in the surroundings that it was made for. These rows are exact in any. */
  *#raiseRows(): Steps {
    const { start, end } = this.network;
    const [rows, columns] = [start.leaves(), end.leaves()];
    const through = (leaf: number): number => start.before.cost[leaf] + start.after.cost[leaf];
    for (const row of rows.toSorted((a, b) => through(a) - through(b) || 0).slice(0, OWN_SWEEPS)) {
      const pinned = (leaf: number): number => (leaf === row ? 0 : Number.POSITIVE_INFINITY);
      start.seed(start.before, pinned);
      yield* this.network.whole.sweepForward();
      const arrivals = columns.map((leaf) => end.before.cost[leaf]);
      this.table.raise(rows.map(pinned), arrivals, this.#ground.ceiling);
    }
  }
}
