import { drive, type Point, type Pose } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import { routePieces } from '../result/route-pieces.ts';
import type { Scene } from '../scene/scene.ts';
import { cornersAt, standingPose } from './body-outline.ts';
import { cornersOfBox, zoneBox } from './trace-zone.ts';
import { distanceBetween } from './view.ts';

export interface Bounds {
  centre: Point;
  width: number;
  height: number;
}

export function boundsOf(points: readonly Point[]): Bounds {
  if (points.length === 0) return { centre: { x: 0, y: 0 }, width: 0, height: 0 };
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return {
    centre: { x: (left + right) / 2, y: (bottom + top) / 2 },
    width: right - left,
    height: top - bottom,
  };
}

/** Enough points of both routes to frame them: arcs bulge beyond the waypoints. */
export function routeOutline({ legs, relaxedLegs, turningRadius }: Result): Pose[] {
  return routePieces([...legs, ...relaxedLegs], turningRadius).flatMap(({ start, segment }) => {
    const parts = segment.steer === 'straight' ? 1 : Math.ceil((8 * segment.length) / turningRadius);
    return Array.from({ length: parts }, (_, part) =>
      drive(start, segment, turningRadius, (segment.length * (part + 1)) / parts),
    );
  });
}

/** The scale at which the bounds fill a box of pixels. A lone point gets room for a few turns. */
export function scaleToFit(bounds: Bounds, width: number, height: number, turningRadius: number): number {
  const scale = Math.min(width / bounds.width, height / bounds.height);
  return scale < 1e30 ? scale : Math.min(width, height) / (10 * turningRadius);
}

/** A site is framed along with the route while that leaves the route at least this share of the frame. */
const LEAST_ROUTE_SHARE = 1 / 4;

/** Of a wider site, the frame takes in the zones that lie within this share of the route's size around it. */
const NEAR_SHARE = 1 / 8;

const sizeOf = ({ width, height }: Bounds): number => Math.max(width, height);

/** What a view or a figure should frame: the waypoints, the route if it is known, the body on both, and the zones near them. */
export function subjectBounds(scene: Scene, result?: Result): Bounds {
  const { waypoints, body } = scene;
  const poses = [
    ...waypoints.map((_, index) => standingPose(waypoints, index, result)),
    ...(result ? routeOutline(result) : []),
  ];
  const points = body ? poses.flatMap((pose) => cornersAt(pose, body)) : poses;
  const route = boundsOf(points);
  const zones = [...(scene.boundary ? [{ polygon: scene.boundary }] : []), ...(scene.obstacles ?? [])];
  const boxes = zones.map((zone) => cornersOfBox(zoneBox(zone)));
  const withZones = (isNear: (corner: Point) => boolean): Bounds =>
    boundsOf([...points, ...boxes.filter((corners) => corners.every(isNear)).flat()]);
  const widest = sizeOf(route) / LEAST_ROUTE_SHARE || Infinity;
  const site = withZones((corner) => distanceBetween(corner, route.centre) <= widest);
  if (sizeOf(site) <= widest) return site;
  const margin = NEAR_SHARE * sizeOf(route);
  return withZones(
    ({ x, y }) =>
      Math.abs(x - route.centre.x) <= route.width / 2 + margin &&
      Math.abs(y - route.centre.y) <= route.height / 2 + margin,
  );
}
