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
export function latticeFor(extent: Ring): Lattice {
  const [left, bottom, right, top] = boundsOf(extent);
  const scale = SPAN / (Math.max(right - left, top - bottom) || 1);
  return {
    scale,
    toPath: (ring) =>
      ring.map(([x, y]) => ({ x: Math.round((x - left) * scale), y: Math.round((y - bottom) * scale) })),
    toRing: (path) => path.map(({ x, y }) => [left + x / scale, bottom + y / scale]),
  };
}

/** In radians. No round figure's edge has this slope. */
const SLANT = 0.61;

/** Clipper may loop for ever, or lose a part, where level edges run over each other. On this lattice none is level. */
export function slantedLatticeFor(extent: Ring): Lattice {
  const turned = (ring: Ring, angle: number): Ring => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return ring.map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
  };
  const { scale, toPath, toRing } = latticeFor(turned(extent, SLANT));
  return {
    scale,
    toPath: (ring) => toPath(turned(ring, SLANT)),
    toRing: (path) => turned(toRing(path), -SLANT),
  };
}
