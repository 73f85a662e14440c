/** Wide paths go first, which takes far fewer. What the last leaves is negligible. */
const LEAST_ROOMS = [0.2, 0.03, 0.003];
const UNREACHED = -1;

/** An undirected network, in which flow is sent from one set of vertices to another along shortest paths. */
export class FlowNetwork {
  /** How much each vertex's own arcs can carry. */
  readonly degrees: Float64Array;
  /** Arcs 2i and 2i + 1 are the two directions of one pipe. */
  readonly #heads: number[] = [];
  readonly #capacities: number[] = [];
  readonly #nextArcs: number[] = [];
  readonly #firstArcs: Int32Array;
  #room = new Float64Array(0);
  /** What each vertex may still send if positive, or take if negative. */
  readonly #supplies: Float64Array;
  readonly #reachedBy: Int32Array;
  readonly #queue: Int32Array;
  #reached = 0;

  constructor(size: number) {
    this.degrees = new Float64Array(size);
    this.#firstArcs = new Int32Array(size).fill(-1);
    this.#supplies = new Float64Array(size);
    this.#reachedBy = new Int32Array(size).fill(UNREACHED);
    this.#queue = new Int32Array(size);
  }

  join(a: number, b: number, capacity: number): void {
    let arc = this.#firstArcs[a];
    while (arc >= 0 && this.#heads[arc] !== b) arc = this.#nextArcs[arc];
    if (arc < 0) {
      arc = this.#addArc(a, b);
      this.#addArc(b, a);
    }
    this.#capacities[arc] += capacity;
    this.#capacities[arc ^ 1] += capacity;
    this.degrees[a] += capacity;
    this.degrees[b] += capacity;
  }

  /**
   * Lets each source send, and each sink take, as much as its degree. If less than `enough` gets through, returns
   * the vertices on the sources' side of the narrowest place.
   */
  bottleneck(sources: number[], sinks: number[], enough: number): Int32Array | undefined {
    if (this.#room.length === 0) this.#room = new Float64Array(this.#capacities.length);
    this.#room.set(this.#capacities);
    const supplies = this.#supplies.fill(0);
    for (const source of sources) supplies[source] = this.degrees[source];
    for (const sink of sinks) supplies[sink] = -this.degrees[sink];
    let flow = 0;
    for (const least of LEAST_ROOMS) {
      for (let sink = this.#search(sources, least); sink >= 0; sink = this.#search(sources, least)) {
        flow += this.#sendTo(sink);
        if (flow >= enough) return undefined;
      }
    }
    return this.#queue.slice(0, this.#reached);
  }

  #addArc(tail: number, head: number): number {
    this.#nextArcs.push(this.#firstArcs[tail]);
    this.#capacities.push(0);
    this.#firstArcs[tail] = this.#heads.push(head) - 1;
    return this.#firstArcs[tail];
  }

  /** Breadth first, to the nearest sink with room. A source is reached by an arc past the last. */
  #search(sources: number[], least: number): number {
    const [queue, reachedBy, heads, room] = [this.#queue, this.#reachedBy, this.#heads, this.#room];
    while (this.#reached > 0) reachedBy[queue[--this.#reached]] = UNREACHED;
    for (const source of sources) {
      if (this.#supplies[source] < least) continue;
      reachedBy[source] = heads.length;
      queue[this.#reached++] = source;
    }
    for (let next = 0; next < this.#reached; next++) {
      const tail = queue[next];
      if (this.#supplies[tail] < -least) return tail;
      for (let arc = this.#firstArcs[tail]; arc >= 0; arc = this.#nextArcs[arc]) {
        if (room[arc] < least || reachedBy[heads[arc]] !== UNREACHED) continue;
        reachedBy[heads[arc]] = arc;
        queue[this.#reached++] = heads[arc];
      }
    }
    return -1;
  }

  #sendTo(sink: number): number {
    const [reachedBy, heads, room] = [this.#reachedBy, this.#heads, this.#room];
    let amount = -this.#supplies[sink];
    let source = sink;
    for (; reachedBy[source] < heads.length; source = heads[reachedBy[source] ^ 1])
      amount = Math.min(amount, room[reachedBy[source]]);
    amount = Math.min(amount, this.#supplies[source]);
    for (let vertex = sink; vertex !== source; vertex = heads[reachedBy[vertex] ^ 1]) {
      room[reachedBy[vertex]] -= amount;
      room[reachedBy[vertex] ^ 1] += amount;
    }
    this.#supplies[source] -= amount;
    this.#supplies[sink] += amount;
    return amount;
  }
}
