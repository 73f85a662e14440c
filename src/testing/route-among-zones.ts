import assert from 'node:assert/strict';
import { carOf } from '../cars/car-of.ts';
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import type { Scene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { Detours } from '../solver/detours/route/detours.ts';
import { Router } from '../solver/detours/route/router.ts';
import { approx } from '../solver/given-order/approx.ts';
import { courseThrough } from '../solver/model/course.ts';
import type { Plan } from '../solver/model/plan.ts';
import { finish } from '../solver/model/steps.ts';
import { stopOf } from '../solver/model/stop.ts';
import { Reporter } from '../solver/report/reporter.ts';
import { FreeSpace } from '../zones/free-space.ts';
import { checkClear } from './check-clear.ts';
import { checkResult } from './check-result.ts';
import { randomZoneScene } from './random-zones.ts';

export interface Routing {
  detours: Detours;
  router: Router;
  /** The answer without zones, at a few sectors. */
  free: Plan;
}

/** The router alone, without the bound, at its first route in the given order. */
export function firstRouting(scene: Scene): Routing {
  const { turningRadius: radius, closed = false } = scene;
  const stops = scene.waypoints.map(stopOf);
  const course = courseThrough(stops, [...stops.keys()], { closed, radius, car: carOf(scene, radius) });
  const detours = new Detours(new FreeSpace(scene, radius, stops[0]), course.car, stops);
  const router = new Router(detours, course);
  const free = finish(approx(course, 4));
  finish(router.first(free.route.headings));
  return { detours, router, free };
}

/** Throws unless the router's route is drivable, clear, and as dear as it says. Gives its cost in the scene's unit. */
export function checkRouting(scene: Scene, { router: { route }, free }: Routing): number {
  const valid = validateScene({ ...scene, order: 'given' });
  const { result } = new Reporter(valid).report(
    { plan: { ...free, route }, phase: 'headings' },
    { status: 'running' },
    0,
  );
  checkResult(valid, result);
  checkClear(valid, result);
  const cost = result.cost ?? result.length;
  assert(
    Math.abs(route.cost * scene.turningRadius - cost) <= 1e-9 * cost,
    'the cost is not that of the legs',
  );
  return cost;
}

/** Lets the router do about this much work, at a microsecond or so each. */
export function improveBy(routing: Routing, work: number): Routing {
  const { detours, router } = routing;
  const until = detours.planner.work + work;
  while (detours.planner.work < until && !router.isSettled) finish(router.improve());
  return routing;
}

/**
 * Checks the first route and a later one on random scenes, and counts those that have a route. Only a car that cannot
 * reverse may find none without a proof. The vehicle's `cuspCost` is in turning radii.
 */
export function soakRouter(vehicle: Vehicle, firstSeed: number, lastSeed: number, work: number): number {
  let routed = 0;
  for (let seed = firstSeed; seed <= lastSeed; seed++) {
    const site = randomZoneScene(seed);
    const scene = { ...site, ...vehicle, cuspCost: (vehicle.cuspCost ?? 0) * site.turningRadius };
    try {
      const routing = firstRouting(scene);
      const first = checkRouting(scene, routing);
      assert(checkRouting(scene, improveBy(routing, work)) <= first * (1 + 1e-12), 'the route got dearer');
      routed++;
    } catch (cause) {
      const isFair = cause instanceof NoRouteError && (cause.proved || vehicle.forwardOnly);
      if (!isFair) throw new Error(`Seed ${seed} failed`, { cause });
    }
  }
  return routed;
}
