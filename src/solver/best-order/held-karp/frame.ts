import type { TourGraph } from '../graph/tour-graph.ts';

/** A set of nodes is one bit for each, in a small integer. */
export const MOST_WAYPOINTS = 30;

export const setOf = (nodes: number[]): number => nodes.reduce((set, node) => set | (1 << node), 0);

export const lowestNode = (set: number): number => 31 - Math.clz32(set & -set);

/** A tour as the sweep sees it: a path from `start` to `end`, through the inner nodes in any order. */
export interface Frame {
  graph: TourGraph;
  start: number;
  /** The start again, the last waypoint, or the depot. */
  end: number;
  inner: number[];
  innerSet: number;
}

/** `sizes` say how many sectors each waypoint has, in any unit. A closed tour is swept once for each at its start. */
export function frameOf(graph: TourGraph, sizes: number[]): Frame {
  const isClosed = graph.depot < 0;
  // The free gear change belongs to the first waypoint, so a car with gears starts there.
  const start = isClosed && graph.car.gears === 1 ? sizes.indexOf(Math.min(...sizes)) : 0;
  const end = isClosed ? start : (graph.tiedToDepot[1] ?? graph.depot);
  const inner = [...graph.stops.keys()].filter((node) => node !== start && node !== end);
  return { graph, start, end, inner, innerSet: setOf(inner) };
}

/** Two inner nodes, of which the sweep visits one before the other. */
export type Precedence = [earlier: number, later: number];

/**
 * The plain car's closed tour costs the same backwards, so half of the orders will do. With the start's two
 * neighbours in a good order, the reverses of the orders like it are ruled out at their first leg.
 */
export function precedenceIn({ graph, start, end, inner }: Frame, order: number[]): Precedence | undefined {
  if (!graph.car.isPlain || start !== end || inner.length < 2) return undefined;
  const place = order.indexOf(start);
  return [order[(place + 1) % order.length], order.at(place - 1) as number];
}
