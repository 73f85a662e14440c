/**
 * The linear programme of the one-in-a-set tour, restricted to the columns and rows found so far.
 *
 *   z ≥ 0        one column for each way along an edge: a sector at either end, at the table's cost
 *   x = Σ z ≤ 1  one column and row for each edge
 *   Σ x = 2      at each node
 *   link rows    an edge uses a sector at most as much as the node's other edges do together
 *   cuts         on x alone
 *
 * Without the link rows a route could arrive in one sector and leave from any other.
 * Each node may be left short of edges at a penalty, so the programme is never infeasible.
 */
import type { Highs } from 'highs';
import type { Steps } from '../../model/steps.ts';
import { type Cut, INTEGRAL, type UsedEdge } from '../graph/cuts.ts';
import type { PairTables } from '../graph/pair-tables.ts';
import { pairIndex, type TourGraph } from '../graph/tour-graph.ts';
import { type Column, type Entries, isDeleted, LpModel, type Row } from './lp-model.ts';

export interface Edge extends UsedEdge {
  x: Column;
  /** Its z columns, by their cell in the pair's table. */
  ways: Map<number, Column>;
  /** What branching has made of it. */
  fixed?: 0 | 1;
  /** Whether its end `a` and its end `b` have needed a link row. From then on they get one for each sector. */
  isLinked: [boolean, boolean];
}

/** What the programme has at one sector of one node. */
export interface Junction {
  ways: { edge: Edge; column: Column }[];
  links: { edge: Edge; row: Row }[];
}

/** Ways to add along the edge between `a` < `b`. */
export interface NewWays {
  a: number;
  b: number;
  cells: number[];
}

export interface CutRow extends Cut<Edge> {
  row: Row;
}

const NO_LIMIT = Number.POSITIVE_INFINITY;
/** A row or column that has played no part in this many solves may go. */
const MOST_IDLE_SOLVES = 30;

export class TourLp {
  readonly graph: TourGraph;
  readonly tables: PairTables;
  /** Costs are multiplied by this, so that HiGHS's tolerances suit a scene of any size. */
  readonly scale: number;
  readonly edges = new Map<number, Edge>();
  readonly degreeRows: Row[];
  readonly junctions: Junction[][];
  cuts: CutRow[] = [];

  readonly #model: LpModel;
  readonly #sumRows = new Map<Edge, Row>();
  readonly #shortfalls: Column[];
  #penalty = 1000;
  #sizeAfterTidying = 0;

  constructor(highs: Highs, graph: TourGraph, tables: PairTables, tourLength: number) {
    this.graph = graph;
    this.tables = tables;
    this.scale = (100 * graph.size) / tourLength;
    this.#model = new LpModel(highs);
    this.degreeRows = Array.from({ length: graph.size }, () => this.#model.addRow(2, 2, []));
    this.#shortfalls = this.degreeRows.map((row) =>
      this.#model.addColumn(this.#penalty, NO_LIMIT, [[row, 1]]),
    );
    this.junctions = Array.from(tables.sizes, (size) =>
      Array.from({ length: size }, () => ({ ways: [], links: [] })),
    );
  }

