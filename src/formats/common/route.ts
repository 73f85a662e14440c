import type { Point } from '../../geometry/path.ts';
import type { Result } from '../../result/result.ts';
import { type Sample, sampleRoute } from '../../result/sample-route.ts';
import type { Origin, Scene } from '../../scene/scene.ts';

/** What a writer is given. */
export interface Route {
  scene: Scene;
  result: Result;
  /** The largest distance between sampled poses. */
  step: number;
  /** Nav2's, in metres. */
  goalTolerance: number;
}

export interface RouteOnEarth extends Route {
  /** Rounded to 8 decimals, which is about a millimetre. */
  locate(point: Point): Origin;
}

export interface Stop extends Point {
  name?: string;
  headingDeg: number;
}

/** The waypoints in visiting order, each with the heading driven there. */
export function stopsOf({ scene, result }: Route): Stop[] {
  return result.order.map((index) => {
    const { x, y, name } = scene.waypoints[index];
    return { x, y, name, headingDeg: result.headingsDeg[index] };
  });
}

/** A lone waypoint has no route, but still has its pose. */
export function samplesOf(route: Route): Sample[] {
  const samples = sampleRoute(route.result, route.step);
  if (samples.length > 0) return samples;
  return stopsOf(route).map(({ x, y, headingDeg }) => ({
    distance: 0,
    x,
    y,
    headingDeg,
    curvature: 0,
    gear: 'forward',
    cusp: false,
    waypoint: 0,
  }));
}
