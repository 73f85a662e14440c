/** Finds the sector cuts that a solution breaks, by maximum flow along the ways in use. */
import type { Steps } from '../../model/steps.ts';
import { INTEGRAL } from '../graph/cuts.ts';
import { FlowNetwork } from './flow-network.ts';
import { isUsed, stateAt, waysAlong } from './formulation/edge-columns.ts';
import type { SectorCut } from './formulation/sector-cuts.ts';
import type { TourLp } from './formulation/tour-lp.ts';

/** A cut that is broken by less gains too little for the row that it takes. */
const LEAST_VIOLATION = 0.1;

/** In nodes. A cut round more makes a dense row, and is slow to find. */
const LARGEST_SURROUNDINGS = 40;

/** The solution as a network. A vertex is a run of states in use at one node, too close for links to tell apart. */
class Support {
  readonly network: FlowNetwork;
  readonly verticesAt: number[][] = [];
  readonly #nodeOf: number[] = [];
  /** By node and state. A state that is not in use goes with the nearest that is. */
  readonly #vertexOf: Int32Array[];

  constructor(lp: TourLp) {
    this.#vertexOf = lp.partition.sectors.map(({ places }, node) => {
      const ways = waysAlong(lp.edgesAt[node].filter(isUsed)).filter(({ column }) => isUsed(column));
      const used = ways.map((way) => places[stateAt(node, way)]).sort((a, b) => a - b);
      const vertices = used.map((place, rank) => {
        if (rank === 0 || place - used[rank - 1] >= 1) this.#nodeOf.push(node);
        return this.#nodeOf.length - 1;
      });
      this.verticesAt.push([...new Set(vertices)]);
      return Int32Array.from(places, (place) => vertices[nearestTo(place, used)] ?? -1);
    });
    this.network = new FlowNetwork(this.#nodeOf.length);
    for (const { edge, stateA, stateB, column } of waysAlong(lp.used)) {
      if (isUsed(column))
        this.network.join(this.#vertexOf[edge.a][stateA], this.#vertexOf[edge.b][stateB], column.value);
    }
  }

  /** The strongest cut round some vertices: its inner node is the one most inside. */
  cutAround(vertices: Int32Array): SectorCut {
    const shares = new Map<number, number>();
    for (const vertex of vertices) {
      const node = this.#nodeOf[vertex];
      shares.set(node, (shares.get(node) ?? 0) + this.network.degrees[vertex]);
    }
    const members = new Set(vertices);
    const statesInside = (node: number): Uint8Array =>
      Uint8Array.from(this.#vertexOf[node], (vertex) => Number(members.has(vertex)));
    const [inner] = [...shares].reduce((most, entry) => (entry[1] > most[1] + INTEGRAL ? entry : most));
    return { inside: new Map([...shares.keys()].map((node) => [node, statesInside(node)])), inner };
  }
}

function nearestTo(place: number, places: number[]): number {
  let nearest = 0;
  for (let rank = 1; rank < places.length; rank++) {
    if (Math.abs(places[rank] - place) < Math.abs(places[nearest] - place)) nearest = rank;
  }
  return nearest;
}

/** The first `count` nodes that the solution's edges reach from one, and those next beyond them. */
function rimAround(lp: TourLp, centre: number, count: number): number[] {
  const reached = new Set([centre]);
  let left = count;
  for (const node of reached) {
    if (left-- === 0) break;
    for (const { a, b, value } of lp.edgesAt[node]) if (value > INTEGRAL) reached.add(a + b - node);
  }
  return [...reached].slice(count);
}

/** Sends flow from each node to the rim of its surroundings, whose size is drawn at random. */
export function* findSectorCuts(lp: TourLp, random: () => number): Steps<SectorCut[]> {
  const support = new Support(lp);
  const { network, verticesAt } = support;
  const { size } = lp.graph;
  const cuts = new Map<string, SectorCut>();
  for (let node = 0; node < size; node++) {
    const rim = rimAround(
      lp,
      node,
      Math.ceil(((1 + random()) / 2) * Math.min(LARGEST_SURROUNDINGS, size - 2)),
    );
    const sinks = rim.flatMap((other) => verticesAt[other]);
    const side = sinks.length > 0 && network.bottleneck(verticesAt[node], sinks, 2 - LEAST_VIOLATION);
    if (side && side.length > 0) {
      const key = side.sort().join();
      if (!cuts.has(key)) cuts.set(key, support.cutAround(side));
    }
    if (node % 16 === 0) yield;
  }
  return [...cuts.values()].filter(({ inside }) => inside.size < size);
}
