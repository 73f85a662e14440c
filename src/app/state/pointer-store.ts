import { create } from 'zustand';
import type { Point } from '../../geometry/path.ts';
import type { Piece } from '../../result/route-pieces.ts';

/** What is under the pointer, and so what a press there would do. */
export type Target =
  | { kind: 'empty' }
  | { kind: 'dot' | 'wedge'; index: number }
  | { kind: 'edge'; index: number; side: 1 | -1 }
  | { kind: 'segment'; piece: Piece; from: number; isAtCusp: boolean }
  | { kind: 'insert'; from: number };

export interface PointerState {
  target: Target;
  /** Where the pointer is while it hovers over a segment, for the tooltip. */
  pixel: Point | null;
  isDragging: boolean;
  /** The last pointer was a finger, so handles are larger. */
  isTouch: boolean;
  /** Opposite corners of the box that is being dragged around waypoints, in pixels. */
  marquee: [Point, Point] | null;
}

export const EMPTY: Target = { kind: 'empty' };

export const usePointer = create<PointerState>(() => ({
  target: EMPTY,
  pixel: null,
  isDragging: false,
  isTouch: false,
  marquee: null,
}));

export const hoveredWaypoint = ({ target }: PointerState): number | null =>
  'index' in target ? target.index : null;

export function hover(target: Target, pixel: Point | null = null): void {
  const isSame = JSON.stringify(target) === JSON.stringify(usePointer.getState().target);
  usePointer.setState(isSame ? { pixel } : { target, pixel });
}
