import type { Edge } from '../formulation/edge-columns.ts';
import type { TourLp } from '../formulation/tour-lp.ts';
import type { Duals } from './duals.ts';

const UNPRICED = Number.POSITIVE_INFINITY;

/** What the states of one end of a pair take off its ways. */
interface Credits {
  ofStates: Float64Array;
  /** The most in each block, by gear. */
  ofBlocks: Float64Array;
}

/** The reduced costs of one pair's ways, by cell, without the charges that all of them pay alike. */
export class PairPrices {
  /** It is exact if it is under the limit. Otherwise no way is. */
  least = 0;
  readonly #lp: TourLp;
  readonly #duals: Duals;
  readonly #directions: number;
  readonly #creditsA: Credits;
  readonly #creditsB: Credits;
  readonly #reduced: Float64Array;
  #a = 0;
  #b = 0;
  #cells = 0;
  #hasPrices = false;

  constructor(lp: TourLp, duals: Duals) {
    this.#lp = lp;
    this.#duals = duals;
    this.#directions = lp.graph.isDirected ? 2 : 1;
    const widest = Math.max(...lp.partition.sizes);
    [this.#creditsA, this.#creditsB] = [0, 1].map(() => ({
      ofStates: new Float64Array(widest),
      ofBlocks: new Float64Array(widest),
    }));
    this.#reduced = new Float64Array(this.#directions * widest * widest);
  }

  /** Prices those ways between `a` < `b` that may be under `limit`. */
  compute(a: number, b: number, edge: Edge | undefined, limit: number): void {
    const { sizes } = this.#lp.partition;
    this.#a = a;
    this.#b = b;
    this.#cells = this.#directions * sizes[a] * sizes[b];
    this.#hasPrices = false;
    this.least = UNPRICED;
    for (let direction = 0; direction < this.#directions; direction++) {
      this.#storeCredits(a, edge, direction === 1, this.#creditsA);
      this.#storeCredits(b, edge, direction === 0, this.#creditsB);
      this.#priceBlocksUnder(limit, direction === 1);
    }
    if (this.least < limit && this.#addTolls()) this.least = this.#leastOfAll();
  }

  leastAmong(cells: Iterable<number>): number {
    let least = UNPRICED;
    if (this.#hasPrices) for (const cell of cells) least = Math.min(least, this.#reduced[cell]);
    return least;
  }

  /** The cheapest cell near each knot of either end, where it is below `limit`; cheapest first. */
  cellsBelow(limit: number): number[] {
    const { sectors } = this.#lp.partition;
    const [placesA, placesB] = [sectors[this.#a].places, sectors[this.#b].places];
    const reduced = this.#reduced;
    const cheapest: number[] = [];
    const offer = (place: number, side: number, cell: number): void => {
      const key = 4 * Math.round(place) + side;
      if (cheapest[key] === undefined || reduced[cell] < reduced[cheapest[key]]) cheapest[key] = cell;
    };
    for (let direction = 0, cell = 0; direction < this.#directions; direction++) {
      for (let row = 0; row < placesA.length; row++) {
        for (let column = 0; column < placesB.length; column++, cell++) {
          if (reduced[cell] >= limit) continue;
          offer(placesA[row], direction, cell);
          offer(placesB[column], 2 + direction, cell);
        }
      }
    }
    return [...new Set(Object.values(cheapest))].sort((first, second) => reduced[first] - reduced[second]);
  }

  #storeCredits(
    node: number,
    edge: Edge | undefined,
    arrives: boolean,
    { ofStates, ofBlocks }: Credits,
  ): void {
    this.#duals.storeCredits(node, edge, arrives, ofStates);
    const { blocks } = this.#lp.partition.sectors[node];
    const gears = this.#lp.graph.gearsAt(node);
    for (let block = 0; block < blocks.length; block++) {
      const { firstState, endState } = blocks[block];
      for (let gear = 0; gear < gears; gear++) {
        let most = Number.NEGATIVE_INFINITY;
        for (let state = firstState + gear; state < endState; state += gears)
          if (ofStates[state] > most) most = ofStates[state];
        ofBlocks[block * gears + gear] = most;
      }
    }
  }

  #priceBlocksUnder(limit: number, isBackwards: boolean): void {
    const { graph, partition } = this.#lp;
    const [a, b] = [this.#a, this.#b];
    const table = isBackwards ? partition.blockTables.between(b, a) : partition.blockTables.between(a, b);
    const [rows, columns] = [partition.blockTables.sizes[a], partition.blockTables.sizes[b]];
    const [gearsA, gearsB] = [graph.gearsAt(a), graph.gearsAt(b)];
    const [creditsA, creditsB] = [this.#creditsA.ofBlocks, this.#creditsB.ofBlocks];
    for (let firstRow = 0; firstRow < rows; firstRow += gearsA) {
      for (let firstColumn = 0; firstColumn < columns; firstColumn += gearsB) {
        let isUnder = false;
        for (let row = firstRow; row < firstRow + gearsA; row++) {
          for (let column = firstColumn; column < firstColumn + gearsB; column++)
            isUnder ||= table[row * columns + column] - creditsA[row] - creditsB[column] < limit;
        }
        if (isUnder) this.#priceParts(firstRow / gearsA, firstColumn / gearsB, isBackwards);
      }
    }
  }

  #priceParts(blockA: number, blockB: number, isBackwards: boolean): void {
    const { partition } = this.#lp;
    const [a, b, reduced] = [this.#a, this.#b, this.#reduced];
    if (!this.#hasPrices) reduced.fill(UNPRICED, 0, this.#cells);
    this.#hasPrices = true;
    const table = partition.partsTable(a, blockA, b, blockB, isBackwards);
    const [rows, columns] = [partition.sectors[a].blocks[blockA], partition.sectors[b].blocks[blockB]];
    const [creditsA, creditsB] = [this.#creditsA.ofStates, this.#creditsB.ofStates];
    let { least } = this;
    for (let row = rows.firstState, entry = 0; row < rows.endState; row++) {
      const first = ((isBackwards ? partition.sizes[a] : 0) + row) * partition.sizes[b];
      for (let column = columns.firstState; column < columns.endState; column++) {
        const cost = table[entry++] - creditsA[row] - creditsB[column];
        reduced[first + column] = cost;
        if (cost < least) least = cost;
      }
    }
    this.least = least;
  }

  /** Charges the ways that have both ends inside a sector cut, and returns whether there were any. */
  #addTolls(): boolean {
    const [a, b, reduced] = [this.#a, this.#b, this.#reduced];
    const { sizes } = this.#lp.partition;
    let hasTolls = false;
    for (const { amount, states, whole } of this.#duals.tollsAt[b]) {
      const rows = states.get(a);
      if (!rows || (whole.has(a) && whole.has(b))) continue;
      const columns = states.get(b) as number[];
      hasTolls = true;
      for (let direction = 0; direction < this.#directions; direction++) {
        for (const row of rows) {
          const first = (direction * sizes[a] + row) * sizes[b];
          for (let place = 0; place < columns.length; place++) reduced[first + columns[place]] += amount;
        }
      }
    }
    return hasTolls;
  }

  #leastOfAll(): number {
    const reduced = this.#reduced;
    let least = UNPRICED;
    for (let cell = 0; cell < this.#cells; cell++) if (reduced[cell] < least) least = reduced[cell];
    return least;
  }
}
