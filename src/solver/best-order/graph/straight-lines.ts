/** A first order and a first bound from straight-line distances, which need no tables. */
import type { TourGraph } from './tour-graph.ts';

/** The order that always drives to the nearest waypoint left, keeping a required last one for the end. */
export function nearestNeighbourOrder(graph: TourGraph): number[] {
  const order = [...graph.stops.keys()];
  const end = graph.tiedToDepot.length === 2 ? order.length - 1 : order.length;
  for (let place = 1; place < end; place++) {
    let nearest = place;
    let least = Number.POSITIVE_INFINITY;
    for (let other = place; other < end; other++) {
      const distance = graph.distance(order[place - 1], order[other]);
      if (distance < least) [nearest, least] = [other, distance];
    }
    [order[place], order[nearest]] = [order[nearest], order[place]];
  }
  return order;
}

export function straightLength(graph: TourGraph, order: number[]): number {
  const tour = graph.tourOf(order);
  return tour.reduce(
    (length, node, place) => length + graph.distance(node, tour[(place + 1) % tour.length]),
    0,
  );
}

/** The length of a minimum spanning tree of the waypoints. Every route contains a spanning tree. */
export function spanningTreeLength(graph: TourGraph): number {
  const outside = [...graph.stops.keys()].slice(1);
  const reach = new Float64Array(graph.size).fill(Number.POSITIVE_INFINITY);
  let length = 0;
  for (let joined = 0; outside.length > 0; ) {
    let nearest = 0;
    for (let place = 0; place < outside.length; place++) {
      const node = outside[place];
      reach[node] = Math.min(reach[node], graph.distance(joined, node));
      if (reach[node] < reach[outside[nearest]]) nearest = place;
    }
    [joined] = outside.splice(nearest, 1);
    length += reach[joined];
  }
  return length;
}
