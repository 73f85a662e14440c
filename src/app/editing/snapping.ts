import { gridStep } from '../../drawing/grid-shapes.ts';
import type { View } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { tidy } from './wedge-edits.ts';

const roundTo = (value: number, step: number): number => tidy(Math.round(value / step) * step);

/** The grid's, or else the last decimal that a pixel can tell, so that placed values read well. */
const stepIn = (view: View, snaps: boolean): number =>
  snaps ? gridStep(view) : Number(`1e${Math.floor(Math.log10(1 / view.scale))}`);

export function roundPoint({ x, y }: Point, view: View, snaps = false): Point {
  return { x: roundTo(x, stepIn(view, snaps)), y: roundTo(y, stepIn(view, snaps)) };
}

/** Never to nothing. */
export const roundLength = (length: number, view: View, snaps: boolean): number =>
  Math.max(roundTo(length, stepIn(view, snaps)), stepIn(view, snaps));

export const roundDeg = (degrees: number, snaps: boolean): number => roundTo(degrees, snaps ? 15 : 1);
