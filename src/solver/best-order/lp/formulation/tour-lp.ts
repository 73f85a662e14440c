/**
 * The linear programme of the one-in-a-set tour, restricted to the columns and rows found so far.
 *
 *   z ≥ 0        one column for each way along an edge, at the table's cost
 *   x = Σ z ≤ 1  one column and row for each edge, over both directions
 *   Σ x = 2      at each node
 *
 * and the rows of `Links`, `NodeCuts` and `SectorCuts`. Each node may be left short of edges at a penalty, so the
 * programme is never infeasible.
 */
import type { Steps } from '../../../model/steps.ts';
import { INTEGRAL } from '../../graph/cuts.ts';
import { pairIndex, type TourGraph } from '../../graph/tour-graph.ts';
import { FirstOrder } from '../methods/pdhg.ts';
import { type Column, isDeleted, Programme, type Row } from '../methods/programme.ts';
import {
  type Bearing,
  bearingAt,
  cellOf,
  type Edge,
  isUsed,
  type NewWays,
  waysAlong,
} from './edge-columns.ts';
import type { LegSizes } from './leg-sizes.ts';
import { Links } from './links.ts';
import { NodeCuts } from './node-cuts.ts';
import type { Partition } from './partition.ts';
import { SectorCuts } from './sector-cuts.ts';

const NO_LIMIT = Number.POSITIVE_INFINITY;
const WAYS_BETWEEN_PAUSES = 64;

export class TourLp {
  readonly graph: TourGraph;
  readonly partition: Partition;
  readonly legs: LegSizes;
  readonly programme = new Programme(new FirstOrder());
  /** Costs are multiplied by this, so that steps and tolerances suit a scene of any size. */
  readonly scale: number;
  readonly edgesAt: Edge[][];
  /** The edges that the last solution uses. */
  used: Edge[] = [];
  readonly degreeRows: Row[];
  readonly links: Links;
  readonly nodeCuts: NodeCuts;
  readonly sectorCuts: SectorCuts;

  readonly #edges = new Map<number, Edge>();
  readonly #shortfalls: Column[];
  #penalty: number;

