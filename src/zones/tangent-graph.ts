import { clamp } from '../common/clamp.ts';
import { FULL_TURN } from '../geometry/angles.ts';
import { STRIDE } from './capsules.ts';
import { Exposure } from './exposure.ts';
import type { FreeSpace } from './free-space.ts';
import {
  normalAt,
  partOf,
  placeOn,
  pointOn,
  type Rim,
  reversedRim,
  type Tangent,
  tangentBetween,
} from './rim.ts';
import { lookFrom } from './sight.ts';

/** Past this many, the tangents found so far are forgotten. Each takes about 100 bytes. */
const TANGENT_BUDGET = 1_000_000;
const NO_RIMS: Rim[] = [];

/**
 * The rims of a site and the tangents between them, found and tested on demand, and shared by all geodesics on it.
 * Every doubt is settled in favour of the way, so a geodesic is never too long.
 */
export class TangentGraph {
  readonly space: FreeSpace;
  /** Rims looked at and tests made, for a search to pace itself by. */
  work = 0;
  readonly #margin: number;
  readonly #exposure: Exposure;
  /** By capsule, once it has been in sight. */
  readonly #rims: (Rim[] | undefined)[];
  #tangentCount = 0;

  /** `margin` is added to the clearance. */
  constructor(space: FreeSpace, margin = 0) {
    this.space = space;
    this.#margin = margin - 2 * space.touch;
    this.#exposure = new Exposure(space.tree.values, this.#margin);
    this.#rims = new Array(space.tree.values.length / STRIDE);
  }

  /**
   * All that may be clear, untested, from a heading on the rim onwards; and perhaps earlier ones. A way along a traced
   * wall meets each corner where the rest of its rim faces that wall, so most of what lies in sight is never looked at.
   */
  tangentsFrom(rim: Rim, heading = rim.first): Tangent[] {
    const place = rim.span < FULL_TURN ? clamp(placeOn(rim, heading), 0, rim.span) : 0;
    if (rim.tangents && place >= rim.searchedFrom) return rim.tangents;
    if (this.#tangentCount > TANGENT_BUDGET) {
      for (const rims of this.#rims) for (const known of rims ?? NO_RIMS) known.tangents = undefined;
      this.#tangentCount = 0;
    }
    const part = partOf(rim, place, rim.tangents ? rim.searchedFrom : rim.span);
    const tangents = rim.tangents ?? [];
    const known = tangents.length;
    const range = lookFrom(this.space.tree, part, this.#marginAt(rim) - this.space.touch, (at, openings) => {
      if (!this.#exposure.mayTouch(rim, at)) return;
      this.work++;
      for (const to of this.#rimsAt(at)) {
        const tangent = this.tangentBetween(rim, to);
        if (!tangent) continue;
        const leavesAt = placeOn(part, tangent.heading);
        if (openings.meets(leavesAt, leavesAt)) tangents.push(tangent);
      }
    });
    this.#tangentCount += tangents.length - known;
    rim.range = Math.max(rim.range, range);
    rim.searchedFrom = place;
    rim.tangents = tangents;
    return tangents;
  }

  tangentBetween(from: Rim, to: Rim): Tangent | undefined {
    return tangentBetween(from, to, this.space.touch);
  }

  isClear(tangent: Tangent): boolean {
    if (tangent.isClear === undefined) {
      const from = pointOn(tangent.from, tangent.heading);
      const to = pointOn(tangent.to, tangent.heading);
      const margin = Math.min(this.#marginAt(tangent.from), this.#marginAt(tangent.to));
      tangent.isClear = this.space.isClearStraight(from.x, from.y, to.x, to.y, margin);
      this.work++;
    }
    return tangent.isClear;
  }

  /** Zones overlap, so a rim too may be blocked. */
  isClearAlong(rim: Rim, heading: number, turn: number): boolean {
    rim.isClear ??= this.#isClearArc(rim, rim.first, rim.span);
    return rim.isClear || this.#isClearArc(rim, heading, turn);
  }

  #isClearArc(rim: Rim, heading: number, turn: number): boolean {
    const { x, y, radius, side } = rim;
    this.work++;
    return this.space.isClearArc(x, y, radius, normalAt(rim, heading), side * turn, this.#marginAt(rim));
  }

  /** The margin, less what rounding may take at a rim. */
  #marginAt({ x, y, radius }: Rim): number {
    return this.#margin - 1e-14 * (Math.abs(x) + Math.abs(y) + radius);
  }

  /** So far off that no shortest way goes there, and a tangent to it would pass through walls. */
  #isRemote(rim: Rim): boolean {
    return this.#margin - this.#marginAt(rim) > this.space.tree.clearance / 2;
  }

  /** The capsule's exposed arc, in each sense. */
  #rimsAt(at: number): Rim[] {
    const known = this.#rims[at / STRIDE];
    if (known) return known;
    const rim = this.#exposure.rimAt(at);
    const rims = this.#isRemote(rim) ? NO_RIMS : [reversedRim(rim), rim];
    this.#rims[at / STRIDE] = rims;
    return rims;
  }
}
