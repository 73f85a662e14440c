import type { Segment } from '../geometry/path.ts';

export type Status = 'running' | 'solved' | 'time-limit' | 'cancelled' | 'stalled';

export interface Notice {
  code: string;
  message: string;
}

export interface PoseDeg {
  x: number;
  y: number;
  headingDeg: number;
}

export interface Leg {
  from: number;
  to: number;
  start: PoseDeg;
  length: number;
  segments: Segment[];
}

export interface Result {
  status: Status;
  /** Why it stalled, or what it changed. */
  notices: Notice[];
  /** The distance driven. */
  length: number;
  /** With a price on reversing or cusps: what the route costs. The bound, gap and guarantee then speak of cost. */
  cost?: number;
  /** No route for the problem as asked is shorter, whatever the status. */
  lowerBound: number;
  /** length / lowerBound − 1; 0 when they are equal; null when only the bound is 0. */
  gap: number | null;
  /** With k, once solved, unless the steering is smooth: the a-priori upper bound on the length. */
  guarantee?: number;
  turningRadius: number;
  /** Only with smooth steering: the distance driven while steering from straight to full lock. */
  steeringLength?: number;
  /** Only with smooth steering: what the best route found for steering at once costs. It is never above this one's. */
  sharpCost?: number;
  /** Waypoint indices from 0, each once, starting with 0. */
  order: number[];
  /** The heading driven at each waypoint, by its index. */
  headingsDeg: number[];
  /** The drivable route. */
  legs: Leg[];
  /** The lower-bound route for this order. Its heading jumps at waypoints. */
  relaxedLegs: Leg[];
  /** Above `lowerBound` while another order may still be better. */
  relaxedLength: number;
  /** With a price: what the lower-bound route costs. */
  relaxedCost?: number;
  cusps: PoseDeg[];
  /** Time spent solving. */
  seconds: number;
}

/** How one waypoint's wedge is cut into sectors. */
export interface WaypointSectors {
  boundariesDeg: number[];
  /** The sector that the lower-bound route uses: counter-clockwise from `fromDeg`, `widthDeg` wide. */
  chosen: { fromDeg: number; widthDeg: number };
}

/** What only the app needs. It travels beside the Result and is no part of the public API. */
export interface Detail {
  /** By waypoint index. */
  sectors: WaypointSectors[];
  phase: 'headings' | 'finding-order' | 'proving-order';
  /** With smooth steering: the legs that the route was made from. */
  sharpLegs?: Leg[];
}

export interface Report {
  result: Result;
  detail: Detail;
}
