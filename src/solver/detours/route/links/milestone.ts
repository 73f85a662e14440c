import {
  setEndHeading,
  setOffset,
  setStartHeading,
  storeShortestLength,
} from '../../../../cars/plain/families.ts';
import type { Pose } from '../../../../geometry/path.ts';

/** In turning radii: longer than any arc, and no whole number, so that the array holds doubles from the start. */
const UNTRIED = 7.5;

/**
 * A pose that links start and end at. Nearly all of them begin and end on its two turning circles, so it remembers
 * how far each was found clear, or blocked, in each gear.
 */
export class Milestone implements Pose {
  readonly x: number;
  readonly y: number;
  readonly theta: number;
  readonly cos: number;
  readonly sin: number;
  /** For each of the four arcs: the longest known to be clear, then the shortest known to be blocked. */
  readonly arcs = [0, UNTRIED, 0, UNTRIED, 0, UNTRIED, 0, UNTRIED];

  constructor({ x, y, theta }: Pose) {
    this.x = x;
    this.y = y;
    this.theta = theta;
    this.cos = Math.cos(theta);
    this.sin = Math.sin(theta);
  }
}

/** Where an arc that leaves a milestone has its two numbers in `arcs`. */
export const arcIndex = (side: number, run: number): number => (side > 0 ? 0 : 4) + (run > 0 ? 0 : 2);

const shortest = new Float64Array(1);

/** The length for the paper's car without zones, which no link undercuts. */
export function freeLength(from: Milestone, to: Milestone): number {
  setOffset(to.x - from.x, to.y - from.y);
  setStartHeading(from.theta, from.cos, from.sin);
  setEndHeading(to.theta, to.cos, to.sin);
  storeShortestLength(shortest, 0);
  return shortest[0];
}
