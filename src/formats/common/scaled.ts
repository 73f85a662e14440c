import type { Scene } from '../../scene/scene.ts';
import type { Ring, Zone } from '../../zones/zone.ts';

/** The scene with every length multiplied, as for a change of unit. */
export function scaled<Given extends Scene>(scene: Given, factor: number): Given {
  const { turningRadius, cuspCost, clearance, boundary, obstacles, waypoints } = scene;
  const scaleRing = (ring: Ring): Ring => ring.map(([x, y]) => [x * factor, y * factor]);
  const scaleZone = (zone: Zone): Zone => {
    if ('polygon' in zone) {
      const { polygon, holes } = zone;
      return { ...zone, polygon: scaleRing(polygon), ...(holes && { holes: holes.map(scaleRing) }) };
    }
    const { x, y, radius } = zone.circle;
    return { ...zone, circle: { x: x * factor, y: y * factor, radius: radius * factor } };
  };
  return {
    ...scene,
    turningRadius: turningRadius * factor,
    ...(cuspCost !== undefined && { cuspCost: cuspCost * factor }),
    ...(clearance !== undefined && { clearance: clearance * factor }),
    ...(boundary && { boundary: scaleRing(boundary) }),
    ...(obstacles && { obstacles: obstacles.map(scaleZone) }),
    waypoints: waypoints.map((waypoint) => ({ ...waypoint, x: waypoint.x * factor, y: waypoint.y * factor })),
  };
}
