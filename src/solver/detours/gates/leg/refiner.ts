/** Which cells to halve, and which tables to cut. This only steers the work: the bound holds for any choice. */
import type { Steps } from '../../../model/steps.ts';
import { type Cell, halvedInHeading, shrunkInHeading, shrunkInPlace } from '../cells/cell.ts';
import type { CellBound } from '../cells/cell-bound.ts';
import type { Line } from '../cells/line.ts';
import { trimmed } from '../cells/trim.ts';
import { bumpsOf } from './bumps.ts';
import { type Crash, type Cut, chooseCut } from './choose-cut.ts';
import type { Gate } from './gate.ts';
import { type GateSequence, type Hop, isWorkedOut, WORK_BETWEEN_PAUSES } from './gate-sequence.ts';
import { type Focus, type GateTable, NEARNESS } from './gate-table.ts';
import type { Ground } from './ground.ts';
import { laneCut } from './lane-cut.ts';
import type { Network } from './network.ts';
import { collisionsOf, outlineOf } from './outline.ts';

/** A collision earns a gate once it is this many tolerances deep, since the gate's cells will lose one. */
const DEPTH_FOR_CUT = 2;
/**
 * After a cut the tolerance is at least this part of its depth: fine cells are wasted while more such cuts are due.
 * The plain disk, which never lacks room, is quicker without that.
 */
const DEPTH_PER_TOLERANCE = 15;
/** The tolerance falls to this share of itself, once no more than this share of the hops is unfinished. */
const TOLERANCE_KEPT = 0.7;
const FEW_UNFINISHED = 0.1;
/** A loss is measured again once the tolerance has fallen this many times. */
const STALE_AFTER = 2;
/** A loss is measured along one route only, so it is taken to lie between these shares of the cell's size. */
const LEAST_SLOPE = 0.03;
const MOST_SLOPE = 3;
/** Without reverse, a slight move may cost a whole loop. */
const MOST_SLOPE_FORWARD = 8;
/** The most work spent on new gates alone, in bounds. */
const MOST_CATCH_UP = 3000;
/** What each of those rounds counts for at least, so that they end. */
const WORK_PER_CATCH_UP = 10;
/** What it takes to test a path, and to choose a line if it collides, in bounds. */
const WORK_PER_LOOK = 10;
const WORK_PER_CUT = 100;
/** In turning radii, or radians. No cell is halved on suspicion once it is this small. */
const FINEST_JUMP = 0.01;
/** A leg keeps a full table between its waypoints' leaves. */
const MOST_WAYPOINT_CELLS = 600;

/** The relaxed route as the sweeps found it, and what steers the round. */
interface Round {
  cost: number;
  hops: Hop[];
  contacts: Line[];
  leastTolerance: number;
}

/** What was found of a table's step between two leaves. */
interface Look {
  start: number;
  end: number;
  collides: boolean;
  cut?: Cut;
}

export class Refiner {
  /** Whether a step of the last round's relaxed route collided. */
  collides = false;
  /** How much one cell may lose. It falls once the relaxed route needs nothing more. */
  tolerance: number;
  readonly #network: Network;
  readonly #ground: Ground;
  readonly #bound: CellBound;
  readonly #lastLooks = new Map<GateTable, Look>();
  #triesLanes = false;

  constructor(network: Network, ground: Ground, bound: CellBound, tolerance: number) {
    this.#network = network;
    this.#ground = ground;
    this.#bound = bound;
    this.tolerance = tolerance;
  }

