import { toWorld } from '../../drawing/view.ts';
import { toDegrees, wrap } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { roundPoint } from '../editing/snapping.ts';
import { useTool } from '../state/tool-store.ts';
import { currentView } from '../state/view-store.ts';

export interface Pointer {
  pixel: Point;
  /** The same place in the scene. */
  point: Point;
  shift: boolean;
  /** Shift is held, or the switch that stands in for it is on. */
  snaps: boolean;
  adds: boolean;
}

/**
 * What one press does. A drag works out a draft from where it began, so the draft can be committed or
 * dropped with no help from the gesture.
 */
export interface Gesture {
  drag(pointer: Pointer): void;
  /** The pointer came up without having moved. */
  click(): void;
  /** The pointer came up after a drag, whose draft is about to be committed. */
  drop?(): void;
}

export function pointerAt(pixel: Point, shift: boolean): Pointer {
  const { snaps, picksSeveral } = useTool.getState();
  return {
    pixel,
    point: toWorld(currentView(), pixel),
    shift,
    snaps: shift || snaps,
    adds: shift || picksSeveral,
  };
}

/** Where something that is put down at the pointer lands. */
export const placeOf = ({ point, snaps }: Pointer): Point => roundPoint(point, currentView(), snaps);

/** Where a point comes to, if it moves as the pointer has since the press. */
export const carried = ({ x, y }: Point, press: Pointer, { point }: Pointer): Point => ({
  x: x + point.x - press.point.x,
  y: y + point.y - press.point.y,
});

/** Tells how far the pointer has gone around a centre since the press, in degrees, with no jump at 0°. */
export function windingAround(centre: Point, press: Pointer): (pointer: Pointer) => number {
  const angleOf = ({ point }: Pointer): number => Math.atan2(point.y - centre.y, point.x - centre.x);
  const start = angleOf(press);
  let wound = 0;
  return (pointer) => {
    wound += wrap(angleOf(pointer) - start - wound);
    return toDegrees(wound);
  };
}
