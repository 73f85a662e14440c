import type { Car } from '../../../cars/seam/car.ts';
import { FULL_TURN, QUARTER_TURN } from '../../../geometry/angles.ts';
import { sectorMax, sectorMin } from '../../../geometry/sectors.ts';
import type { HeadingRange } from '../../../zones/footprint.ts';
import type { Steps } from '../../model/steps.ts';
import { equalSectors, withoutOverlap } from '../../model/stop.ts';
import type { Detours } from '../route/detours.ts';
import { type Cell, pointPiece } from './cells/cell.ts';
import { CellBound } from './cells/cell-bound.ts';
import { Ground } from './leg/ground.ts';
import { LegBound } from './leg/leg-bound.ts';

/** In turning radii: about the longest that a forward path between two poses exceeds their distance by. */
const LONGEST_LOOP = 1.5 * FULL_TURN;
/** At a higher reverse factor, the car would rather drive a loop. */
const DEAREST_REVERSE = 3;

/** A leg as a course drives it. For the plain car, one bound serves both directions. */
export interface Passage {
  leg: LegBound;
  isReversed: boolean;
}

/** The legs' bounds by their waypoints, for any number of courses to share. */
export class Legs {
  readonly detours: Detours;
  readonly #bound: CellBound;
  readonly #legs = new Map<number, LegBound>();

  constructor(detours: Detours, car: Car) {
    this.detours = detours;
    this.#bound = new CellBound(car, detours.space);
  }

  /** The memory that they hold, in entries. */
  get size(): number {
    let size = 0;
    for (const leg of this.#legs.values()) size += leg.size;
    return size;
  }

  known(from: number, to: number): Passage | undefined {
    const leg = this.#legs.get(from * this.detours.stops.length + to);
    if (leg) return { leg, isReversed: false };
    const opposite = this.#bound.car.isPlain && this.#legs.get(to * this.detours.stops.length + from);
    return opposite ? { leg: opposite, isReversed: true } : undefined;
  }

  /** A new leg's gates reach as far as a path could that costs `cost`, and turns round at both ends. */
  *between(from: number, to: number, cost: number): Steps<Passage> {
    const known = this.known(from, to);
    if (known) return known;
    const geodesic = (yield* this.detours.wayBetween(from, to)).length;
    const ceiling = Math.max(cost, geodesic) + 2 * turningRound(this.#bound.car);
    const ground = new Ground(this.detours, from, to, ceiling);
    const leg = new LegBound(
      this.#roots(from, 0, geodesic),
      this.#roots(to, geodesic, 0),
      ground,
      this.#bound,
    );
    this.#legs.set(from * this.detours.stops.length + to, leg);
    return { leg, isReversed: false };
  }

  /** A waypoint's wedge in sectors of at most a quarter turn, in each gear. A body has only their free parts. */
  #roots(waypoint: number, toStart: number, toEnd: number): Cell[] {
    const piece = pointPiece(this.detours.stops[waypoint], toStart, toEnd);
    const stop = withoutOverlap(this.detours.stops[waypoint]);
    const sectors = equalSectors(stop, stop.width > Math.PI ? 4 : stop.width > QUARTER_TURN ? 2 : 1);
    const ranges = sectors.starts.flatMap((_, sector) => {
      const range: HeadingRange = [sectorMin(sectors, sector), sectorMax(sectors, sector)];
      return this.detours.space.footprint?.freeHeadings(stop, range) ?? [range];
    });
    return Array.from({ length: this.#bound.car.gears }, (_, gear) =>
      ranges.map(([min, max]) => ({ piece, min, max, gear })),
    ).flat();
  }
}

/** About the most that another heading at a waypoint can save the leg beside it. */
function turningRound({ vehicle }: Car): number {
  return vehicle.forwardOnly
    ? LONGEST_LOOP
    : Math.min(vehicle.reverseFactor, DEAREST_REVERSE) * Math.PI + vehicle.cuspCost;
}
