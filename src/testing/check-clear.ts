/** The tests' own view of zones: dense samples against every edge. It shares no code with the planner. */
import assert from 'node:assert/strict';
import type { Point, Pose, Segment } from '../geometry/path.ts';
import type { Leg, Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import type { Ring, Site } from '../zones/zone.ts';
import { driveSegments, shortened } from './drive.ts';
import { collision } from './reference/body/check.mjs';

/** The distance to a ring's outline: negative inside it. */
function signedDistanceToRing(ring: Ring, { x, y }: Point): number {
  let least = Number.POSITIVE_INFINITY;
  let winding = 0;
  for (let index = 0; index < ring.length; index++) {
    const [from, to] = [ring[index], ring[(index + 1) % ring.length]];
    const [px, py, qx, qy] = [from[0] - x, from[1] - y, to[0] - x, to[1] - y];
    const area = px * qy - py * qx;
    const isBeside = px * (px - qx) + py * (py - qy) > 0 && qx * (qx - px) + qy * (qy - py) > 0;
    least = Math.min(least, isBeside ? area ** 2 / ((qx - px) ** 2 + (qy - py) ** 2) : px * px + py * py);
    if (py <= 0 && qy > 0 && area > 0) winding++;
    if (qy <= 0 && py > 0 && area < 0) winding--;
  }
  return (winding === 0 ? 1 : -1) * Math.sqrt(least);
}

/** How far a point is from the nearest zone or the boundary: negative in a zone, or outside the boundary. */
export function distanceToZones({ obstacles = [], boundary }: Site, point: Point): number {
  let least = boundary ? -signedDistanceToRing(boundary, point) : Number.POSITIVE_INFINITY;
  for (const zone of obstacles) {
    const distance =
      'circle' in zone
        ? Math.hypot(point.x - zone.circle.x, point.y - zone.circle.y) - zone.circle.radius
        : Math.max(
            signedDistanceToRing(zone.polygon, point),
            ...(zone.holes ?? []).map((hole) => -signedDistanceToRing(hole, point)),
          );
    least = Math.min(least, distance);
  }
  return least;
}

/**
 * The least distance to the zones at samples along a path. Distance changes no faster than the car moves, so samples
 * are skipped only where the clearance cannot be reached; elsewhere they are `spacing` apart.
 */
export function leastDistanceAlong(
  site: Site,
  path: { start: Pose; segments: Segment[]; radius: number },
  spacing = path.radius / 500,
): number {
  let least = Number.POSITIVE_INFINITY;
  let pose = { x: 0, y: 0, theta: path.start.theta };
  const sample = ({ x, y }: Point): number => {
    const distance = distanceToZones(site, { x: path.start.x + x, y: path.start.y + y });
    least = Math.min(least, distance);
    return distance;
  };
  for (const segment of path.segments) {
    for (let length = 0; length < segment.length; ) {
      const distance = sample(driveSegments(pose, [shortened(segment, length)], path.radius));
      length += Math.max(spacing, segment.length / 20_000, distance - (site.clearance ?? 0));
    }
    pose = driveSegments(pose, [segment], path.radius);
  }
  sample(pose);
  return least;
}

type Stretch = Pick<Leg, 'start' | 'segments'>;

/** A leg as the reference check takes it. That knows no clothoids, so of those it gets poses, a five-hundredth radius apart. */
function withoutCurves({ start, segments }: Stretch, radius: number): Stretch[] {
  if (segments.every(({ curvature }) => !curvature)) return [{ start, segments }];
  let pose = { x: 0, y: 0, theta: (start.headingDeg * Math.PI) / 180 };
  return segments.flatMap((segment) => {
    const from = pose;
    const after = (length: number): Stretch['start'] => {
      const { x, y, theta } = driveSegments(from, [shortened(segment, length)], radius);
      return { x: start.x + x, y: start.y + y, headingDeg: (theta * 180) / Math.PI };
    };
    pose = driveSegments(from, [segment], radius);
    if (!segment.curvature) return [{ start: after(0), segments: [segment] }];
    const count = Math.ceil((500 * segment.length) / radius);
    return Array.from({ length: count + 1 }, (_, part) => ({
      start: after((segment.length * part) / count),
      segments: [],
    }));
  });
}

/** Throws unless every waypoint and leg keeps the scene's clearance, with the whole body if it has one. */
export function checkClear(
  scene: Scene,
  { legs, headingsDeg = [] }: Pick<Result, 'legs'> & Partial<Result>,
): void {
  if (!scene.boundary && !scene.obstacles?.length) return;
  if (scene.body) {
    const driven = legs.flatMap((leg) => withoutCurves(leg, scene.turningRadius));
    const standing = headingsDeg.map((headingDeg, index) => ({
      start: { ...scene.waypoints[index], headingDeg },
      segments: [],
    }));
    const fault = collision(scene, [...driven, ...standing]);
    assert(fault === undefined, fault);
    return;
  }
  const { turningRadius: radius, clearance = 0 } = scene;
  const check = (distance: number, { x, y }: Point, what: string): void => {
    const rounding = 2e-9 * radius + 2e-15 * (Math.abs(x) + Math.abs(y));
    assert(distance >= clearance - rounding, `${what} is ${distance} from a zone, not ${clearance} or more`);
  };
  scene.waypoints.forEach((waypoint, index) => {
    check(distanceToZones(scene, waypoint), waypoint, `waypoint ${index}`);
  });
  legs.forEach(({ start: { x, y, headingDeg }, segments }, index) => {
    const start = { x, y, theta: (headingDeg * Math.PI) / 180 };
    check(leastDistanceAlong(scene, { start, segments, radius }), start, `leg ${index}`);
  });
}
