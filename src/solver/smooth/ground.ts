import type { Car } from '../../cars/seam/car.ts';
import type { Point, Pose } from '../../geometry/path.ts';
import { NoRouteError } from '../../result/no-route-error.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { Detours } from '../detours/route/detours.ts';
import { Router } from '../detours/route/router.ts';
import { courseThrough } from '../model/course.ts';
import type { Steps } from '../model/steps.ts';
import { Contacts } from './contacts/contacts.ts';
import { Walls } from './contacts/walls.ts';
import { type Leg, poseAfter } from './legs/leg.ts';
import { legOf } from './legs/segments.ts';
import type { Window } from './legs/window.ts';
import type { Aims } from './optimiser/optimise.ts';

/** Each wider car needs the zones in its own unit, so its radius is a power of this. */
const RADIUS_STEP = 1.2;
/** In the planner's units of work, for one rival. */
const ROUTER_WORK = 1e5;
/** Turns of improving for each leg, once the router has a route. */
const ROUTER_TURNS = 1;

/** The zones, as the smoother needs them: to test legs, to hold the optimiser, and to find other seeds. */
export class Ground {
  readonly space: FreeSpace;
  readonly #scene: ValidScene;
  readonly #walls: Walls;
  readonly #widerSpaces = new Map<number, FreeSpace>();

  constructor(scene: ValidScene) {
    this.#scene = scene;
    this.space = new FreeSpace(scene, scene.turningRadius, scene.waypoints[0]);
    this.#walls = new Walls(this.space);
    this.#widerSpaces.set(0, this.space);
  }

  /** From a free place, in local coordinates. */
  isClear({ x, y }: Point, { start, pieces }: Pick<Leg, 'start' | 'pieces'>): boolean {
    let pose: Pose = { x, y, theta: start };
    return (
      (this.space.footprint?.isClearAt(pose) ?? true) &&
      pieces.every((piece) => {
        const from = pose;
        pose = poseAfter(from, piece);
        return this.space.isClearCurve(from, piece.from, piece.to, piece.gear * piece.length);
      })
    );
  }

  /** They keep `extraRoom` beyond the clearance, or half of what a stop has. */
  obstaclesOf({ stops }: Window, seeds: Leg[], extraRoom: number): Aims['obstaclesOf'] {
    const { space } = this;
    const within = 2 * extraRoom;
    const rooms = stops.map(({ x, y }, stop) => {
      const theta = seeds[stop]?.start ?? seeds[stop - 1].end;
      return space.footprint?.roomAt({ x, y, theta }, within) ?? space.nearest(x, y, within)?.room ?? within;
    });
    return (stages) => new Contacts(this.#walls, stages, stops, Math.max(0, Math.min(within, ...rooms) / 2));
  }

  /** Clear legs for a car that turns wider by about `widening` radii, near these headings, if they are soon found. */
  *routedLegs({ stops }: Window, car: Car, widening: number, headings: number[]): Steps<Leg[] | undefined> {
    const space = this.#widerSpace(Math.round(Math.log(1 + widening) / Math.log(RADIUS_STEP)));
    const waypoints = stops.map((stop) => ({ ...stop, ...this.space.toScene(stop) }));
    const detours = new Detours(space, car, waypoints);
    // The least clearance grows with the radius, so a body that only just fits may not.
    if (detours.stops.some(({ free }) => free?.length === 0)) return undefined;
    const router = new Router(
      detours,
      courseThrough(waypoints, [...stops.keys()], { closed: false, radius: space.radius, car }),
    );
    const isSpent = (): boolean => detours.planner.work + detours.graph.work > ROUTER_WORK;
    try {
      for (const pause of router.first(headings)) {
        if (isSpent()) return undefined;
        yield pause;
      }
    } catch (error) {
      if (error instanceof NoRouteError) return undefined;
      throw error;
    }
    for (let turn = 0; turn < ROUTER_TURNS * (stops.length - 1) && !isSpent(); turn++)
      yield* router.improve();
    return router.route.paths?.map((path) => legOf(path, this.space.radius));
  }

  #widerSpace(power: number): FreeSpace {
    const space =
      this.#widerSpaces.get(power) ??
      new FreeSpace(this.#scene, this.space.radius * RADIUS_STEP ** power, this.space.origin);
    this.#widerSpaces.set(power, space);
    return space;
  }
}
