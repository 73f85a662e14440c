import { seededRandom } from '../../../common/random.ts';
import type { Steps } from '../../model/steps.ts';
import type { Choice } from '../../model/sweep.ts';
import type { PairTables } from '../graph/pair-tables.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import { WorkingTour } from './working-tour.ts';

const LONGEST_KICKED_SLICE = 12;
const THIRD_EDGE_NEIGHBOURS = 5;
/** A vehicle's legs cost far more than their floors. A new one is taken to cost this share of the mean excess. */
const OVERHEAD_EXPECTED = 0.75;

/**
 * Iterated local search: 2-opt and 3-opt moves (Or-opt among them) over neighbour lists, scored with headings,
 * and a small random reshuffle whenever none helps. It finds good tours, and proves nothing.
 */
export class LocalSearch {
  /** For each node, those that a move may join it to; cheapest first. */
  neighbours: number[][];
  readonly #graph: TourGraph;
  readonly #tables: PairTables;
  readonly #random = seededRandom(1);
  readonly #tour: WorkingTour;
  readonly #best: WorkingTour;
  #bestCost = Number.POSITIVE_INFINITY;
  #cost = 0;
  /** What a new edge is expected to cost above its floor. */
  #overhead = 0;
  readonly #queue: number[] = [];
  readonly #isQueued: Uint8Array;

