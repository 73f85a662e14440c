import { toWorld } from '../../drawing/view.ts';
import { toDegrees, wrap } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { currentView } from '../state/view-store.ts';

export interface Pointer {
  pixel: Point;
  /** The same place in the scene. */
  point: Point;
  shift: boolean;
}

/**
 * What one press does. A drag works out a draft from where it began, so the draft can be committed or
 * dropped with no help from the gesture.
 */
export interface Gesture {
  drag(pointer: Pointer): void;
  /** The pointer came up without having moved. */
  click(): void;
}

export function pointerAt(pixel: Point, shift: boolean): Pointer {
  return { pixel, point: toWorld(currentView(), pixel), shift };
}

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
