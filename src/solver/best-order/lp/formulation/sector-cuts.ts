/**
 * Sector cuts, the generalized subtour cuts of Fischetti, Salazar and Toth. Take any set of states that leaves out
 * some node altogether. A tour whose state at the `inner` node is inside the set crosses its border twice:
 *
 *   z(border) ≥ z(ends at the inner node, inside)
 */
import { type Entries, isDeleted, type Programme, type Row } from '../methods/programme.ts';
import { type Bearing, type Edge, entriesAlong, waysAlong } from './edge-columns.ts';

export interface SectorCut {
  /** For each node with a state in the set, a 1 for each of those that are. */
  inside: Map<number, Uint8Array>;
  inner: number;
}

export interface SectorCutRow extends SectorCut {
  row: Row;
}

/** What a way's end inside the set adds to the cut's left side. A way with both ends inside adds 2 less. */
export const worthOfEnd = ({ inner }: SectorCut, node: number): number => (node === inner ? 0 : 1);

function coefficientOf(cut: SectorCut, way: Bearing): number {
  const { a, b } = way.edge;
  const hasA = cut.inside.get(a)?.[way.stateA] ?? 0;
  const hasB = cut.inside.get(b)?.[way.stateB] ?? 0;
  return hasA * worthOfEnd(cut, a) + hasB * worthOfEnd(cut, b) - 2 * hasA * hasB;
}

export class SectorCuts {
  all: SectorCutRow[] = [];
  #at: SectorCutRow[][];
  readonly #programme: Programme;
  readonly #edgesAt: Edge[][];

  constructor(programme: Programme, edgesAt: Edge[][]) {
    this.#programme = programme;
    this.#edgesAt = edgesAt;
    this.#at = edgesAt.map(() => []);
  }

  entriesOf(way: Bearing): Entries<Row> {
    const { a, b } = way.edge;
    const entries: Entries<Row> = [];
    for (const node of [a, b]) {
      for (const cut of this.#at[node]) {
        const coefficient = node === b && cut.inside.has(a) ? 0 : coefficientOf(cut, way);
        if (coefficient !== 0) entries.push([cut.row, coefficient]);
      }
    }
    return entries;
  }

  add(cut: SectorCut): void {
    const edges = new Set([...cut.inside.keys()].flatMap((node) => this.#edgesAt[node]));
    const entries = entriesAlong(waysAlong([...edges]), (way) => coefficientOf(cut, way));
    const added = { ...cut, row: this.#programme.addRow(0, Number.POSITIVE_INFINITY, entries) };
    this.all.push(added);
    for (const node of cut.inside.keys()) this.#at[node].push(added);
  }

  /** Each part of a split sector stays on the side that the whole was on. */
  split(parents: Int32Array[]): void {
    for (const { inside } of this.all) {
      for (const [node, states] of inside)
        inside.set(
          node,
          Uint8Array.from(parents[node], (parent) => states[parent]),
        );
    }
  }

  forgetDeleted(): void {
    const kept = (cuts: SectorCutRow[]): SectorCutRow[] => cuts.filter(({ row }) => !isDeleted(row));
    this.all = kept(this.all);
    this.#at = this.#at.map(kept);
  }
}