  get #size(): number {
    return this.#model.rowCount + this.#model.columnCount;
  }

  /** The last solution's cost, in turning radii. It is no bound: columns that are missing could lower it. */
  get objective(): number {
    let required = 0;
    for (const { fixed } of this.edges.values()) if (fixed === 1) required++;
    return (this.#model.objective + required * this.#penalty) / this.scale;
  }

  /** Solves, and returns the edges in use. */
  *solve(): Steps<Edge[]> {
    yield* this.#model.solve();
    const used: Edge[] = [];
    for (const edge of this.edges.values()) {
      edge.value = edge.x.value;
      if (edge.value > INTEGRAL) used.push(edge);
    }
    return used;
  }

  /** Fixing an edge at 1 rewards its use by the penalty, which keeps the programme feasible. */
  fix(edge: Edge, value: Edge['fixed']): void {
    if (edge.fixed === value) return;
    edge.fixed = value;
    this.#model.changeColumn(edge.x, value === 1 ? -this.#penalty : 0, value === 0 ? 0 : 1);
  }

  /** Whether the last solution chose to pay a penalty. */
  get paysPenalty(): boolean {
    if (this.#shortfalls.some(({ value }) => value > INTEGRAL)) return true;
    for (const { fixed, value } of this.edges.values()) if (fixed === 1 && value < 1 - INTEGRAL) return true;
    return false;
  }

  /** Returns false if the penalty is already as high as the LP's precision can bear. */
  raisePenalty(): boolean {
    if (this.#penalty > 1e10) return false;
    this.#penalty *= 4;
    for (const column of this.#shortfalls) this.#model.changeColumn(column, this.#penalty, NO_LIMIT);
    for (const { fixed, x } of this.edges.values())
      if (fixed === 1) this.#model.changeColumn(x, -this.#penalty, 1);
    return true;
  }

  addWays(additions: NewWays[]): void {
    this.#addEdges(additions.filter(({ a, b }) => !this.edges.has(pairIndex(a, b))));
    const toLink: [Edge, Junction][] = [];
    for (const { a, b, cells } of additions) {
      const edge = this.edges.get(pairIndex(a, b)) as Edge;
      const table = this.tables.between(a, b);
      for (const cell of cells) {
        if (edge.ways.has(cell)) continue;
        const ends = this.#endsOf(edge, cell);
        const entries: Entries<Row> = [[this.#sumRows.get(edge) as Row, 1]];
        for (const { links } of ends)
          for (const link of links) entries.push([link.row, link.edge === edge ? 1 : -1]);
        const column = this.#model.addColumn(table[cell] * this.scale, NO_LIMIT, entries);
        edge.ways.set(cell, column);
        ends.forEach((junction, end) => {
          junction.ways.push({ edge, column });
          if (edge.isLinked[end]) toLink.push([edge, junction]);
        });
      }
    }
    for (const [edge, junction] of toLink) this.#link(edge, junction);
  }

  /** Adds the link rows that the last solution breaks, and returns whether there were any. */
  addBrokenLinks(used: Edge[]): boolean {
    const rowsBefore = this.#model.rowCount;
    for (const edge of used) {
      [edge.a, edge.b].forEach((node, end) => {
        const junctions = this.junctions[node];
        if (junctions.length === 1 || !junctions.some((junction) => excessAt(junction, edge) > INTEGRAL))
          return;
        edge.isLinked[end] = true;
        for (const junction of junctions) this.#link(edge, junction);
      });
    }
    return this.#model.rowCount > rowsBefore;
  }

  addCuts(cuts: Cut<Edge>[]): void {
    for (const cut of cuts) {
      const inside = new Set(cut.nodes);
      const coefficients = new Map<Column, number>();
      for (const { a, b, x } of this.edges.values())
        if (inside.has(a) && inside.has(b)) coefficients.set(x, 1);
      for (const { x } of cut.edges) coefficients.set(x, (coefficients.get(x) ?? 0) + 1);
      this.cuts.push({ ...cut, row: this.#model.addRow(-NO_LIMIT, cut.limit, [...coefficients]) });
    }
  }

  /** Right after a solve, deletes the ways, links and cuts that have long been idle. Any can be found again. */
  tidyIfGrown(): void {
    if (this.#size <= 1.3 * this.#sizeAfterTidying + 200) return;
    const isIdle = ({ idleFor }: Column | Row): boolean => idleFor > MOST_IDLE_SOLVES;
    const junctions = this.junctions.flat();
    const columns = [...this.edges.values()].flatMap(({ ways }) => [...ways.values()]);
    const rows = [...junctions.flatMap(({ links }) => links), ...this.cuts].map(({ row }) => row);
    this.#model.deleteUnused(columns.filter(isIdle), rows.filter(isIdle));
    for (const { ways } of this.edges.values()) {
      for (const [cell, column] of ways) if (isDeleted(column)) ways.delete(cell);
    }
    for (const junction of junctions) {
      junction.ways = junction.ways.filter(({ column }) => !isDeleted(column));
      junction.links = junction.links.filter(({ row }) => !isDeleted(row));
    }
    this.cuts = this.cuts.filter(({ row }) => !isDeleted(row));
    this.#sizeAfterTidying = this.#size;
  }

  dispose(): void {
    this.#model.dispose();
  }

  #endsOf({ a, b }: Edge, cell: number): [Junction, Junction] {
    const columns = this.tables.sizes[b];
    return [this.junctions[a][Math.floor(cell / columns)], this.junctions[b][cell % columns]];
  }

  #addEdges(pairs: NewWays[]): void {
    if (pairs.length === 0) return;
    const cutsAt = cutsByNode(this.graph.size, this.cuts).map((cuts) => new Set(cuts));
    const added: Edge[] = [];
    for (const { a, b } of pairs) {
      if (this.edges.has(pairIndex(a, b))) continue;
      const around = [...cutsAt[a]].filter((cut) => cutsAt[b].has(cut)).map(({ row }) => row);
      const rows = [this.degreeRows[a], this.degreeRows[b], ...around];
      const x = this.#model.addColumn(
        0,
        1,
        rows.map((row) => [row, 1]),
      );
      const edge: Edge = { a, b, value: 0, x, ways: new Map(), fixed: undefined, isLinked: [false, false] };
      this.edges.set(pairIndex(a, b), edge);
      added.push(edge);
    }
    for (const edge of added) this.#sumRows.set(edge, this.#model.addRow(0, 0, [[edge.x, -1]]));
    for (const edge of added) if (this.graph.isRequired(edge.a, edge.b)) this.fix(edge, 1);
  }

  #link(edge: Edge, junction: Junction): void {
    const { ways, links } = junction;
    if (links.some((link) => link.edge === edge) || !ways.some((way) => way.edge === edge)) return;
    const entries: Entries<Column> = ways.map((way) => [way.column, way.edge === edge ? 1 : -1]);
    links.push({ edge, row: this.#model.addRow(-NO_LIMIT, 0, entries) });
  }
}

/** How much more an edge uses a sector than the node's other edges do. */
function excessAt({ ways }: Junction, edge: Edge): number {
  let excess = 0;
  for (const way of ways) excess += way.edge === edge ? way.column.value : -way.column.value;
  return excess;
}

export function cutsByNode(size: number, cuts: CutRow[]): CutRow[][] {
  const byNode: CutRow[][] = Array.from({ length: size }, () => []);
  for (const cut of cuts) for (const node of cut.nodes) byNode[node].push(cut);
  return byNode;
}
