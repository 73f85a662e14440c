import { clamp } from '../../common/clamp.ts';
import { normalizeDeg } from '../../geometry/angles.ts';
import { type Waypoint, wedgeOf } from '../../scene/scene.ts';

/** Sums of decimals leave noise such as 0.30000000000000004, which nobody wants in a saved scene. */
export const tidy = (value: number): number => Number(value.toPrecision(15)) + 0;

const tidyDeg = (degrees: number): number => Math.round(degrees * 1e9) / 1e9;

/** Both angles are spelled out, since the meaning of each depends on whether the other is there. */
export function withWedge(waypoint: Waypoint, change: Partial<ReturnType<typeof wedgeOf>>): Waypoint {
  const { headingDeg, fovDeg } = { ...wedgeOf(waypoint), ...change };
  return {
    ...waypoint,
    headingDeg: tidyDeg(normalizeDeg(headingDeg)) % 360,
    fovDeg: tidyDeg(clamp(fovDeg, 0, 360)),
  };
}

export const isFree = (waypoint: Waypoint): boolean => wedgeOf(waypoint).fovDeg === 360;

export const freed = ({ headingDeg, fovDeg, eitherWay, ...waypoint }: Waypoint): Waypoint => waypoint;

/** A full circle would ignore the heading, so there it becomes an exact one. */
export const withHeading = (waypoint: Waypoint, headingDeg: number): Waypoint =>
  withWedge(waypoint, isFree(waypoint) ? { headingDeg, fovDeg: 0 } : { headingDeg });

export function turned(waypoint: Waypoint, byDeg: number): Waypoint {
  return withWedge(waypoint, { headingDeg: wedgeOf(waypoint).headingDeg + byDeg });
}

export function widened(waypoint: Waypoint, byDeg: number): Waypoint {
  return withWedge(waypoint, { fovDeg: wedgeOf(waypoint).fovDeg + byDeg });
}

/**
 * Turns one edge (1 is the counter-clockwise one) and leaves the other. It stops where it meets the other,
 * as an exact heading or a full circle.
 */
export function withEdgeTurned(waypoint: Waypoint, side: 1 | -1, byDeg: number): Waypoint {
  const before = wedgeOf(waypoint);
  const fovDeg = clamp(before.fovDeg + side * byDeg, 0, 360);
  return withWedge(waypoint, {
    fovDeg,
    headingDeg: before.headingDeg + (side * (fovDeg - before.fovDeg)) / 2,
  });
}
