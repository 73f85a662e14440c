import type { Ring } from '../../zones/zone.ts';
import { areaOf, boundsOf } from './rings.ts';

/** An outline, and then its holes. */
export type Polygon = Ring[];

/** Whether a ray from the point crosses the ring an odd number of times. */
function encloses(ring: Ring, [x, y]: Ring[number]): boolean {
  let isInside = false;
  for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
    const [from, to] = [ring[before], ring[at]];
    if (from[1] > y === to[1] > y) continue;
    if (x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) isInside = !isInside;
  }
  return isInside;
}

/** A hole may touch its outline, so several of its corners are asked. */
const CORNERS_ASKED = 3;

/** Sorts loose rings into polygons. A hole is a ring inside an outline that winds the other way, and all else is an outline. */
export function nested(rings: Ring[]): Polygon[] {
  const bySize = rings
    .map((ring) => ({ ring, area: areaOf(ring), bounds: boundsOf(ring), holes: [] as Ring[] }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const outlines: typeof bySize = [];
  for (const inner of bySize) {
    const { ring, area, bounds } = inner;
    const corners = ring.filter((_, index) => index % Math.ceil(ring.length / CORNERS_ASKED) === 0);
    const outer = outlines.findLast(
      (other) =>
        other.area * area < 0 &&
        other.bounds.every((side, index) => (index < 2 ? side <= bounds[index] : side >= bounds[index])) &&
        corners.some((corner) => encloses(other.ring, corner)),
    );
    if (outer) outer.holes.push(ring);
    else outlines.push(inner);
  }
  return outlines.map(({ ring, holes }) => [ring, ...holes]);
}
