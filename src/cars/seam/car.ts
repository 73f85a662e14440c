import type { Path, Point, Pose, Segment, Wedge } from '../../geometry/path.ts';
import type { Headings, Sectors } from '../../geometry/sectors.ts';
import type { Vehicle } from './vehicle.ts';

/** Marks a corner that `fillCorners` has yet to compute. */
export const UNKNOWN = -1;

export const GEARS = ['forward', 'reverse'] as const;

/** The gear that the car has before a leg, and must have after it. One that is left out is free. */
export interface EndGears {
  before?: Segment['gear'];
  after?: Segment['gear'];
}

/**
 * All that the search knows of a car: boundary headings in, a leg's tables out.
 *
 * Offsets and costs are in turning radii. A table has a row for each state at the leg's start, and a column for
 * each at its end. State `i × gears + g` is heading or sector i, in `GEARS[g]`. A leg pays for a cusp at each end
 * where its own gear differs from the state's.
 */
export interface Car {
  /** With `cuspCost` in turning radii. A car that only drives forward has no prices. */
  readonly vehicle: Required<Vehicle>;
  /** The paper's car. Only for it is a leg as dear backwards, or with both headings flipped, and 1-Lipschitz in each. */
  readonly isPlain: boolean;
  /** 2 where a gear change costs something, so that the gear is part of a state. */
  readonly gears: 1 | 2;
  /** Computes each pair of headings whose first entry is `UNKNOWN`, for the start headings from `first` up to `end`. */
  fillCorners(
    offset: Point,
    from: Headings,
    to: Headings,
    corners: Float64Array,
    first?: number,
    end?: number,
  ): void;
  /** Solves the interval problem for each pair of sectors, given the corners of their boundaries. */
  fillCells(offset: Point, from: Sectors, to: Sectors, corners: Float64Array, cells: Float64Array): void;
  /** The arrival headings at which a leg that starts at heading `index` loses a segment. A grid never lands on them. */
  simplifyingArrivals(offset: Point, from: Headings, index: number): number[];
  /** Every path that ties for cheapest. These three take and give the scene's unit. */
  cheapestPaths(from: Pose, to: Pose, radius: number, gears?: EndGears): Path[];
  /** The cheapest path from any heading in one wedge to any in the other. */
  intervalPath(from: Wedge, to: Wedge, radius: number, gears?: EndGears): Path;
  /** Drivable paths of every word, dear ones too, in no order: where the cheapest collides, another may be clear. */
  allPaths(from: Pose, to: Pose, radius: number): Path[];
}
