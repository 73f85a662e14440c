import { difference, FillRule, intersect, type Path64 } from 'clipper2-ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { latticeFor, SPAN } from './lattice.ts';
import { areaOf, boundsOf, ringOf, wound } from './rings.ts';

function ringsOf(zone: Zone): Ring[] {
  if ('circle' in zone) return [ringOf(zone.circle, 'inside')];
  return [
    wound(zone.polygon, 'counter-clockwise'),
    ...(zone.holes ?? []).map((hole) => wound(hole, 'clockwise')),
  ];
}

/** Plain rings that together cover just what the zone does. Each cut runs north through a hole. */
export function withoutHoles(zone: Zone): Ring[] {
  const rings = ringsOf(zone);
  const { toPath, toRing } = latticeFor(rings[0]);
  const cutUp = (paths: Path64[], left: number, right: number): Path64[] => {
    const slab = [
      { x: left, y: -1 },
      { x: right, y: -1 },
      { x: right, y: SPAN + 1 },
      { x: left, y: SPAN + 1 },
    ];
    const pieces = intersect(paths, [slab], FillRule.Positive);
    const holes = pieces
      .map((path): Ring => path.map(({ x, y }) => [x, y]))
      .filter((ring) => areaOf(ring) < 0);
    const cuts = holes
      .map(boundsOf)
      .map(([from, , to]) => Math.round((from + to) / 2))
      .filter((x) => x > left && x < right);
    if (cuts.length === 0) return pieces;
    const middle = cuts.sort((a, b) => a - b)[cuts.length >> 1];
    return [...cutUp(pieces, left, middle), ...cutUp(pieces, middle, right)];
  };
  return cutUp(rings.map(toPath), -1, SPAN + 1).map(toRing);
}

/** Whether the zones leave nothing of what is inside the boundary. */
export function isCovered(boundary: Ring, obstacles: Zone[]): boolean {
  const { toPath } = latticeFor(boundary);
  const inside = [toPath(wound(boundary, 'counter-clockwise'))];
  return difference(inside, obstacles.flatMap(ringsOf).map(toPath), FillRule.Positive).length === 0;
}

/** Whether all of a ring lies within another. */
export function liesWithin(inner: Ring, outer: Ring): boolean {
  const { toPath } = latticeFor([...inner, ...outer]);
  return difference([toPath(inner)], [toPath(outer)], FillRule.NonZero).length === 0;
}
