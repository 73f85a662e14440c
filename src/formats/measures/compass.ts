import { normalizeDeg } from '../../geometry/angles.ts';

/** Turns a compass bearing (clockwise from north) into a heading (counter-clockwise from east), and back. */
export function flipCompass(degrees: number): number {
  return normalizeDeg(90 - degrees);
}
