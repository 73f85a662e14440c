/** Among zones a proof can go on for minutes, so the app comes to rest well before the scene's own target. */
import type { Result } from '../result/result.ts';
import { DEFAULT_GAP, type ValidScene } from '../scene/scene.ts';
import { hasZones } from '../zones/zone.ts';
import type { SolveInput } from './messages.ts';

const GAP_AMONG_ZONES = 0.01;
/** In seconds. An easy scene meets its own target within this time, and the route must have stood still for as long. */
const STILL_SECONDS = 0.4;
/** As a share of the cost: a route that gains less is standing still. */
const LEAST_GAIN = 0.002;
/** In seconds: the least that a search gets with a route to hold on to, and without. More waypoints get more in step. */
const PATIENCE = { resumed: 2, fresh: 3.5, waypoints: 12 };
/** A wider gap may only be a slow machine's, so it gets so many times as long, for each step too. */
const WIDE = { gap: 0.12, longer: 2.5 };
/** After that, the last second must have taken so much off the gap, or the gains have dwindled. */
const PACE = { seconds: 1, gap: 0.02 };

/** The gap that the app aims at. A target that the user has typed is theirs. It is never written into the scene. */
export function aimOf(scene: ValidScene): number {
  const gap = 'gap' in scene.solver ? scene.solver.gap : DEFAULT_GAP;
  return hasZones(scene) && gap === DEFAULT_GAP ? GAP_AMONG_ZONES : gap;
}

type Figures = Pick<Result, 'length' | 'cost' | 'sharpCost' | 'lowerBound'>;

/** No bound sees what smoothing adds, so the gap that counts is the sharp route's. */
export const sharpGap = ({ length, cost = length, sharpCost = cost, lowerBound }: Figures): number =>
  sharpCost === lowerBound ? 0 : sharpCost / lowerBound - 1;

/** Follows a search's figures, and tells when it has done enough. */
export class Rest {
  readonly #aim: number;
  readonly #patience: number;
  readonly #history: { seconds: number; cost: number; gap: number }[] = [];

  constructor({ scene, kept }: SolveInput) {
    const longer = Math.max(1, scene.waypoints.length / PATIENCE.waypoints);
    this.#patience = longer * (kept?.worth ? PATIENCE.resumed : PATIENCE.fresh);
    this.#aim = 'gap' in scene.solver ? aimOf(scene) : 0;
  }

  note(seconds: number, figures: Figures): void {
    this.#history.push({ seconds, cost: figures.cost ?? figures.length, gap: sharpGap(figures) });
  }

  isDue(seconds: number): boolean {
    const at = (time: number) => this.#history.findLast((past) => past.seconds <= time);
    const [now, lately] = [at(seconds), at(seconds - STILL_SECONDS)];
    if (!now || !lately || now.cost < (1 - LEAST_GAIN) * lately.cost) return false;
    if (now.gap <= this.#aim) return true;
    const longer = now.gap > WIDE.gap ? WIDE.longer : 1;
    const earlier = at(seconds - longer * PACE.seconds);
    return (
      seconds >= longer * this.#patience && earlier !== undefined && !(earlier.gap - now.gap >= PACE.gap)
    );
  }
}
