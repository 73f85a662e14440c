import type { Steps } from '../../model/steps.ts';
import { lowestNode } from './frame.ts';
import type { Legs } from './legs.ts';
import { Memories } from './memories.ts';
import type { Prizes } from './prizes.ts';

const WORK_BETWEEN_PAUSES = 400_000;

/**
 * Bounds the rest of a route by the cheapest walk with as many legs, less what it earns in prizes and plus what it
 * owes. A walk keeps to one state at each visit, but may visit a node twice and skip another. Every route is a walk.
 */
export class WalkBound {
  readonly legs: Legs;
  readonly prizes: Prizes;
  readonly memories: Memories;
  /** By the visits still to come, then at `memory × states + state`: the cheapest walk to the end, less its prizes. */
  readonly rests: Float64Array[];
  /** The same at `memory × nodes + node`, for the node's best state. */
  readonly leastRests: Float64Array[];
  /** At `from × nodes + to`. */
  readonly #earned: Float64Array;
  #work = 0;

  constructor(legs: Legs, neighbours: number, prizes: Prizes) {
    this.legs = legs;
    this.prizes = prizes;
    this.#earned = new Float64Array(legs.nodes ** 2);
    this.memories = new Memories(legs, neighbours, prizes.values);
    this.rests = legs.frame.inner.map(() => new Float64Array(this.memories.count * legs.stateCount));
    this.leastRests = legs.frame.inner.map(() => new Float64Array(this.memories.count * legs.nodes));
  }

  /** Finds the cheapest walks that end in one of these states. */
  *sweep(arrivals: number[]): Steps {
    const { start, inner } = this.legs.frame;
    for (const from of [start, ...inner]) {
      for (const to of inner) this.#earned[from * this.legs.nodes + to] = this.prizes.earned(from, to);
    }
    for (let visits = 0; visits < inner.length; visits++) {
      this.rests[visits].fill(Number.POSITIVE_INFINITY);
      if (visits === 0) this.#takeLastLegs(arrivals);
      for (let place = 0; visits > 0 && place < inner.length; place++) {
        this.#stepBack(inner[place], visits);
        if (this.#work < WORK_BETWEEN_PAUSES) continue;
        this.#work = 0;
        yield;
      }
      this.#spreadOverMemories(visits);
    }
  }

  /** The cheapest whole walk from one of these states: its bound, and the nodes that it visits. */
  cheapestFrom(departures: number[]): { bound: number; visited: number[] } {
    const { stateCount, nodes, nodeOf, firstStates, costs, frame } = this.legs;
    const visited = [frame.start];
    const owed = this.prizes.owed(frame.innerSet);
    let [bound, barred, from] = [0, 0, departures];
    for (let visits = frame.inner.length - 1; visits >= 0; visits--) {
      const rests = this.rests[visits];
      let least = Number.POSITIVE_INFINITY;
      let chosen = -1;
      for (let others = frame.innerSet & ~barred; others !== 0; others &= others - 1) {
        const node = lowestNode(others);
        const row = this.memories.at(node, barred) * stateCount;
        const prize = this.#earned[nodeOf[from[0]] * nodes + node];
        for (const state of from) {
          for (let to = firstStates[node]; to < firstStates[node + 1]; to++) {
            const cost = costs[state * stateCount + to] + rests[row + to] - prize;
            if (cost >= least) continue;
            least = cost;
            chosen = to;
          }
        }
      }
      if (from === departures) bound = least + owed;
      if (chosen < 0) break;
      visited.push(nodeOf[chosen]);
      barred = this.memories.barredAfter(nodeOf[chosen], barred);
      from = [chosen];
    }
    return { bound, visited };
  }

  #takeLastLegs(arrivals: number[]): void {
    const { stateCount, costs } = this.legs;
    const rests = this.rests[0].subarray(-stateCount);
    for (const arrival of arrivals) {
      for (let state = 0; state < stateCount; state++) {
        rests[state] = Math.min(rests[state], costs[state * stateCount + arrival]);
      }
    }
  }

  #stepBack(node: number, visits: number): void {
    const { stateCount, nodes, firstStates, costs } = this.legs;
    const { floors } = this.legs.forward;
    const rests = this.rests[visits];
    const later = this.rests[visits - 1];
    const leastLater = this.leastRests[visits - 1];
    const fullRow = rests.length - stateCount;
    const links = this.memories.links[node];
    const low = firstStates[node];
    const high = firstStates[node + 1];
    let work = links.length * (high - low);
    for (let index = 0; index < links.length; index++) {
      const { memory, to, nextMemory } = links[index];
      const prize = this.#earned[node * nodes + to];
      const least = leastLater[nextMemory * nodes + to] - prize;
      const row = memory * stateCount;
      const nextRow = nextMemory * stateCount;
      const first = firstStates[to];
      const end = firstStates[to + 1];
      for (let state = low; state < high; state++) {
        const atBest = floors[state * nodes + to] + least;
        if (atBest >= rests[fullRow + state] || atBest >= rests[row + state]) continue;
        let cheapest = Number.POSITIVE_INFINITY;
        for (let next = first; next < end; next++) {
          const cost = costs[state * stateCount + next] + later[nextRow + next];
          if (cost < cheapest) cheapest = cost;
        }
        if (cheapest - prize < rests[row + state]) rests[row + state] = cheapest - prize;
        work += end - first;
      }
    }
    this.#work += work;
  }

  /** A walk that is open to one memory is open to every smaller one. */
  #spreadOverMemories(visits: number): void {
    const { stateCount, nodes, nodeOf } = this.legs;
    const full = this.memories.count - 1;
    const rests = this.rests[visits];
    const leastRests = this.leastRests[visits].fill(Number.POSITIVE_INFINITY);
    for (let memory = full; memory >= 0; memory--) {
      const row = memory * stateCount;
      for (let clear = full ^ memory; clear !== 0; clear &= clear - 1) {
        const larger = (memory | (clear & -clear)) * stateCount;
        for (let state = 0; state < stateCount; state++) {
          if (rests[larger + state] < rests[row + state]) rests[row + state] = rests[larger + state];
        }
      }
      for (let state = 0; state < stateCount; state++) {
        const place = memory * nodes + nodeOf[state];
        if (rests[row + state] < leastRests[place]) leastRests[place] = rests[row + state];
      }
    }
    this.#work += 4 * rests.length;
  }
}
