import type { Point } from '../../geometry/path.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Ring, Site, Zone } from '../../zones/zone.ts';

export type Outlines = Pick<Site, 'obstacles' | 'boundary'>;

/** The scene with every length multiplied, as for a change of unit. */
export function scaled<Given extends Scene>(scene: Given, factor: number): Given {
  const { turningRadius, cuspCost, clearance, waypoints } = scene;
  const scale = ({ x, y }: Point): Point => ({ x: x * factor, y: y * factor });
  return {
    ...scene,
    turningRadius: turningRadius * factor,
    ...(cuspCost !== undefined && { cuspCost: cuspCost * factor }),
    ...(clearance !== undefined && { clearance: clearance * factor }),
    ...movedSite(scene, scale, factor),
    waypoints: waypoints.map((waypoint) => ({ ...waypoint, ...scale(waypoint) })),
  };
}

/** The zones and the boundary with every point moved, and each circle's radius multiplied. */
export function movedSite(
  { obstacles, boundary }: Outlines,
  move: (point: Point) => Point,
  factor: number,
): Outlines {
  return {
    ...(boundary && { boundary: movedRing(boundary, move) }),
    ...(obstacles && { obstacles: obstacles.map((zone) => movedZone(zone, move, factor)) }),
  };
}

export function movedZone(zone: Zone, move: (point: Point) => Point, factor: number): Zone {
  if ('circle' in zone) {
    const { x, y, radius } = zone.circle;
    return { ...zone, circle: { ...move({ x, y }), radius: radius * factor } };
  }
  const [polygon, ...holes] = [zone.polygon, ...(zone.holes ?? [])].map((ring) => movedRing(ring, move));
  return { ...zone, polygon, ...(zone.holes && { holes }) };
}

function movedRing(ring: Ring, move: (point: Point) => Point): Ring {
  return ring.map(([x, y]) => {
    const moved = move({ x, y });
    return [moved.x, moved.y];
  });
}
