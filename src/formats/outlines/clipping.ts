import { difference, FillRule, intersect, type Path64 } from 'clipper2-ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { latticeFor, SPAN } from './lattice.ts';
import { Mending } from './mending.ts';
import { areaOf, boundsOf, ringOf, wound } from './rings.ts';

function ringsOf(zone: Zone): Ring[] {
  if ('circle' in zone) return [ringOf(zone.circle, 'inside')];
  return [
    wound(zone.polygon, 'counter-clockwise'),
    ...(zone.holes ?? []).map((hole) => wound(hole, 'clockwise')),
  ];
}

/** As a share of a zone's outline. Rounding to the lattice loses far less. */
const LOST_AREA = 1e-5;

/** Plain rings that together cover just what the zone does. */
export function withoutHoles(zone: Zone): Ring[] {
  const rings = ringsOf(zone);
  const pieces = cutThroughHoles(rings);
  const sum = (all: Ring[]): number => all.reduce((total, ring) => total + areaOf(ring), 0);
  if (sum(rings) - sum(pieces) <= LOST_AREA * areaOf(rings[0])) return pieces;
  // Clipper can lose an island between holes that touch. Mending parts them.
  const mended = new Mending().zone(rings);
  return mended?.flatMap(([polygon, ...holes]) => cutThroughHoles(ringsOf({ polygon, holes }))) ?? pieces;
}

/** Each cut runs north through a hole. */
function cutThroughHoles(rings: Ring[]): Ring[] {
  const { toPath, toRing, slab } = latticeFor(rings[0], rings);
  const cutUp = (paths: Path64[], left: number, right: number): Path64[] => {
    const pieces = intersect(paths, [slab(left, right)], FillRule.Positive);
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
  const [inside, rings] = [wound(boundary, 'counter-clockwise'), obstacles.flatMap(ringsOf)];
  const { toPath } = latticeFor(boundary, [inside, ...rings]);
  return difference([toPath(inside)], rings.map(toPath), FillRule.Positive).length === 0;
}

/** Whether all of a ring lies within another. */
export function liesWithin(inner: Ring, outer: Ring): boolean {
  const { toPath } = latticeFor([...inner, ...outer], [inner, outer]);
  return difference([toPath(inner)], [toPath(outer)], FillRule.NonZero).length === 0;
}
