import type { Point } from '../../geometry/path.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import type { Ring, Site } from '../../zones/zone.ts';
import { boundsOf } from '../outlines/rings.ts';

/** A probe may measure its way to every edge, so both the probes and that work are limited, to well under a second. */
const MAX_PROBES = 50_000;
const MAX_EDGES_MEASURED = 30_000_000;

/**
 * Whether any place inside the boundary keeps the clearance. In doubt, one does.
 * Squares are quartered until the room at each one's centre shows that no part of it has enough.
 */
export function hasRoom(boundary: Ring, { obstacles = [], clearance = 0 }: Site): boolean {
  const [left, bottom, right, top] = boundsOf(boundary);
  const size = Math.max(right - left, top - bottom);
  const space = new FreeSpace({ boundary, obstacles }, size, { x: left, y: bottom });
  const edges = obstacles.reduce(
    (sum, zone) => sum + ('circle' in zone ? 1 : zone.polygon.length),
    boundary.length,
  );
  const wanted = clearance / size;
  let probes = Math.min(MAX_PROBES, MAX_EDGES_MEASURED / edges);
  let centres: Point[] = [{ x: 0.5, y: 0.5 }];
  for (let half = 0.5; centres.length > 0; half /= 2) {
    const open: Point[] = [];
    for (const { x, y } of centres) {
      const distance = space.nearest(x, y)?.room ?? 0;
      const room = space.isFree(x, y) ? distance : -Math.abs(distance);
      if (room >= wanted || --probes < 0) return true;
      if (room + Math.SQRT2 * half < wanted) continue;
      for (const dx of [-half / 2, half / 2])
        for (const dy of [-half / 2, half / 2]) open.push({ x: x + dx, y: y + dy });
    }
    centres = open;
  }
  return false;
}
