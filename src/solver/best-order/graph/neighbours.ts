import type { Steps } from '../../model/steps.ts';
import type { UsedEdge } from './cuts.ts';
import type { TourGraph } from './tour-graph.ts';

const NEIGHBOURS = 9;
/** Straight-line neighbours that are ranked by their real cost. More would matter only in a very crowded scene. */
const SHORTLIST = 40;

/** Inserts a node into a short list kept in ascending order of cost. */
function keepCheapest(nodes: number[], costs: number[], limit: number, node: number, cost: number): void {
  if (nodes.length === limit && cost >= costs[limit - 1]) return;
  let place = Math.min(nodes.length, limit - 1);
  for (; place > 0 && costs[place - 1] > cost; place--) {
    nodes[place] = nodes[place - 1];
    costs[place] = costs[place - 1];
  }
  nodes[place] = node;
  costs[place] = cost;
}

/** For each node, the others that are cheapest to reach, cheapest first. Any waypoint may end an open route. */
export function* findNeighbours(graph: TourGraph): Steps<number[][]> {
  const lists: number[][] = [];
  for (let node = 0; node < graph.stops.length; node++) {
    const [shortlist, distances, nearest, floors]: number[][] = [[], [], [], []];
    for (let other = 0; other < graph.size; other++) {
      if (other !== node) keepCheapest(shortlist, distances, SHORTLIST, other, graph.distance(node, other));
    }
    for (const [place, other] of shortlist.entries()) {
      if (nearest.length === NEIGHBOURS && distances[place] >= floors[NEIGHBOURS - 1]) break;
      keepCheapest(nearest, floors, NEIGHBOURS, other, graph.floor(node, other));
    }
    lists.push(nearest);
    yield;
  }
  return graph.depot < 0 ? lists : [...lists, graph.tiedToDepot];
}

/** Each node's partners in an LP's solution, and its few nearest neighbours; cheapest first. */
export function neighboursInUse(graph: TourGraph, neighbours: number[][], used: UsedEdge[]): number[][] {
  const sets = neighbours.map((nearest) => new Set(nearest.slice(0, 4)));
  for (const { a, b } of used) {
    sets[a].add(b);
    sets[b].add(a);
  }
  return sets.map((others, node) => [...others].sort((a, b) => graph.floor(node, a) - graph.floor(node, b)));
}