  constructor(graph: TourGraph, tables: PairTables, neighbours: number[][]) {
    this.#graph = graph;
    this.#tables = tables;
    this.neighbours = neighbours;
    [this.#tour, this.#best] = [0, 1].map(() => new WorkingTour(graph, tables));
    this.#isQueued = new Uint8Array(graph.size);
  }

  get bestCost(): number {
    return this.#bestCost;
  }

  get bestTour(): number[] {
    return [...this.#best.nodes];
  }

  /** Descends from a tour, and carries on from there if that is the best yet. */
  *startFrom(eitherWay: number[]): Steps {
    const { tour, cost, options } = yield* this.#cheaperDirection(eitherWay);
    this.#tour.set(tour, options);
    tour.forEach(this.#enqueue);
    this.#cost = cost;
    const floors = tour.reduce(
      (sum, node, place) => sum + this.#graph.floor(node, tour[(place + 1) % tour.length]),
      0,
    );
    if (this.#graph.isDirected) this.#overhead = (OVERHEAD_EXPECTED * (cost - floors)) / tour.length;
    yield* this.#descend();
  }

  /** Lets the next start lead, however poor. */
  forget(): void {
    this.#bestCost = Number.POSITIVE_INFINITY;
  }

  /** Tries so many reshuffles of the best tour. */
  *kick(count: number): Steps {
    for (let kick = 0; kick < count; kick++) {
      if (this.#reshuffle()) yield* this.#descend();
      if (kick % 8 === 0) yield;
    }
  }

  *#cheaperDirection(nodes: number[]): Steps<Choice & { tour: number[] }> {
    const choices: (Choice & { tour: number[] })[] = [];
    for (const { order } of this.#graph.coursesAlong(nodes)) {
      const tour = this.#graph.tourOf(order);
      choices.push({ tour, ...(yield* this.#tables.cheapestOptions(tour)) });
    }
    return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
  }

  readonly #enqueue = (node: number): void => {
    if (this.#isQueued[node]) return;
    this.#isQueued[node] = 1;
    this.#queue.push(node);
  };

  *#descend(): Steps {
    for (let node = this.#queue.pop(), tries = 1; node !== undefined; node = this.#queue.pop(), tries++) {
      this.#isQueued[node] = 0;
      if (this.#improveAt(node, 1) || this.#improveAt(node, -1)) this.#enqueue(node);
      if (tries % 64 === 0) yield;
    }
    if (this.#cost < this.#bestCost * (1 - 1e-9)) {
      this.#best.copyFrom(this.#tour);
      this.#bestCost = this.#cost;
    } else {
      this.#tour.copyFrom(this.#best);
      this.#cost = this.#bestCost;
    }
  }

  /** A double bridge on three short slices in a row, which no 3-opt move undoes. */
  #reshuffle(): boolean {
    const { size } = this.#graph;
    const tour = this.#tour;
    const longest = Math.min(LONGEST_KICKED_SLICE, Math.floor((size - 1) / 3));
    const [a, b, c] = [0, 1, 2].map(() => 1 + Math.floor(this.#random() * longest));
    tour.face(Math.floor(this.#random() * size), 1);
    if (![0, a, a + b, a + b + c].every((place) => tour.canCutAfter(place - 1))) return false;
    this.#cost -= tour
      .beginMove()
      .slice(a + b, a + b + c - 1)
      .slice(a, a + b - 1)
      .slice(0, a - 1)
      .weigh();
    tour.apply(this.#enqueue);
    return true;
  }

  #takeIfBetter(): boolean {
    const gain = this.#tour.weigh();
    if (!(gain > 1e-10 * this.#cost + 1e-12)) return false;
    this.#tour.apply(this.#enqueue);
    this.#cost -= gain;
    return true;
  }

  /**
   * Cuts the edge after a node, and joins its far end to a neighbour instead. A move is weighed only while the
   * edges cut cost more than those joined would at best.
   */
  #improveAt(node: number, direction: number): boolean {
    const tour = this.#tour;
    const graph = this.#graph;
    tour.face(node, direction);
    if (!tour.canCutAfter(-1)) return false;
    const loose = tour.nodeAt(0);
    const cut = tour.edgeAfter(-1);
    for (const neighbour of this.neighbours[loose]) {
      const gain = cut - this.#atBest(loose, neighbour);
      if (gain <= 0) break;
      const joined = tour.placeOf(neighbour);
      if (joined < 2 || joined === graph.size - 1) continue;
      if (tour.canCutAfter(joined - 1) && this.#cutBefore(joined, gain + tour.edgeAfter(joined - 1)))
        return true;
      if (tour.canCutAfter(joined) && this.#cutAfter(joined, gain + tour.edgeAfter(joined))) return true;
    }
    return false;
  }

  #atBest(a: number, b: number): number {
    return this.#graph.floor(a, b) + this.#overhead;
  }

  /** Whether joining the node at −1 to the one at `place` could still leave some of the gain. */
  #mayClose(place: number, gain: number): boolean {
    const a = this.#tour.nodeAt(-1);
    const b = this.#tour.nodeAt(place);
    return a !== b && this.#graph.distance(a, b) + this.#overhead < gain && this.#atBest(a, b) < gain;
  }

  /** Cutting before the joined node closes as a 2-opt move, or goes on to a third edge. */
  #cutBefore(joined: number, gain: number): boolean {
    const tour = this.#tour;
    const end = joined - 1;
    if (this.#mayClose(end, gain) && tour.beginMove().slice(end, 0) && this.#takeIfBetter()) return true;
    const loose = tour.nodeAt(end);
    const neighbours = this.neighbours[loose];
    for (let rank = 0; rank < Math.min(THIRD_EDGE_NEIGHBOURS, neighbours.length); rank++) {
      const rest = gain - this.#atBest(loose, neighbours[rank]);
      if (rest <= 0) break;
      const third = tour.placeOf(neighbours[rank]);
      if (third < end - 1) {
        if (!tour.canCutAfter(third) || !this.#mayClose(third + 1, rest + tour.edgeAfter(third))) continue;
        tour
          .beginMove()
          .slice(third + 1, end)
          .slice(third, 0);
      } else if (third > joined) {
        if (!tour.canCutAfter(third - 1) || !this.#mayClose(third - 1, rest + tour.edgeAfter(third - 1)))
          continue;
        tour
          .beginMove()
          .slice(third - 1, joined)
          .slice(0, end);
      } else {
        continue;
      }
      if (this.#takeIfBetter()) return true;
    }
    return false;
  }

  /** Cutting after the joined node leaves a loop, which a third edge must open. */
  #cutAfter(joined: number, gain: number): boolean {
    const tour = this.#tour;
    const loose = tour.nodeAt(joined + 1);
    const neighbours = this.neighbours[loose];
    for (let rank = 0; rank < Math.min(THIRD_EDGE_NEIGHBOURS, neighbours.length); rank++) {
      const rest = gain - this.#atBest(loose, neighbours[rank]);
      if (rest <= 0) break;
      const third = tour.placeOf(neighbours[rank]);
      if (
        third < joined &&
        tour.canCutAfter(third) &&
        this.#mayClose(third + 1, rest + tour.edgeAfter(third))
      ) {
        tour
          .beginMove()
          .slice(third + 1, joined)
          .slice(0, third);
        if (this.#takeIfBetter()) return true;
      }
      if (third < 1 || third > joined || !tour.canCutAfter(third - 1)) continue;
      if (this.#mayClose(third - 1, rest + tour.edgeAfter(third - 1))) {
        tour
          .beginMove()
          .slice(third - 1, 0)
          .slice(joined, third);
        if (this.#takeIfBetter()) return true;
      }
    }
    return false;
  }
}
