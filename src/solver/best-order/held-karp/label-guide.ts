import type { Layer } from './layer.ts';
import type { Legs } from './legs.ts';
import type { Guide, Offers } from './stepper.ts';

/**
 * Bounds the rest by the labels of a pass that ran the other way. What it has no label for lies on no route under
 * the ceiling, and is not offered.
 */
export class LabelGuide implements Guide {
  readonly #layers: Layer[];
  readonly #nodeOf: Uint8Array;
  readonly #gears: number;
  readonly #firstParts?: Int32Array;

  /** If the labels are of coarser sectors, sector i is now those from `firstParts[i]` up to `firstParts[i + 1]`. */
  constructor(layers: Layer[], { nodeOf, gears }: Legs, firstParts?: Int32Array) {
    this.#layers = layers;
    this.#nodeOf = nodeOf;
    this.#gears = gears;
    this.#firstParts = firstParts;
  }

  offer(left: number, leftCount: number, room: Float64Array, { states, rests }: Offers): number {
    const layer = this.#layers[leftCount];
    const index = layer.indexOf(left);
    if (index < 0) return 0;
    const gears = this.#gears;
    const firstParts = this.#firstParts;
    let count = 0;
    for (let label = layer.starts[index]; label < layer.starts[index + 1]; label++) {
      const state = layer.states[label];
      const sector = state >> (gears - 1);
      const first = firstParts ? firstParts[sector] : sector;
      const end = firstParts ? firstParts[sector + 1] : sector + 1;
      if (first === end || !(layer.costs[label] < room[this.#nodeOf[first * gears]])) continue;
      for (let part = first; part < end; part++) {
        states[count] = part * gears + (state & (gears - 1));
        rests[count++] = layer.costs[label];
      }
    }
    return count;
  }
}
