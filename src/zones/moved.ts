import type { Point } from '../geometry/path.ts';
import type { Ring, Zone } from './zone.ts';

/** A change of unit or of frame: where each point goes, and what each length is multiplied by. */
export interface Move {
  place(point: Point): Point;
  factor: number;
}

export function movedZone(zone: Zone, move: Move): Zone {
  if ('circle' in zone) {
    const { x, y, radius } = zone.circle;
    return { ...zone, circle: { ...move.place({ x, y }), radius: radius * move.factor } };
  }
  const [polygon, ...holes] = [zone.polygon, ...(zone.holes ?? [])].map((ring) => movedRing(ring, move));
  return { ...zone, polygon, ...(zone.holes && { holes }) };
}

export function movedRing(ring: Ring, { place }: Move): Ring {
  return ring.map(([x, y]) => {
    const moved = place({ x, y });
    return [moved.x, moved.y];
  });
}
