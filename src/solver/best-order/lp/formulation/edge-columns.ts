/** The LP's columns: edges between nodes, and the ways along them. */
import { INTEGRAL, type UsedEdge } from '../../graph/cuts.ts';
import type { Column, Entries, Row } from '../methods/programme.ts';

export interface Edge extends UsedEdge {
  x: Column;
  /** Says that x is the sum of the ways. */
  sumRow: Row;
  /** By their cell. */
  ways: Map<number, EdgeColumn>;
  /** What branching has made of it. */
  fixed?: 0 | 1;
}

/** One way to drive an edge: a state at either end, and a direction if that matters. */
export interface EdgeColumn {
  edge: Edge;
  stateA: number;
  stateB: number;
  /** Whether it is driven from `b` to `a`. */
  isBackwards: boolean;
  column: Column;
}

/** A way that has no column yet. */
export type Bearing = Omit<EdgeColumn, 'column'>;

/** Ways to add along the edge between `a` < `b`. Cells count through the table from a to b, and then that back. */
export interface NewWays {
  a: number;
  b: number;
  cells: number[];
}

export const isUsed = ({ value }: { value: number }): boolean => value > INTEGRAL;

/** Whether an edge in use can be branched on. */
export const isFractional = ({ fixed, value }: Edge): boolean => fixed === undefined && value < 1 - INTEGRAL;

export function cellOf(sizes: Int32Array, { edge, stateA, stateB, isBackwards }: Bearing): number {
  return ((isBackwards ? sizes[edge.a] : 0) + stateA) * sizes[edge.b] + stateB;
}

export function bearingAt(sizes: Int32Array, edge: Edge, cell: number): Bearing {
  const row = Math.floor(cell / sizes[edge.b]);
  return {
    edge,
    stateA: row % sizes[edge.a],
    stateB: cell % sizes[edge.b],
    isBackwards: row >= sizes[edge.a],
  };
}

export const stateAt = (node: number, way: Bearing): number =>
  node === way.edge.a ? way.stateA : way.stateB;

export const arrivesAt = (node: number, way: Bearing): boolean => (node === way.edge.a) === way.isBackwards;

export function waysAlong(edges: Edge[]): EdgeColumn[] {
  const all: EdgeColumn[] = [];
  for (const { ways } of edges) for (const way of ways.values()) all.push(way);
  return all;
}

/** A new row's entries among some ways. */
export function entriesAlong(
  ways: EdgeColumn[],
  coefficientOf: (way: EdgeColumn) => number,
): Entries<Column> {
  const entries: Entries<Column> = [];
  for (const way of ways) {
    const coefficient = coefficientOf(way);
    if (coefficient !== 0) entries.push([way.column, coefficient]);
  }
  return entries;
}
