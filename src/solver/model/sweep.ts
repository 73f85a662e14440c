import type { Steps } from './steps.ts';

/** A layered graph: each stop has some options, and each leg a table of costs between its two stops' options. */
export interface LayeredGraph {
  sizes: number[];
  tables: Float64Array[];
  closed: boolean;
}

export interface Choice {
  cost: number;
  /** The option taken at each stop. */
  options: number[];
}

/** Costs for each option: those of option j at stop i are at `starts[i] + j`. */
export interface SweptChoice extends Choice {
  starts: number[];
  /** Of the cheapest whole way that takes the option. */
  through: Float64Array;
  /** Of reaching the option, and of going on from it. In a closed graph, from the pivot and up to it. */
  before: Float64Array;
  after: Float64Array;
  /** Only in a closed graph. */
  pivot?: number;
}

/** A closed graph is cut open at this stop, and swept once for each of the options given. */
export interface Pivot {
  stop: number;
  options: number[];
}

/** A graph laid out from its first layer to its last. A closed one has its pivot at both ends. */
interface Layers {
  tables: Float64Array[];
  /** Where each layer begins in a flat array of costs, and where the last one ends. */
  starts: number[];
}

const FREE = -1;
const WORK_BETWEEN_PAUSES = 200_000;

export function narrowestStop(sizes: number[]): number {
  return sizes.reduce((narrowest, size, stop) => (size < sizes[narrowest] ? stop : narrowest), 0);
}

function defaultPivot({ sizes, closed }: LayeredGraph): Pivot {
  if (!closed) return { stop: 0, options: [FREE] };
  const stop = narrowestStop(sizes);
  return { stop, options: Array.from({ length: sizes[stop] }, (_, option) => option) };
}

function layOut({ sizes, tables }: LayeredGraph, first: number): Layers {
  const starts = [0];
  for (let layer = 0; layer <= tables.length; layer++) {
    starts.push(starts[layer] + sizes[(first + layer) % sizes.length]);
  }
  return { starts, tables: first === 0 ? tables : [...tables.slice(first), ...tables.slice(0, first)] };
}

function pin(costs: Float64Array, start: number, end: number, option: number): void {
  costs.fill(option === FREE ? 0 : Number.POSITIVE_INFINITY, start, end);
  if (option !== FREE) costs[start + option] = 0;
}

function sweepBackward({ tables, starts }: Layers, pinned: number, toEnd: Float64Array): void {
  pin(toEnd, starts[tables.length], starts[tables.length + 1], pinned);
  for (let leg = tables.length - 1; leg >= 0; leg--) {
    const table = tables[leg];
    const next = starts[leg + 1];
    const end = starts[leg + 2];
    for (let from = starts[leg], index = 0; from < next; from++) {
      let least = Number.POSITIVE_INFINITY;
      for (let to = next; to < end; to++, index++) {
        const cost = table[index] + toEnd[to];
        if (cost < least) least = cost;
      }
      toEnd[from] = least;
    }
  }
}

function sweepForward({ tables, starts }: Layers, pinned: number, fromStart: Float64Array): void {
  pin(fromStart.fill(Number.POSITIVE_INFINITY), 0, starts[1], pinned);
  for (let leg = 0; leg < tables.length; leg++) {
    const table = tables[leg];
    const next = starts[leg + 1];
    const end = starts[leg + 2];
    for (let from = starts[leg], index = 0; from < next; from++) {
      const before = fromStart[from];
      for (let to = next; to < end; to++, index++) {
        const cost = before + table[index];
        if (cost < fromStart[to]) fromStart[to] = cost;
      }
    }
  }
}

function cheapestStart({ starts }: Layers, toEnd: Float64Array): number {
  let best = 0;
  for (let option = 1; option < starts[1]; option++) if (toEnd[option] < toEnd[best]) best = option;
  return best;
}

/** Follows a backward sweep from one option of the pivot. */
function trace(
  layers: Layers,
  toEnd: Float64Array,
  stopCount: number,
  pivot: number,
  first: number,
): number[] {
  const { tables, starts } = layers;
  const options = new Array<number>(stopCount).fill(first);
  for (let leg = 0, option = first; leg < stopCount - 1; leg++) {
    const next = starts[leg + 1];
    const size = starts[leg + 2] - next;
    const row = option * size;
    const table = tables[leg];
    option = 0;
    for (let to = 1; to < size; to++) {
      if (table[row + to] + toEnd[next + to] < table[row + option] + toEnd[next + option]) option = to;
    }
    options[(pivot + leg + 1) % stopCount] = option;
  }
  return options;
}

function* sweep(
  graph: LayeredGraph,
  pivot: Pivot,
  afterEach?: (layers: Layers, pinned: number, toEnd: Float64Array) => void,
): Steps<Choice> {
  if (graph.sizes.length === 0) return { cost: 0, options: [] };
  const layers = layOut(graph, pivot.stop);
  const toEnd = new Float64Array(layers.starts[layers.starts.length - 1]);
  const isHeavy = graph.tables.reduce((work, table) => work + table.length, 0) > WORK_BETWEEN_PAUSES;
  let best: Choice = { cost: Number.POSITIVE_INFINITY, options: [] };
  for (const pinned of pivot.options) {
    sweepBackward(layers, pinned, toEnd);
    const first = pinned === FREE ? cheapestStart(layers, toEnd) : pinned;
    if (toEnd[first] < best.cost) {
      best = { cost: toEnd[first], options: trace(layers, toEnd, graph.sizes.length, pivot.stop, first) };
    }
    afterEach?.(layers, pinned, toEnd);
    if (isHeavy) yield;
  }
  return best;
}

/** The cheapest option at each stop, by dynamic programming. A closed graph ends on the option it began with. */
export function cheapestChoice(graph: LayeredGraph, pivot = defaultPivot(graph)): Steps<Choice> {
  return sweep(graph, pivot);
}

/** The cheapest choice, and what each option costs. An option of the pivot above `limit` counts for no other. */
export function* sweepBothWays(
  graph: LayeredGraph,
  limit: number,
  pivot = defaultPivot(graph),
): Steps<SweptChoice> {
  const { starts } = layOut(graph, pivot.stop);
  const unreached = (): Float64Array =>
    new Float64Array(starts[starts.length - 1]).fill(Number.POSITIVE_INFINITY);
  const [through, before, after, fromStart] = [unreached(), unreached(), unreached(), unreached()];
  const choice = yield* sweep(graph, pivot, (layers, pinned, toEnd) => {
    if (pinned !== FREE && toEnd[pinned] > limit) {
      through[pinned] = toEnd[pinned];
      return;
    }
    sweepForward(layers, pinned, fromStart);
    for (let index = 0; index < through.length; index++) {
      const cost = fromStart[index] + toEnd[index];
      if (cost < through[index]) through[index] = cost;
      if (fromStart[index] < before[index]) before[index] = fromStart[index];
      if (toEnd[index] < after[index]) after[index] = toEnd[index];
    }
  });
  const count = graph.sizes.length;
  // The pivot is reached at the graph's end.
  if (graph.closed) before.copyWithin(0, starts[count]);
  const startsByStop = graph.sizes.map((_, stop) => starts[(stop - pivot.stop + count) % count]);
  return {
    ...choice,
    starts: startsByStop,
    through,
    before,
    after,
    pivot: graph.closed ? pivot.stop : undefined,
  };
}
