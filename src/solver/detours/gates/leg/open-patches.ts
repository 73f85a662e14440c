import type { Point } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Steps } from '../../../model/steps.ts';
import { type GatePart, pointPiece } from '../cells/cell.ts';
import { halvesOfPatch, NOWHERE, patchAt, patchRound } from '../cells/patch.ts';
import { SLACK } from '../cells/rounding.ts';
import { runFrom } from '../cells/run.ts';

/** In turning radii. Smaller patches are looked at only once the relaxed route comes through them. */
const FINEST_RADIUS = 0.08;
/** About a millisecond. */
const PATCHES_PER_PAUSE = 50;

/** What a leg's paths can reach: they join two waypoints, cost less than a ceiling, and perhaps have no cusp. */
export interface Scope {
  space: FreeSpace;
  ends: Point[];
  ceiling: number;
  isForwardOnly: boolean;
}

/** The ground on which a leg's path can have one heading or its opposite, in patches that are shrunk to what is open. */
export class OpenPatches {
  readonly heading: number;
  /** Patches looked at. */
  work = 0;
  readonly #scope: Scope;
  #whole?: GatePart;

  constructor(scope: Scope, heading: number) {
    this.#scope = scope;
    this.heading = heading;
  }

  *whole(): Steps<GatePart> {
    const {
      space,
      ends: [start, end],
      ceiling,
    } = this.#scope;
    const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
    this.#whole ??= yield* this.#shrunk(patchAt(space, middle, ceiling / 2, ceiling / 2));
    return this.#whole;
  }

  *halvesOf(patch: GatePart): Steps<GatePart[]> {
    const [first, second] = halvesOfPatch(this.#scope.space, patch);
    return [yield* this.#shrunk(first), yield* this.#shrunk(second)];
  }

  *#shrunk(patch: GatePart): Steps<GatePart> {
    if (++this.work % PATCHES_PER_PAUSE === 0) yield;
    if (patch === NOWHERE || this.#isShut(patch)) return NOWHERE;
    const seemsOpen = (): boolean =>
      this.#scope.space.isFree(patch.x, patch.y) && !this.#isShut(pointPiece(patch, 0, 0));
    if (patch.radius < FINEST_RADIUS || seemsOpen()) return patch;
    const halves = yield* this.halvesOf(patch);
    return halves.includes(NOWHERE)
      ? (halves.find((half) => half !== NOWHERE) ?? NOWHERE)
      : patchRound(halves);
  }

  /** A path through the patch runs on one way to one waypoint, and the other way to the other. */
  #isShut(piece: GatePart): boolean {
    const { space, ends, ceiling, isForwardOnly } = this.#scope;
    const [toStart, toEnd] = ends.map(
      ({ x, y }) => Math.hypot(piece.x - x, piece.y - y) - piece.radius - SLACK,
    );
    if (toStart + toEnd > ceiling) return true;
    const cell = { piece, min: this.heading, max: this.heading, gear: 0 };
    return (
      isForwardOnly && [1, -1].some((sense) => runFrom(space, cell, sense).length < Math.min(toStart, toEnd))
    );
  }
}
