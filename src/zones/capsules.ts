/**
 * Zones are never offset or merged. Each edge, and each circle's centre, is a capsule: a segment, with a distance
 * to keep from it. A path that starts outside every zone and clears every capsule stays outside.
 */
import type { Point } from '../geometry/path.ts';
import { clearanceFloor, type Floor, type Span, sizeOf } from './least-clearance.ts';
import type { Ring, Site } from './zone.ts';

/** A capsule runs from A to B. The ring's vertex before A shapes the corner at A. A circle has all three the same. */
export const AX = 0;
export const AY = 1;
export const BX = 2;
export const BY = 3;
export const KEEP = 4;
export const BEFORE_X = 5;
export const BEFORE_Y = 6;
export const OUTLINE = 7;
export const STRIDE = 8;

/** What a capsule is part of. */
export interface Outline {
  /** An index into `obstacles`. */
  zone: number | 'boundary';
  isHole: boolean;
}

export interface Capsules {
  /** `STRIDE` numbers each, in turning radii from the origin. */
  values: Float64Array;
  outlines: Outline[];
  /** As asked for, or the floor if that is more. */
  clearance: number;
  floor: Floor;
}

/** A site, with the places between which routes are sought if they are known. */
export type VisitedSite = Site & { waypoints?: Point[] };

export function capsulesOf(site: VisitedSite, radius: number, origin: Point): Capsules {
  const values = new Float64Array(STRIDE * vertexCount(site));
  const outlines: Outline[] = [];
  const spans: Span[] = [];
  let at = 0;

  const addRing = (ring: Ring, outline: Outline, keep = 0): void => {
    const first = at;
    const points = withoutRepeats(ring);
    points.forEach((point, index) => {
      const before = points[index === 0 ? points.length - 1 : index - 1];
      const after = points[index === points.length - 1 ? 0 : index + 1];
      values[at + AX] = (point[0] - origin.x) / radius;
      values[at + AY] = (point[1] - origin.y) / radius;
      values[at + BX] = (after[0] - origin.x) / radius;
      values[at + BY] = (after[1] - origin.y) / radius;
      values[at + KEEP] = keep;
      values[at + BEFORE_X] = (before[0] - origin.x) / radius;
      values[at + BEFORE_Y] = (before[1] - origin.y) / radius;
      values[at + OUTLINE] = outlines.length;
      at += STRIDE;
    });
    outlines.push(outline);
    spans.push(spanOf(values, first, at));
  };

  if (site.boundary) addRing(site.boundary, { zone: 'boundary', isHole: false });
  site.obstacles?.forEach((shape, zone) => {
    if ('circle' in shape) {
      const { x, y, radius: size } = shape.circle;
      addRing([[x, y]], { zone, isHole: false }, size / radius);
    } else {
      addRing(shape.polygon, { zone, isHole: false });
      for (const hole of shape.holes ?? []) addRing(hole, { zone, isHole: true });
    }
  });
  const reach = (site.waypoints ?? []).reduce(
    (most, { x, y }) => Math.max(most, sizeOf({ x: x - origin.x, y: y - origin.y })),
    0,
  );
  const floor = clearanceFloor(reach / radius, spans);
  const clearance = Math.max((site.clearance ?? 0) / radius, floor.least);
  for (let capsule = 0; capsule < at; capsule += STRIDE) values[capsule + KEEP] += clearance;
  return { values: values.subarray(0, at), outlines, clearance, floor };
}

function spanOf(values: Float64Array, first: number, end: number): Span {
  let squared = Number.POSITIVE_INFINITY;
  let furthest = 0;
  for (let at = first; at < end; at += STRIDE) {
    const x = values[at + AX];
    const y = values[at + AY];
    squared = Math.min(squared, squaredToSegment(-x, -y, values[at + BX] - x, values[at + BY] - y));
    furthest = Math.max(furthest, Math.abs(x) + Math.abs(y));
  }
  const keep = values[first + KEEP];
  return { nearest: Math.sqrt(squared) - keep, furthest: furthest + keep };
}

/** A circle counts as one. */
function vertexCount({ boundary = [], obstacles = [] }: Site): number {
  let count = boundary.length;
  for (const zone of obstacles) {
    count += 'circle' in zone ? 1 : zone.polygon.length;
    if ('holes' in zone) for (const hole of zone.holes ?? []) count += hole.length;
  }
  return count;
}

/** The ring without any point that is the same as the next, as a closing point is. */
export function withoutRepeats(ring: Ring): Ring {
  const points = ring.filter((point, index) => {
    const next = ring[index === ring.length - 1 ? 0 : index + 1];
    return point[0] !== next[0] || point[1] !== next[1];
  });
  return points.length > 0 ? points : ring.slice(0, 1);
}

/** How far along the segment from the origin to (ex, ey) the point nearest to (x, y) lies, from 0 to 1. */
export function nearestShare(x: number, y: number, ex: number, ey: number): number {
  const along = x * ex + y * ey;
  if (along <= 0) return 0;
  const squared = ex * ex + ey * ey;
  return along >= squared ? 1 : along / squared;
}

/** The squared distance from (x, y) to the segment from the origin to (ex, ey). */
export function squaredToSegment(x: number, y: number, ex: number, ey: number): number {
  const share = nearestShare(x, y, ex, ey);
  const dx = x - share * ex;
  const dy = y - share * ey;
  return dx * dx + dy * dy;
}
