import { angleBetween, FULL_TURN, normalizeDeg, toRadians } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { addSectors, noSectors, type Sectors } from '../../geometry/sectors.ts';
import { type Waypoint, wedgeOf } from '../../scene/scene.ts';

/** A waypoint as the solver sees it: its wedge in radians. */
export interface Stop extends Point {
  centre: number;
  width: number;
  eitherWay: boolean;
  /** Among zones: the parts of the wedges in which a body fits. The search without zones never sees them. */
  free?: [min: number, max: number][];
}

/** A heading this far outside its wedge is there by rounding alone. */
const ROUNDING = 1e-13;

export function stopOf(waypoint: Waypoint): Stop {
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  return {
    x: waypoint.x,
    y: waypoint.y,
    centre: toRadians(normalizeDeg(headingDeg)),
    width: toRadians(fovDeg),
    eitherWay: waypoint.eitherWay ?? false,
  };
}

/** From one stop to another, in turning radii. */
export function offsetBetween(from: Point, to: Point, radius: number): Point {
  return { x: (to.x - from.x) / radius, y: (to.y - from.y) / radius };
}

export function allows({ centre, width, eitherWay }: Stop, heading: number): boolean {
  const away = angleBetween(heading, centre);
  return (eitherWay ? Math.min(away, Math.PI - away) : away) <= width / 2 + ROUNDING;
}

export function nearestAllowed(stop: Stop, heading: number): number {
  if (allows(stop, heading)) return heading;
  const opposite = stop.eitherWay && angleBetween(heading, stop.centre) > Math.PI / 2;
  const centre = opposite ? stop.centre + Math.PI : stop.centre;
  return centre + (Math.sin(heading - centre) < 0 ? -stop.width : stop.width) / 2;
}

/** The heading, and its opposite where that is allowed too. */
export function withOpposite(stop: Stop, heading: number): number[] {
  const opposite = heading > 0 ? heading - Math.PI : heading + Math.PI;
  return allows(stop, opposite) ? [heading, opposite] : [heading];
}

/** Whether every allowed heading's opposite is allowed. */
export const isSymmetric = (stop: Stop): boolean => stop.eitherWay || stop.width >= FULL_TURN;

/** The same allowed headings, with two wedges that overlap as one full circle. */
export function withoutOverlap(stop: Stop): Stop {
  return stop.eitherWay && stop.width >= Math.PI ? { ...stop, width: FULL_TURN, eitherWay: false } : stop;
}

/** Each wedge cut into k equal sectors. An exact heading is one sector without width. */
export function equalSectors({ centre, width, eitherWay }: Stop, k: number): Sectors {
  const count = width === 0 ? 1 : k;
  const sectors = addSectors(noSectors(), centre - width / 2, centre + width / 2, count);
  if (!eitherWay) return sectors;
  // Boundaries must ascend, so an opposite wedge that overlaps the first is listed a turn later.
  const opposite = centre + (width < Math.PI ? Math.PI : 3 * Math.PI);
  return addSectors(sectors, opposite - width / 2, opposite + width / 2, count);
}

export const sectorCount = (stop: Stop, k: number): number =>
  (stop.width === 0 ? 1 : k) * (stop.eitherWay ? 2 : 1);
