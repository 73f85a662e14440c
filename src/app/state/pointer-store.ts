import { create } from 'zustand';
import type { Point } from '../../geometry/path.ts';
import type { Piece } from '../../result/route-pieces.ts';
import type { Zone } from '../../zones/zone.ts';
import type { Corner, ZoneId } from './zone-id.ts';

/** What is under the pointer, and so what a press there would do. */
export type Target =
  | { kind: 'empty' }
  | { kind: 'dot' | 'wedge'; index: number }
  | { kind: 'edge'; index: number; side: 1 | -1 }
  | { kind: 'segment'; piece: Piece; from: number; isAtCusp: boolean }
  | { kind: 'insert'; from: number }
  /** A grip moves the zone: its edge, or any part of a selected one. */
  | { kind: 'zone'; zone: ZoneId; isGrip: boolean }
  /** A side's `corner` is the place that a new one would take. */
  | { kind: 'corner' | 'side'; zone: ZoneId; corner: Corner }
  | { kind: 'radius'; zone: ZoneId }
  /** A handle that resizes or turns the selected zone, or the picture. */
  | { kind: 'box' };

export interface PointerState {
  target: Target;
  isDragging: boolean;
  /** The last pointer was a finger, so handles are larger. */
  isTouch: boolean;
  /** Opposite corners of the box that is being dragged around waypoints and zones, in pixels. */
  marquee: [Point, Point] | null;
  /** A zone that a drag has shaped, and that is not in the scene. */
  sketch: { zone: Zone; isRefused: boolean } | null;
  /** While Space is down, a drag pans. Once `used` so, it does not also play. */
  space: 'up' | 'down' | 'used';
}

export const EMPTY: Target = { kind: 'empty' };

export const usePointer = create<PointerState>(() => ({
  target: EMPTY,
  isDragging: false,
  isTouch: false,
  marquee: null,
  sketch: null,
  space: 'up',
}));

/** Where a mouse or a pen hovers. It has a store of its own, since it changes with every move. */
export const useMouse = create<{ pixel: Point | null; shift: boolean }>(() => ({
  pixel: null,
  shift: false,
}));

export interface ContextMenuPlace {
  target: Target;
  pixel: Point;
  point: Point;
}

export const useContextMenu = create<{ menu: ContextMenuPlace | null }>(() => ({ menu: null }));

export const closeContextMenu = (): void => useContextMenu.setState({ menu: null });

export const hoveredWaypoint = ({ target }: PointerState): number | null =>
  'index' in target ? target.index : null;

export const isSameTarget = (a: Target, b: Target): boolean => JSON.stringify(a) === JSON.stringify(b);

export function hover(target: Target): void {
  if (!isSameTarget(target, usePointer.getState().target)) usePointer.setState({ target });
}
