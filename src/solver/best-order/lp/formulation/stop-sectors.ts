import { addSectors, noSectors, type Sectors, sectorMax, sectorMin } from '../../../../geometry/sectors.ts';
import { equalSectors, type Stop } from '../../../model/stop.ts';

/** The steps from `first` up to `end`, counted through both of a stop's wedges. */
type Run = [first: number, end: number];

/** A first, wide sector, and the parts that it has been split into. */
interface Block {
  parts: Sectors;
  /** The stop's first state in the block, and that after its last. */
  firstState: number;
  endState: number;
}

interface Fineness {
  /** Each wedge is measured in this many equal steps, and every sector is a run of whole steps. */
  steps: number;
  blocks: number;
  /** The spans between the knots of a wedge's tents. */
  spans: number;
}

/** One stop's sectors, which can be split. */
export class StopSectors {
  /** The blocks, each as one sector. */
  readonly whole: Sectors;
  blocks: Block[] = [];
  /**
   * Each state's place on a line, counted in spans. Nearby headings in one gear lie near each other, and another
   * wedge or gear lies further off than any tent reaches.
   */
  places = new Float64Array(0);
  readonly #wedges: Sectors;
  readonly #gears: number;
  readonly #fineness: Fineness;
  /** By block. */
  #runs: Run[][];

  constructor(stop: Stop, gears: number, fineness: Fineness) {
    const { steps, blocks } = fineness;
    this.#wedges = equalSectors(stop, 1);
    this.#gears = gears;
    this.#fineness = fineness;
    const markOf = (block: number): number => Math.round((block * steps) / blocks);
    this.#runs = Array.from({ length: blocks * this.#wedges.starts.length }, (_, block) => [
      [markOf(block), markOf(block + 1)],
    ]);
    this.whole = this.#sectorsOf(this.#runs.flat());
    this.#layOut();
  }

  /** The whole places that any state can come near, however the sectors are split. */
  get knots(): number[] {
    const { spans } = this.#fineness;
    const knots: number[] = [];
    for (let gear = 0; gear < this.#gears; gear++) {
      for (const wedge of this.#wedges.starts.keys())
        for (let span = 0; span <= spans; span++) knots.push(this.#firstPlace(gear, wedge) + span);
    }
    return knots;
  }

  /** Halves the sectors picked, where they have steps to spare. Returns for each state the one that it was part of. */
  split(isPicked: (sector: number) => boolean): Int32Array {
    const parents: number[] = [];
    let sector = -1;
    const partsOf = ([first, end]: Run): Run[] => {
      const middle = (first + end) >> 1;
      const parts: Run[] =
        isPicked(++sector) && middle > first
          ? [
              [first, middle],
              [middle, end],
            ]
          : [[first, end]];
      for (let state = 0; state < parts.length * this.#gears; state++)
        parents.push(sector * this.#gears + (state % this.#gears));
      return parts;
    };
    this.#runs = this.#runs.map((runs) => runs.flatMap(partsOf));
    if (parents.length > this.places.length) this.#layOut();
    return Int32Array.from(parents);
  }

  #firstPlace(gear: number, wedge: number): number {
    return (2 * gear + wedge) * (this.#fineness.spans + 2);
  }

  #layOut(): void {
    const { steps, spans } = this.#fineness;
    const places: number[] = [];
    this.blocks = this.#runs.map((runs) => {
      const firstState = places.length;
      for (const [first, end] of runs) {
        const wedge = Math.floor(first / steps);
        const along = steps > 1 ? ((first + end - 1) / 2 - wedge * steps) / (steps - 1) : 0;
        for (let gear = 0; gear < this.#gears; gear++)
          places.push(this.#firstPlace(gear, wedge) + along * spans);
      }
      return { parts: this.#sectorsOf(runs), firstState, endState: places.length };
    });
    this.places = Float64Array.from(places);
  }

  #sectorsOf(runs: Run[]): Sectors {
    const { steps } = this.#fineness;
    const sectors = noSectors();
    for (const [first, end] of runs) {
      const wedge = Math.floor(first / steps);
      const [min, max] = [sectorMin(this.#wedges, wedge), sectorMax(this.#wedges, wedge)];
      const angleAt = (step: number): number => (step === steps ? max : min + ((max - min) * step) / steps);
      addSectors(sectors, angleAt(first - wedge * steps), angleAt(end - wedge * steps), 1);
    }
    return sectors;
  }
}