  /** From now on it also cuts at headings across lanes. Such gates are dear, and most legs do without them. */
  tryLanes(): void {
    if (this.#triesLanes || (!this.#ground.isForwardOnly && this.#bound.car.gears === 1)) return;
    this.#triesLanes = true;
    this.#lastLooks.clear();
  }

  /** One round, after sweeps in both directions. A cut outdates them. */
  *refine({ cost, hops, contacts, leastTolerance }: Round): Steps<'cut' | 'refined' | 'done'> {
    this.tolerance = Math.max(this.tolerance, leastTolerance);
    for (const { table, start } of hops) table.from.measuredAt[start] = Number.POSITIVE_INFINITY;
    for (const gate of this.#network.gates) yield* this.#halveCells(gate, cost);
    let unfinished = 0;
    let hasCut = false;
    this.collides = false;
    for (const hop of hops) {
      if (!isWorkedOut(hop)) {
        unfinished++;
        continue;
      }
      const { cut, collides } = yield* this.#lookAt(hop, contacts);
      this.collides ||= collides;
      if (!cut || cut.depth < DEPTH_FOR_CUT * this.tolerance) continue;
      const pieces = yield* this.#ground.piecesOf(cut.divide);
      yield* this.#catchUp(this.#network.cut(hop.table, cut.divide, pieces), cost);
      unfinished++;
      hasCut = true;
      if (!this.#bound.car.isPlain || this.#ground.space.footprint)
        this.tolerance = Math.max(this.tolerance, cut.depth / DEPTH_PER_TOLERANCE);
    }
    if (unfinished === 0 && this.tolerance === leastTolerance) return 'done';
    if (unfinished <= FEW_UNFINISHED * hops.length)
      this.tolerance = Math.max(TOLERANCE_KEPT * this.tolerance, leastTolerance);
    return hasCut ? 'cut' : 'refined';
  }

  /**
   * Halves the relaxed route's own cells, whatever they seem to lose: it may slip through by several jumps, of which
   * any one could be spared. Returns whether there were any.
   */
  *halveAlong(hops: Hop[]): Steps<boolean> {
    let hasHalved = false;
    for (const { table, start, end } of hops) {
      for (const [gate, leaf] of [
        [table.from, start],
        [table.to, end],
      ] as const) {
        const { piece, min, max } = gate.cells[leaf];
        if (!gate.isLeaf(leaf) || Math.max(piece.length, max - min) < FINEST_JUMP) continue;
        if (yield* this.#halve(gate, leaf, piece.length > max - min)) hasHalved = true;
      }
    }
    return hasHalved;
  }

  /** New gates are coarse, and would draw the whole leg's work astray. So they are first refined on their own. */
  *#catchUp(sequence: GateSequence, leastCost: number): Steps {
    let focus: Focus | undefined;
    for (
      const until = this.#bound.work + MOST_CATCH_UP;
      this.#bound.work < until;
      this.#bound.work += WORK_PER_CATCH_UP
    ) {
      yield* sequence.sweepForward(focus);
      yield* sequence.sweepBackward();
      const { cost, hops } = sequence.relaxedRoute();
      if (cost >= leastCost) return;
      for (const gate of sequence.gates.slice(1, -1)) yield* this.#halveCells(gate, cost);
      if (hops.every(isWorkedOut)) return;
      focus = { bound: cost, tolerance: this.tolerance };
    }
  }

  *#halveCells(gate: Gate, bound: number): Steps {
    const { tolerance } = this;
    const { loss, measuredAt, before, after } = gate;
    let pauseAt = this.#bound.work + WORK_BETWEEN_PAUSES;
    for (let leaf = 0, count = gate.cells.length; leaf < count; leaf++) {
      const excess = (before.cost[leaf] + after.cost[leaf] - bound) / NEARNESS;
      if (!(excess < Math.max(loss[leaf], tolerance)) || !gate.isLeaf(leaf)) continue;
      if (measuredAt[leaf] > STALE_AFTER * tolerance && !this.#measure(gate, leaf)) continue;
      if (loss[leaf] <= Math.max(tolerance, excess)) continue;
      yield* this.#halve(gate, leaf, gate.losesInPlace[leaf]);
      if (this.#bound.work < pauseAt) continue;
      yield;
      pauseAt = this.#bound.work + WORK_BETWEEN_PAUSES;
    }
  }

  /** Returns whether it could. */
  *#halve(gate: Gate, leaf: number, isInPlace: boolean): Steps<boolean> {
    const isWaypoint = gate === this.#network.start || gate === this.#network.end;
    if (isWaypoint && gate.cells.length >= MOST_WAYPOINT_CELLS) return false;
    const { piece, min, max, gear } = gate.cells[leaf];
    const halves = isInPlace
      ? (yield* this.#ground.halvesOf(piece, gate.divide)).map((half) => ({ piece: half, min, max, gear }))
      : halvedInHeading(gate.cells[leaf]);
    gate.split(leaf, isWaypoint ? halves : halves.map((half) => trimmed(this.#ground.space, half)));
    return true;
  }

  /** Finds what a leaf's cheapest way would cost more if it were shrunk to its middle. Fails while that way is coarser. */
  #measure(gate: Gate, leaf: number): boolean {
    const network = this.#network;
    const into = gate === network.start ? undefined : network.whole.hopInto(gate, leaf);
    const out = gate === network.end ? undefined : network.whole.hopOutOf(gate, leaf);
    if (into && into.table.ends[into.entry] !== leaf) return false;
    if (out && out.table.starts[out.entry] !== leaf) return false;
    const costThrough = (cell: Cell): number =>
      (into ? into.table.costBetween(into.table.from.cells[into.start], cell) : 0) +
      (out ? out.table.costBetween(cell, out.table.to.cells[out.end]) : 0);
    const cell = gate.cells[leaf];
    const hops = [into, out].filter((hop) => hop !== undefined);
    const cost = hops.every(isWorkedOut)
      ? hops.reduce((sum, { table, entry }) => sum + table.costAt(entry), 0)
      : costThrough(cell);
    if (cost === Number.POSITIVE_INFINITY) return false;
    const steepest = this.#ground.isForwardOnly
      ? MOST_SLOPE_FORWARD
      : MOST_SLOPE * this.#bound.car.vehicle.reverseFactor;
    const lossBy = (size: number, shrunk: Cell): number =>
      size === 0 ? 0 : Math.max(LEAST_SLOPE * size, Math.min(steepest * size, costThrough(shrunk) - cost));
    const inPlace = lossBy(cell.piece.length, shrunkInPlace(cell));
    const inHeading = lossBy(cell.max - cell.min, shrunkInHeading(cell));
    gate.loss[leaf] = Math.max(inPlace, inHeading);
    gate.losesInPlace[leaf] = inPlace > inHeading;
    gate.measuredAt[leaf] = this.tolerance;
    return true;
  }

  *#lookAt({ table, start, end }: Hop, contacts: Line[]): Steps<Look> {
    const last = this.#lastLooks.get(table);
    if (last?.start === start && last.end === end) return last;
    const cells = [table.from.cells[start], table.to.cells[end]];
    const { fan } = table.sides;
    const path = this.#bound.pathBetween(cells[0], cells[1], fan);
    const outline = path ? outlineOf(path) : [];
    const collisions = collisionsOf(this.#ground.space, outline);
    const bumps = bumpsOf(this.#ground.space, path, contacts);
    const look: Look = { start, end, collides: collisions.length + bumps.across.length > 0 };
    if (path && look.collides) {
      const crash: Crash = { path, outline, collisions, bumps, cells };
      const parting = yield* chooseCut(this.#ground, crash, contacts);
      const lane = this.#triesLanes ? laneCut(this.#ground, crash, fan) : undefined;
      look.cut = lane && lane.depth > (parting?.depth ?? 0) ? lane : parting;
    }
    this.#lastLooks.set(table, look);
    this.#bound.work += look.cut ? WORK_PER_CUT : WORK_PER_LOOK;
    if (look.cut) yield;
    return look;
  }
}
