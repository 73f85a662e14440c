import type { Car } from '../../../cars/seam/car.ts';
import { sectorTable } from '../../../cars/seam/tables.ts';
import type { Point } from '../../../geometry/path.ts';
import type { Sectors } from '../../../geometry/sectors.ts';
import { type Course, courseThrough } from '../../model/course.ts';
import { equalSectors, offsetBetween, type Stop } from '../../model/stop.ts';

/** One number for each unordered pair of nodes. */
export const pairIndex = (a: number, b: number): number =>
  a < b ? (b * (b - 1)) / 2 + a : (a * (a - 1)) / 2 + b;

/** What is known of the legs beyond the car's own costs, such as the way round zones. In turning radii. */
export interface DetourBounds {
  /** No leg between the two waypoints costs less, in either direction. */
  atLeast(a: number, b: number): number;
  /** Raises a leg's sector table in place. The plain car's is asked for once, and must hold both ways. */
  raise?(from: number, to: number, fromSectors: Sectors, toSectors: Sectors, table: Float64Array): void;
}

/**
 * The waypoints as the nodes of a tour. An open route is a tour through one extra node, the depot, which
 * costs nothing to reach and must be joined to the first waypoint (and with `endAtLast`, to the last).
 */
export class TourGraph {
  readonly size: number;
  readonly pairCount: number;
  readonly stops: Stop[];
  readonly car: Car;
  /** Whether a leg may cost more one way than the other. */
  readonly isDirected: boolean;
  readonly detourBounds?: DetourBounds;
  /** The last node, or −1 for a closed route. */
  readonly depot: number;
  /** The nodes that every tour joins to the depot. */
  readonly tiedToDepot: number[];
  readonly #listed: Course;
  readonly #wedges: Sectors[];
  readonly #floors: Float64Array;

  constructor(listed: Course, endAtLast: boolean, detourBounds?: DetourBounds) {
    this.#listed = listed;
    this.stops = listed.stops;
    this.car = listed.car;
    this.isDirected = !listed.car.isPlain;
    this.detourBounds = detourBounds;
    this.depot = listed.closed ? -1 : this.stops.length;
    this.tiedToDepot = listed.closed ? [] : endAtLast ? [0, this.depot - 1] : [0];
    this.size = this.stops.length + (listed.closed ? 0 : 1);
    this.pairCount = pairIndex(0, this.size);
    this.#wedges = this.stops.map((stop) => equalSectors(stop, 1));
    this.#floors = new Float64Array(this.pairCount).fill(-1);
  }

  offset(a: number, b: number): Point {
    return offsetBetween(this.stops[a], this.stops[b], this.#listed.radius);
  }

  /** The straight-line distance, in turning radii. */
  distance(a: number, b: number): number {
    if (a === this.depot || b === this.depot) return 0;
    const dx = this.stops[b].x - this.stops[a].x;
    const dy = this.stops[b].y - this.stops[a].y;
    return Math.sqrt(dx * dx + dy * dy) / this.#listed.radius;
  }

  /** No leg between the two wedges costs less, in either direction: no entry of the pair's tables does. */
  floor(a: number, b: number): number {
    if (a === this.depot || b === this.depot) return 0;
    const pair = pairIndex(a, b);
    if (this.#floors[pair] < 0) {
      const back = this.isDirected ? this.#cheapestLeg(b, a) : Number.POSITIVE_INFINITY;
      const own = Math.min(this.#cheapestLeg(a, b), back);
      this.#floors[pair] = Math.max(own, this.detourBounds?.atLeast(a, b) ?? 0);
    }
    return this.#floors[pair];
  }

  #cheapestLeg(from: number, to: number): number {
    return Math.min(...sectorTable(this.car, this.offset(from, to), this.#wedges[from], this.#wedges[to]));
  }

  /** The first waypoint has no gear: a route starts in either, and a closed one comes home in either. */
  gearsAt(node: number): number {
    return node === 0 || node === this.depot ? 1 : this.car.gears;
  }

  /** A leg to or from the depot is free. Where direction matters, the depot leads only to the first waypoint. */
  depotCost(from: number, to: number): number {
    const isWrongWay = this.isDirected && (from === this.depot ? to !== 0 : from === 0);
    return isWrongWay ? Number.POSITIVE_INFINITY : 0;
  }

  isRequired(a: number, b: number): boolean {
    return Math.max(a, b) === this.depot && this.tiedToDepot.includes(Math.min(a, b));
  }

  /** Whether an order visits each waypoint once, and begins and ends where it must. */
  allowsOrder(order: number[]): boolean {
    const count = this.stops.length;
    const endsRight = order[0] === 0 && (this.tiedToDepot.length < 2 || order.at(-1) === count - 1);
    const sorted = order.toSorted((a, b) => a - b);
    return endsRight && order.length === count && sorted.every((node, place) => node === place);
  }

  tourOf(order: number[]): number[] {
    return this.depot < 0 ? order : [...order, this.depot];
  }

  /** The course along a tour, which may begin anywhere. It keeps its direction only where that is a choice. */
  courseAlong(tour: ArrayLike<number>): Course {
    const nodes = Array.from(tour);
    const start = nodes.indexOf(0);
    const rest = [...nodes.slice(start + 1), ...nodes.slice(0, start)];
    const isBackwards =
      this.depot < 0 ? !this.isDirected && rest[0] > rest[rest.length - 1] : rest[0] === this.depot;
    const order = [0, ...(isBackwards ? rest.reverse() : rest)].filter((node) => node !== this.depot);
    return courseThrough(this.stops, order, this.#listed);
  }

  /** The courses that use a tour's edges: two if it is closed and its direction matters, or else one. */
  coursesAlong(tour: number[]): Course[] {
    const directions = this.isDirected && this.depot < 0 ? [tour, tour.toReversed()] : [tour];
    return directions.map((nodes) => this.courseAlong(nodes));
  }
}