  constructor(graph: TourGraph, partition: Partition, legs: LegSizes) {
    const { programme } = this;
    this.graph = graph;
    this.partition = partition;
    this.legs = legs;
    this.scale = 100 / legs.typical;
    this.#penalty = this.scale * Math.max(10 * legs.typical, 2 * legs.longest);
    this.degreeRows = Array.from({ length: graph.size }, () => programme.addRow(2, 2, []));
    this.#shortfalls = this.degreeRows.map((row) => programme.addColumn(this.#penalty, NO_LIMIT, [[row, 1]]));
    this.edgesAt = this.degreeRows.map(() => []);
    this.links = new Links(programme, this.edgesAt, partition.sectors, graph.isDirected);
    this.nodeCuts = new NodeCuts(programme, this.edgesAt, this.#shortfalls);
    this.sectorCuts = new SectorCuts(programme, this.edgesAt);
  }

  get edges(): Edge[] {
    return [...this.#edges.values()];
  }

  /** The last solution's cost, in turning radii. It is no bound: columns that are missing could lower it. */
  get objective(): number {
    const required = this.edges.filter(({ fixed }) => fixed === 1).length;
    return (this.programme.objective + required * this.#penalty) / this.scale;
  }

  *solve(): Steps {
    yield* this.programme.solve();
    for (const edge of this.#edges.values()) edge.value = edge.x.value;
    this.used = this.edges.filter(isUsed);
  }

  /** Fixing an edge at 1 rewards its use by the penalty, which keeps the programme feasible. */
  fix(edge: Edge, value: Edge['fixed']): void {
    if (edge.fixed === value) return;
    edge.fixed = value;
    this.programme.changeColumn(edge.x, value === 1 ? -this.#penalty : 0, value === 0 ? 0 : 1);
  }

  /** Whether the last solution chose to pay a penalty. */
  get paysPenalty(): boolean {
    return (
      this.#shortfalls.some(isUsed) ||
      this.edges.some(({ fixed, value }) => fixed === 1 && value < 1 - INTEGRAL)
    );
  }

  /** Does nothing if the penalty is already as high as the LP's precision can bear. */
  raisePenalty(): void {
    if (this.#penalty > 1e10) return;
    this.#penalty *= 4;
    for (const column of this.#shortfalls) this.programme.changeColumn(column, this.#penalty, NO_LIMIT);
    for (const { fixed, x } of this.edges) if (fixed === 1) this.programme.changeColumn(x, -this.#penalty, 1);
  }

  addWays(additions: NewWays[]): void {
    for (const { a, b, cells } of additions) {
      const edge = this.#edges.get(pairIndex(a, b)) ?? this.#addEdge(a, b);
      for (const cell of cells) this.#addWay(bearingAt(this.partition.sizes, edge, cell), 0);
    }
  }

  /**
   * Halves the sectors in use and those beside them. Every row stays, and the ways at those sectors make room for
   * their parts. Only the first-order method can lose columns that it uses.
   */
  *splitSectors(): Steps {
    const { sizes } = this.partition;
    const ways = waysAlong(this.edges);
    const isInUse = Array.from(sizes, (size) => new Uint8Array(size));
    for (const { edge, stateA, stateB, column } of ways) {
      if (isUsed(column)) isInUse[edge.a][stateA] = isInUse[edge.b][stateB] = 1;
    }
    const parents = this.partition.split(isInUse);
    this.sectorCuts.split(parents);
    for (const edge of this.edges) edge.ways.clear();
    const partsOf = (node: number, state: number): number[] => [
      ...new Set([parents[node].indexOf(state), parents[node].lastIndexOf(state)]),
    ];
    const replaced: Column[] = [];
    for (const [rank, { edge, isBackwards, column, ...old }] of ways.entries()) {
      const parts = partsOf(edge.a, old.stateA).flatMap((stateA) =>
        partsOf(edge.b, old.stateB).map((stateB) => ({ edge, stateA, stateB, isBackwards })),
      );
      if (parts.length === 1) edge.ways.set(cellOf(sizes, parts[0]), { ...parts[0], column });
      else replaced.push(column);
      if (parts.length > 1 && isUsed(column))
        for (const part of parts) this.#addWay(part, column.value / parts.length);
      if (rank % WAYS_BETWEEN_PAUSES === 0) yield;
    }
    this.programme.delete(replaced, []);
  }

  /** Right after a solve, deletes the ways, links and cuts that have long been idle. Any can be found again. */
  tidy(): void {
    const ways = waysAlong(this.edges).map(({ column }) => column);
    const cuts = [...this.nodeCuts.all, ...this.sectorCuts.all].map(({ row }) => row);
    this.programme.deleteIdle(ways, [...this.links.rows, ...cuts]);
    for (const { ways } of this.edges) {
      for (const [cell, { column }] of ways) if (isDeleted(column)) ways.delete(cell);
    }
    for (const family of [this.links, this.nodeCuts, this.sectorCuts]) family.forgetDeleted();
  }

  dispose(): void {
    this.programme.method.dispose?.();
  }

  /** The first-order method carries on from the column's `value`. */
  #addWay(bearing: Bearing, value: number): void {
    const { edge, stateA, stateB, isBackwards } = bearing;
    const cell = cellOf(this.partition.sizes, bearing);
    if (edge.ways.has(cell)) return;
    const cost = this.partition.cost(edge.a, stateA, edge.b, stateB, isBackwards);
    if (!Number.isFinite(cost)) return;
    const entries = [...this.links.entriesOf(bearing), ...this.sectorCuts.entriesOf(bearing)];
    const column = this.programme.addColumn(cost * this.scale, NO_LIMIT, [[edge.sumRow, 1], ...entries]);
    column.value = value;
    edge.ways.set(cell, { edge, stateA, stateB, isBackwards, column });
  }

  #addEdge(a: number, b: number): Edge {
    const sumRow = this.programme.addRow(0, 0, []);
    const x = this.programme.addColumn(0, 1, [
      [sumRow, -1],
      [this.degreeRows[a], 1],
      [this.degreeRows[b], 1],
      ...this.nodeCuts.entriesOf(a, b),
    ]);
    // The first-order method then finds the edge's ways at the prices that they were added for.
    sumRow.dual = x.rows.reduce((sum, { dual }) => sum + dual, 0);
    const edge: Edge = { a, b, value: 0, x, sumRow, ways: new Map(), fixed: undefined };
    this.#edges.set(pairIndex(a, b), edge);
    this.edgesAt[a].push(edge);
    this.edgesAt[b].push(edge);
    if (this.graph.isRequired(a, b)) this.fix(edge, 1);
    return edge;
  }
}
