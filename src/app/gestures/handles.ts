import { clamp } from '../../common/clamp.ts';
import { ROOMY } from '../../drawing/crowding.ts';
import { poseOnLeg } from '../../drawing/placed-route.ts';
import { toward } from '../../drawing/shapes.ts';
import { toScreen, type View } from '../../drawing/view.ts';
import { normalizeDeg, toRadians } from '../../geometry/angles.ts';
import type { Point, Pose } from '../../geometry/path.ts';
import type { Leg } from '../../result/result.ts';
import { type Waypoint, wedgeOf } from '../../scene/scene.ts';

/** In pixels: how large a handle is drawn, how near counts as on it, and how far out the handles sit. */
export const handleSizes = (isTouch: boolean) =>
  isTouch
    ? { radius: 9, reach: 18, edges: ROOMY.wedge + 10, turn: ROOMY.wedge + 44 }
    : { radius: 5, reach: 9, edges: ROOMY.wedge, turn: ROOMY.wedge + 22 };

/** More selected waypoints than this show no handles, which would only be in the way. */
export const MOST_WITH_HANDLES = 1;

export interface WedgeHandles {
  centre: Point;
  turn: Point;
  edges: { side: 1 | -1; at: Point }[];
}

export function wedgeHandles(waypoint: Waypoint, view: View, isTouch: boolean): WedgeHandles {
  const sizes = handleSizes(isTouch);
  const centre = toScreen(view, waypoint);
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const heading = toRadians(normalizeDeg(headingDeg));
  // The edges meet at an exact heading and at a full circle, but their handles stay apart.
  const leastHalf = Math.asin(sizes.reach / sizes.edges);
  const half = clamp(toRadians(fovDeg / 2), leastHalf, Math.PI - leastHalf);
  return {
    centre,
    turn: toward(centre, heading, sizes.turn),
    edges: ([1, -1] as const).map((side) => ({
      side,
      at: toward(centre, heading + side * half, sizes.edges),
    })),
  };
}

/** Where a leg's handle for inserting a waypoint is. */
export const middleOfLeg = (leg: Leg, radius: number): Pose => poseOnLeg(leg, radius, leg.length / 2);
