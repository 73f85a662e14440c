/** The leg at hand, at unit radius, and the turning circles at its ends. */
import { direction } from '../../geometry/fast-trig.ts';
import type { Point } from '../../geometry/path.ts';
import type { Headings } from '../../geometry/sectors.ts';

/**
 * The goal's offset, then each end's heading with its cosine and sine. A free end is wanted only from THETA2 to
 * THETA2 + SPAN.
 */
export const query = new Float64Array(9);
export const [DX, DY, THETA1, COS1, SIN1, THETA2, COS2, SIN2, SPAN] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/**
 * Four numbers for each pair of circles: left-left, left-right, right-right, right-left. They are r, r² − 1, the
 * turn from the start's heading to the line of centres, and from there to the goal's. Both turns are mirrored for
 * a start to the right.
 */
export const circles = new Float64Array(16);
export const [DISTANCE, DISTANCE_EXCESS, TO_LINE, FROM_LINE] = [0, 1, 2, 3];

export function setOffset(offset: Point): void {
  query[DX] = offset.x;
  query[DY] = offset.y;
}

/** `at` is THETA1 or THETA2. */
export function setHeading(at: number, headings: Headings, index: number): void {
  query[at] = headings.angles[index];
  query[at + 1] = headings.cos[index];
  query[at + 2] = headings.sin[index];
}

/** A side of 0 is a free end, whose circle is its point. */
export function measureCircles(pair: number, firstSide: number, lastSide: number): void {
  const dx = query[DX];
  const dy = query[DY];
  const x = dx + (firstSide * query[SIN1] - lastSide * query[SIN2]);
  const y = dy - (firstSide * query[COS1] - lastSide * query[COS2]);
  const squared = x * x + y * y;
  const line = direction(y, x) || 0;
  const mirror = pair < 2 ? 1 : -1;
  circles[4 * pair + DISTANCE] = Math.sqrt(squared);
  // Multiplied out for a point near the circle, where r² − 1 would cancel to noise.
  circles[4 * pair + DISTANCE_EXCESS] =
    lastSide === 0 && firstSide !== 0 ? dx * (2 * x - dx) + dy * (2 * y - dy) : squared - 1;
  circles[4 * pair + TO_LINE] = mirror * (line - query[THETA1]);
  circles[4 * pair + FROM_LINE] = mirror * (query[THETA2] - line);
}

export function measureAllCircles(): void {
  for (let pair = 0; pair < 4; pair++) measureCircles(pair, pair < 2 ? 1 : -1, pair % 3 === 0 ? 1 : -1);
}
