import type { Frame } from './frame.ts';

/** The legs as a pass reads them: from the start to the end, or the other way. Each is paid as it is driven. */
export interface Direction {
  /** A step from state s to state t costs `costs[s × fromStride + t × toStride]`. */
  fromStride: number;
  toStride: number;
  /** At `s × nodes + node`: the cheapest step from s to any of the node's states. */
  floors: Float64Array;
}

/** The states that a route may begin and end in. A closed route has one such pair for each sector at its start. */
export interface Ends {
  departures: number[];
  arrivals: number[];
}

/** One matrix of costs between all nodes' states. State `i × gears + g` is sector i of all, in gear g. */
export class Legs {
  readonly frame: Frame;
  readonly nodes: number;
  readonly gears: number;
  readonly stateCount: number;
  /** Each node's first state, and then the count of all. */
  readonly firstStates: number[] = [0];
  readonly nodeOf: Uint8Array;
  /** A row for each state that a leg leaves. It is infinite where no table was added. */
  readonly costs: Float64Array;
  readonly forward: Direction;
  readonly backward: Direction;
  /** How many pairs of sectors the tables held. */
  cells = 0;

  /** `counts` are of each waypoint's sectors. The depot has one. */
  constructor(frame: Frame, counts: number[]) {
    this.frame = frame;
    this.nodes = frame.graph.size;
    this.gears = frame.graph.car.gears;
    for (let node = 0; node < this.nodes; node++) {
      this.firstStates.push(this.firstStates[node] + (counts[node] ?? 1) * this.gears);
    }
    const count = this.firstStates[this.nodes];
    this.stateCount = count;
    this.nodeOf = new Uint8Array(count);
    for (let node = 0; node < this.nodes; node++) this.nodeOf.fill(node, this.firstStates[node]);
    this.costs = new Float64Array(count * count).fill(Number.POSITIVE_INFINITY);
    const noFloors = (): Float64Array => new Float64Array(count * this.nodes).fill(Number.POSITIVE_INFINITY);
    this.forward = { fromStride: count, toStride: 1, floors: noFloors() };
    this.backward = { fromStride: 1, toStride: count, floors: noFloors() };
  }

  statesOf(node: number): number[] {
    const first = this.firstStates[node];
    return Array.from({ length: this.firstStates[node + 1] - first }, (_, state) => first + state);
  }

  /** A closed route must come back to the sector that it left, though in either gear. */
  allEnds(): Ends[] {
    const { start, end } = this.frame;
    const departures = this.statesOf(start);
    if (start !== end) return [{ departures, arrivals: this.statesOf(end) }];
    return Array.from({ length: departures.length / this.gears }, (_, sector) => {
      const states = departures.slice(sector * this.gears, (sector + 1) * this.gears);
      return { departures: states, arrivals: states };
    });
  }

  /** The cheapest leg from one node to another. */
  floor(from: number, to: number): number {
    let least = Number.POSITIVE_INFINITY;
    for (let state = this.firstStates[from]; state < this.firstStates[from + 1]; state++) {
      least = Math.min(least, this.forward.floors[state * this.nodes + to]);
    }
    return least;
  }

  /** The cheapest way along an order of the waypoints, if it may come back to any state of the start. */
  costAlong(order: number[]): number {
    const { start, end } = this.frame;
    const place = order.indexOf(start);
    const tour = [...order.slice(place), ...order.slice(0, place)];
    let reached = this.statesOf(start).map((state) => ({ state, cost: 0 }));
    for (const node of tour.at(-1) === end ? tour.slice(1) : [...tour.slice(1), end]) {
      reached = this.statesOf(node).map((to) => ({
        state: to,
        cost: Math.min(...reached.map(({ state, cost }) => cost + this.costs[state * this.stateCount + to])),
      }));
    }
    return Math.min(...reached.map(({ cost }) => cost));
  }

  /** Takes a leg's table between some sectors of two nodes, and for the plain car the way back too. */
  add(from: number, rows: number[], to: number, columns: number[], table: Float64Array): void {
    const { firstStates, gears } = this;
    const { isPlain } = this.frame.graph.car;
    const stateAt = (node: number, sectors: number[], place: number): number =>
      firstStates[node] + sectors[place >> (gears - 1)] * gears + (place & (gears - 1));
    for (let row = 0, cell = 0; row < rows.length * gears; row++) {
      const departure = stateAt(from, rows, row);
      for (let column = 0; column < columns.length * gears; column++, cell++) {
        const arrival = stateAt(to, columns, column);
        this.#take(departure, arrival, table, cell);
        if (isPlain) this.#take(arrival, departure, table, cell);
      }
    }
    this.cells += rows.length * columns.length;
  }

  #take(from: number, to: number, table: Float64Array, cell: number): void {
    const cost = table[cell];
    const leaving = from * this.nodes + this.nodeOf[to];
    const arriving = to * this.nodes + this.nodeOf[from];
    this.costs[from * this.stateCount + to] = cost;
    if (cost < this.forward.floors[leaving]) this.forward.floors[leaving] = cost;
    if (cost < this.backward.floors[arriving]) this.backward.floors[arriving] = cost;
  }
}
