import type { TourGraph } from '../../graph/tour-graph.ts';

/** The legs of a good tour, in turning radii. They set the LP's scale and fineness, and no bound rests on them. */
export interface LegSizes {
  total: number;
  /** The mean, but that a few long legs, as to a far cluster, count as short ones. */
  typical: number;
  longest: number;
  /** The median straight line. */
  spacing: number;
}

export function legSizes(graph: TourGraph, tour: number[], total: number): LegSizes {
  const sorted = (measure: (a: number, b: number) => number): number[] =>
    tour.map((node, place) => measure(node, tour[(place + 1) % tour.length])).sort((a, b) => a - b);
  const floors = sorted((a, b) => graph.floor(a, b));
  const middle = tour.length >> 1;
  const rest = floors.reduce((left, floor) => left - Math.max(0, floor - 4 * floors[middle]), total);
  return {
    total,
    typical: Math.max(rest, total / 100) / tour.length || 1,
    longest: floors[floors.length - 1],
    spacing: sorted((a, b) => graph.distance(a, b))[middle],
  };
}
