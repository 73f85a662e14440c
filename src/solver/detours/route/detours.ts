import { forwardOnlyCar } from '../../../cars/car-of.ts';
import type { Car } from '../../../cars/seam/car.ts';
import type { Pose } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import { Geodesic, type GeodesicPath } from '../../../zones/geodesic.ts';
import { TangentGraph } from '../../../zones/tangent-graph.ts';
import type { Steps } from '../../model/steps.ts';
import type { Stop } from '../../model/stop.ts';
import { LocalPlanner } from './links/local-planner.ts';
import { type ClearPath, retraced } from './links/pieces.ts';
import { withFreeHeadings } from './roadmap/free-headings.ts';
import { Compass } from './tight/compass.ts';
import { scaleOf } from './tight/tree.ts';
import { type WidestDisk, widestDisk } from './tight/widest-disk.ts';

/** A geodesic holds all that it has explored, so only the latest are kept. */
const GEODESICS_KEPT = 64;

/** What the routes of all visiting orders share: the zones, and what is known of each pair of waypoints. */
export class Detours {
  readonly space: FreeSpace;
  readonly graph: TangentGraph;
  readonly planner: LocalPlanner;
  readonly disk: WidestDisk;
  /** By waypoint index, in local coordinates. */
  readonly stops: Stop[];
  /** Whether some course has a route. */
  hasRoute = false;
  /** Whether there is more to try, such as other orders, so that a body's leg gets only a brief search. */
  isHasty = false;
  readonly #waypoints: Stop[];
  readonly #geodesics: Map<number, Geodesic>;
  readonly #ways: Map<number, GeodesicPath>;
  readonly #legs = new Map<number, ClearPath>();
  readonly #widerGraphs: Map<number, TangentGraph>;
  #forwardOnly?: Detours;

  /** `waypoints` are in the scene's coordinates, as listed. The geodesics of `other`, for another car, are shared. */
  constructor(space: FreeSpace, car: Car, waypoints: Stop[], other?: Detours) {
    this.space = space;
    this.graph = other?.graph ?? new TangentGraph(space);
    this.planner = new LocalPlanner(space, car);
    this.disk = widestDisk(space);
    this.stops = waypoints.map((stop) => withFreeHeadings(space, { ...stop, ...space.toLocal(stop) }));
    this.#waypoints = waypoints;
    this.#geodesics = other ? other.#geodesics : new Map();
    this.#ways = other ? other.#ways : new Map();
    this.#widerGraphs = other ? other.#widerGraphs : new Map([[0, this.graph]]);
  }

  /** The same for a car that never reverses. Any car can drive its routes. */
  get forwardOnly(): Detours {
    this.#forwardOnly ??= new Detours(this.space, forwardOnlyCar(), this.#waypoints, this);
    this.#forwardOnly.isHasty = true;
    return this.#forwardOnly;
  }

  geodesicFrom(waypoint: number): Geodesic {
    const geodesic = this.#geodesics.get(waypoint) ?? new Geodesic(this.graph, this.stops[waypoint]);
    this.#geodesics.delete(waypoint);
    this.#geodesics.set(waypoint, geodesic);
    if (this.#geodesics.size > GEODESICS_KEPT) {
      const [oldest] = this.#geodesics.keys();
      this.#geodesics.delete(oldest);
    }
    return geodesic;
  }

  *wayBetween(from: number, to: number): Steps<GeodesicPath> {
    const way =
      this.#ways.get(this.#keyOf(from, to)) ?? (yield* this.geodesicFrom(from).wayTo(this.stops[to]));
    this.#ways.set(this.#keyOf(from, to), way);
    return way;
  }

  /** The graph for a clearance that is wider by `margin`. */
  widerGraph(margin: number): TangentGraph {
    const graph = this.#widerGraphs.get(margin) ?? new TangentGraph(this.space, margin);
    this.#widerGraphs.set(margin, graph);
    return graph;
  }

  compassTo(goal: Pose): Compass {
    return new Compass(this.widerGraph(this.disk.margin), this.disk, goal, scaleOf(this.space));
  }

  remember(from: number, to: number, leg: ClearPath): void {
    this.#legs.set(this.#keyOf(from, to), leg);
  }

  /** Drivable legs over ground that some route has taken between two waypoints. Their headings may not be allowed. */
  knownLegs(from: number, to: number): ClearPath[] {
    const there = this.#legs.get(this.#keyOf(from, to));
    const back = this.#legs.get(this.#keyOf(to, from));
    const legs = there ? [there] : [];
    if (back) legs.push(...this.planner.flippedIfClear(retraced(back)));
    if (back && !this.planner.car.vehicle.forwardOnly) legs.push(retraced(back));
    return legs;
  }

  #keyOf(from: number, to: number): number {
    return from * this.stops.length + to;
  }
}
