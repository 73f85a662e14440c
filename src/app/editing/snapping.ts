import { gridStep } from '../../drawing/grid-shapes.ts';
import type { View } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { tidy } from './wedge-edits.ts';

const roundTo = (value: number, step: number): number => tidy(Math.round(value / step) * step);

/** To the grid, or else to the last decimal that a pixel can tell, so that placed values read well. */
export function roundPoint({ x, y }: Point, view: View, snaps = false): Point {
  const step = snaps ? gridStep(view) : Number(`1e${Math.floor(Math.log10(1 / view.scale))}`);
  return { x: roundTo(x, step), y: roundTo(y, step) };
}

export const roundDeg = (degrees: number, snaps: boolean): number => roundTo(degrees, snaps ? 15 : 1);
