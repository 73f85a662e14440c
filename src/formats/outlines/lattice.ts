import type { Path64 } from 'clipper2-ts';
import type { Ring } from '../../zones/zone.ts';
import { boundsOf } from './rings.ts';

/** Clipper works in whole numbers, and is fastest while their products are exact. */
export const SPAN = 2 ** 25;

export interface Lattice {
  /** Steps of the lattice in a unit of length. */
  scale: number;
  toPath(ring: Ring): Path64;
  toRing(path: Path64): Ring;
}

/** The ways to Clipper's coordinates and back, for shapes about the size of this ring. */
function plainLatticeFor(extent: Ring): Lattice {
  const [left, bottom, right, top] = boundsOf(extent);
  const scale = SPAN / (Math.max(right - left, top - bottom) || 1);
  return {
    scale,
    toPath: (ring) =>
      ring.map(([x, y]) => ({ x: Math.round((x - left) * scale), y: Math.round((y - bottom) * scale) })),
    toRing: (path) => path.map(({ x, y }) => [left + x / scale, bottom + y / scale]),
  };
}

/** A drawing has few slopes that are whole numbers, and past this Clipper's products are no longer exact. */
const STEEPEST_SHEAR = 7;

/**
 * For clipping these rings. Clipper may loop for ever, or lose a part, where something meets a level edge, so the lattice is
 * then sheared until nothing does. That is exact in whole numbers, and keeps north where it is.
 */
export function latticeFor(
  extent: Ring,
  rings: Ring[],
): Lattice & { slab(left: number, right: number): Path64 } {
  const { scale, toPath, toRing } = plainLatticeFor(extent);
  const paths = rings.map(toPath);
  const sheared = (path: Path64, by: number): Path64 => path.map(({ x, y }) => ({ x, y: y + by * x }));
  let shear = 0;
  while (shear < STEEPEST_SHEAR && meetsLevelEdge(paths.map((path) => sheared(path, shear)))) shear++;
  const top = (shear + 1) * SPAN + 1;
  return {
    scale,
    toPath: (ring) => sheared(toPath(ring), shear),
    toRing: (path) => toRing(sheared(path, -shear)),
    slab: (left, right) => [
      { x: left, y: -1 },
      { x: right, y: -1 },
      { x: right, y: top },
      { x: left, y: top },
    ],
  };
}

/** Whether a level edge has a corner on it besides its own two. */
function meetsLevelEdge(paths: Path64[]): boolean {
  const corners = paths
    .flatMap((path) =>
      path.map(({ x, y }, index) => {
        const ends = [path[(index || path.length) - 1], path[(index + 1) % path.length]];
        return {
          x,
          y,
          reach: Math.max(x, ...ends.map((end) => (end.y === y ? end.x : x))),
          isEnd: ends.some((end) => end.y === y),
        };
      }),
    )
    .sort((a, b) => a.y - b.y || a.x - b.x);
  return corners.some(({ x, y, reach, isEnd }, index) => {
    const [next, second] = [corners.at(index + 1), corners.at(index + 2)];
    if (next?.y !== y) return false;
    return (next.x === x && (isEnd || next.isEnd)) || (second?.y === y && second.x <= reach);
  });
}

/** In radians. No round figure's edge has this slope. */
const SLANT = 0.61;

/** For rings that are yet to be offset, so that any of their level edges may come to meet. On this lattice none is level. */
export function slantedLatticeFor(extent: Ring): Lattice {
  const turned = (ring: Ring, angle: number): Ring => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return ring.map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
  };
  const { scale, toPath, toRing } = plainLatticeFor(turned(extent, SLANT));
  return {
    scale,
    toPath: (ring) => toPath(turned(ring, SLANT)),
    toRing: (path) => turned(toRing(path), -SLANT),
  };
}
