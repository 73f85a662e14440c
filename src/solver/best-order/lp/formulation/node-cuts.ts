import type { Cut } from '../../graph/cuts.ts';
import { type Column, type Entries, isDeleted, type Programme, type Row } from '../methods/programme.ts';
import type { Edge } from './edge-columns.ts';

export interface CutRow extends Cut<Edge> {
  row: Row;
}

const keyOf = ({ nodes, edges }: Cut<Edge>): string =>
  `${nodes};${edges.map(({ a, b }) => `${a}-${b}`).sort()}`;

/** With two edges at each node, a cut says that x(border) − 2 x(listed edges) is at least this. */
export const leastCrossing = ({ nodes, limit }: Cut<Edge>): number => 2 * (nodes.length - limit);

/**
 * The rows on x alone: subtour and blossom cuts, and those that forbid an order. They count the edges across
 * a set's border, which are far fewer than those inside it.
 */
export class NodeCuts {
  readonly #byKey = new Map<string, CutRow>();
  readonly #at: Set<CutRow>[];
  readonly #programme: Programme;
  readonly #edgesAt: Edge[][];
  readonly #shortfalls: Column[];

  constructor(programme: Programme, edgesAt: Edge[][], shortfalls: Column[]) {
    this.#shortfalls = shortfalls;
    this.#programme = programme;
    this.#edgesAt = edgesAt;
    this.#at = edgesAt.map(() => new Set());
  }

  get all(): CutRow[] {
    return [...this.#byKey.values()];
  }

  /** For the x of a new edge, which no cut lists by name. */
  entriesOf(a: number, b: number): Entries<Row> {
    const [atA, atB] = [this.#at[a], this.#at[b]];
    return [...atA, ...atB].filter((cut) => atA.has(cut) !== atB.has(cut)).map(({ row }) => [row, 1]);
  }

  /** Adds a cut unless it is there already. */
  add(cut: Cut<Edge>): void {
    const key = keyOf(cut);
    if (this.#byKey.has(key)) return;
    const inside = new Set(cut.nodes);
    const coefficients = new Map<Column, number>();
    for (const node of cut.nodes) {
      for (const { a, b, x } of this.#edgesAt[node]) if (!inside.has(a + b - node)) coefficients.set(x, 1);
    }
    for (const { x } of cut.edges) coefficients.set(x, (coefficients.get(x) ?? 0) - 2);
    // A node that is left short stands in for the crossings, which keeps the programme feasible.
    if (leastCrossing(cut) > 0) coefficients.set(this.#shortfalls[cut.nodes[0]], 1);
    const added = {
      ...cut,
      row: this.#programme.addRow(leastCrossing(cut), Number.POSITIVE_INFINITY, [...coefficients]),
    };
    this.#byKey.set(key, added);
    for (const node of cut.nodes) this.#at[node].add(added);
  }

  forgetDeleted(): void {
    for (const [key, cut] of this.#byKey) {
      if (!isDeleted(cut.row)) continue;
      this.#byKey.delete(key);
      for (const node of cut.nodes) this.#at[node].delete(cut);
    }
  }
}
