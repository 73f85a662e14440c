import { clamp } from '../../../../common/clamp.ts';
import { QUARTER_TURN } from '../../../../geometry/angles.ts';
import type { SolverSetting } from '../../../../scene/scene.ts';
import { type Stop, withoutOverlap } from '../../../model/stop.ts';
import { affordable, sectorsAt } from '../../graph/fineness.ts';
import { canFold, folded } from '../../graph/folding.ts';
import { costsBetweenSectors } from '../../graph/leg-costs.ts';
import { PairTables } from '../../graph/pair-tables.ts';
import type { TourGraph } from '../../graph/tour-graph.ts';
import type { LegSizes } from './leg-sizes.ts';
import { StopSectors } from './stop-sectors.ts';

/** What a stop's bound loses per radian of sector, in turning radii, on average over the paper's scenes. */
const TYPICAL_LOSS = 0.2;
/** To a quarter turn: the first sectors, and the finest that splitting makes. */
const FINENESS = { first: [4, 2], finest: 128 };
/** A node with this many sectors is split no further, so that its prices stay quick. */
const MOST_SECTORS = 64;
/** In entries of 8 bytes. When the blocks' tables outgrow it they are all forgotten, and made again on need. */
const CACHE_BUDGET = 12_000_000;
const ENTRIES_PER_TABLE_HEADER = 24;

const DEPOT: Stop = { x: 0, y: 0, centre: 0, width: 0, eitherWay: false };

/**
 * How the LP cuts each wedge into sectors at present, and the costs between them. The first, wide sectors remain
 * as blocks. Their tables bound those of their parts, which are computed a pair of blocks at a time, on need.
 */
export class Partition {
  /** By node. */
  readonly sectors: StopSectors[];
  /** How many states each node has. */
  readonly sizes: Int32Array;
  readonly blockTables: PairTables;
  readonly #graph: TourGraph;
  readonly #isFolded: boolean;
  /** By leg, and then by pair of blocks. */
  readonly #partTables = new Map<number, Float64Array[]>();
  #entries = 0;

  /** At a fixed k, every sector is a union of k's own, so that the LP bounds Cost_lb at k as well. */
  constructor(graph: TourGraph, setting: SolverSetting, legs: LegSizes) {
    this.#graph = graph;
    this.#isFolded = canFold(graph, setting);
    // Where the radius is small beside the legs, coarse sectors already lose only a quarter of the gap.
    const enough =
      'gap' in setting && graph.car.isPlain
        ? (TYPICAL_LOSS * QUARTER_TURN * graph.size) / (0.25 * setting.gap * legs.total)
        : FINENESS.finest;
    const first = affordable(graph, FINENESS.first);
    const halvings = Math.max(0, Math.ceil(Math.log2(Math.min(enough, FINENESS.finest) / first)));
    const spansPerQuarter = spansFor(graph, legs);
    this.sectors = graph.stops.map((listed, node) => {
      const whole = 'gap' in setting ? withoutOverlap(listed) : listed;
      const stop = this.#isFolded ? folded(whole) : whole;
      const blocks = sectorsAt(stop, Math.min(first, enough));
      const finest =
        'k' in setting ? Math.round((setting.k * stop.width) / whole.width) : blocks * 2 ** halvings;
      const steps = stop.width === 0 ? 1 : finest;
      const spans = Math.min(sectorsAt(stop, spansPerQuarter), steps - 1);
      return new StopSectors(stop, graph.gearsAt(node), { steps, blocks: Math.min(blocks, steps), spans });
    });
    this.blockTables = PairTables.ofSectors(
      graph,
      this.sectors.map(({ whole }) => whole),
      this.#isFolded,
    );
    if (graph.depot >= 0) this.sectors.push(new StopSectors(DEPOT, 1, { steps: 1, blocks: 1, spans: 0 }));
    this.sizes = this.blockTables.sizes.slice();
  }

  /**
   * Halves the sectors that have a state in use, and those beside them. Returns for each node and each of its
   * states the one that it was part of.
   */
  split(isUsed: Uint8Array[]): Int32Array[] {
    const parents = this.sectors.map((sectors, node) => {
      const gears = this.#graph.gearsAt(node);
      const hasRoom = this.sizes[node] < MOST_SECTORS * gears;
      return sectors.split(
        (sector) =>
          hasRoom && isUsed[node].subarray(Math.max(0, sector - 1) * gears, (sector + 2) * gears).includes(1),
      );
    });
    this.sizes.set(parents.map(({ length }) => length));
    return parents;
  }

  /** The costs between the states of two blocks, with a row for each state at `a` < `b`. */
  partsTable(a: number, blockA: number, b: number, blockB: number, isBackwards: boolean): Float64Array {
    const [atA, atB] = [this.sectors[a].blocks[blockA], this.sectors[b].blocks[blockB]];
    const cells = (atA.endState - atA.firstState) * (atB.endState - atB.firstState);
    const [from, to] = isBackwards ? [b, a] : [a, b];
    if (this.#entries > CACHE_BUDGET) {
      this.#partTables.clear();
      this.#entries = 0;
    }
    const leg = from * this.#graph.size + to;
    const tables = this.#partTables.get(leg) ?? [];
    const slot = blockA * this.sectors[b].blocks.length + blockB;
    // A table made before either block was last split has fewer cells.
    if (tables[slot]?.length === cells) return tables[slot];
    const [departures, arrivals] = isBackwards ? [atB.parts, atA.parts] : [atA.parts, atB.parts];
    this.#entries += cells - (tables[slot]?.length ?? -ENTRIES_PER_TABLE_HEADER);
    tables[slot] =
      b === this.#graph.depot
        ? new Float64Array(cells).fill(this.#graph.depotCost(from, to))
        : costsBetweenSectors(this.#graph, { from, to, departures, arrivals, isFolded: this.#isFolded });
    this.#partTables.set(leg, tables);
    return tables[slot];
  }

  cost(a: number, stateA: number, b: number, stateB: number, isBackwards: boolean): number {
    const blockOf = (node: number, state: number): number =>
      this.sectors[node].blocks.findIndex(({ endState }) => state < endState);
    const [blockA, blockB] = [blockOf(a, stateA), blockOf(b, stateB)];
    const { firstState, endState } = this.sectors[b].blocks[blockB];
    const row = stateA - this.sectors[a].blocks[blockA].firstState;
    return this.partsTable(a, blockA, b, blockB, isBackwards)[
      row * (endState - firstState) + stateB - firstState
    ];
  }
}

/** The spans of the links' tents to a quarter turn. Close waypoints need narrow tents, and many cannot afford them. */
function spansFor({ size, car }: TourGraph, { spacing }: LegSizes): number {
  return clamp(8 / Math.sqrt(spacing), car.isPlain ? 4 : 6, size > 300 ? 6 : 12);
}
