import { messageOf } from '../../common/message-of.ts';
import type { Path } from '../../geometry/path.ts';
import type { NoRouteError } from '../../result/no-route-error.ts';
import type { Detail, Notice } from '../../result/result.ts';
import type { Plan } from './plan.ts';
import type { Steps } from './steps.ts';

/** What to say if a search ends here without a route. An error takes long to make, and most are never thrown. */
export type Excuse = () => NoRouteError;

/** Where a search stands. It holds a drivable route and a valid bound at every pause, unless it has `noRouteYet`. */
export interface Standing {
  plan: Plan;
  /**
   * No route for the problem as asked is cheaper, in turning radii. It is absent where the plan's own
   * relaxation is the bound: in the given order, without zones.
   */
  bound?: number;
  /** Set while the plan's route is not clear of the zones. Nothing is reported, and a search cut short ends with it. */
  noRouteYet?: Excuse;
  phase: Detail['phase'];
  /** With a steering length. The route's paths are then smooth, and made from `sharpPaths`. The cost is in turning radii. */
  smooth?: { sharpCost: number; hitches: number; sharpPaths: Path[] };
}

/** A search that has begun: where it stands, and the work that is left. The steps may throw a `NoRouteError`. */
export interface Search {
  standing: Standing;
  steps: Steps<Ending>;
  /** Gives the standing a rough route at once, if it can. It is asked when a search must stop without one. */
  hurry?(): void;
  /** From now on the cheapest route is shown, whichever kept legs it moves. */
  letGo?(): void;
}

/** How a search ended. */
export type Ending = { status: 'solved'; slack?: number } | { status: 'stalled'; notice: Notice };

export const lowerBoundOf = ({ plan, bound }: Standing): number => bound ?? plan.relaxation.cost;

export const stalled = (code: string, message: string): Ending => ({
  status: 'stalled',
  notice: { code, message },
});

export const OUT_OF_TABLES = stalled(
  'memory',
  'A tighter proof would need more memory than the solver allows itself. The route is drivable, and the gap shown is proved.',
);

export function tooFine(k: number, divisor: number): Ending {
  return stalled(
    'k-too-fine',
    `k = ${k} needs too much memory for this many waypoints, so the bound is that of k = ${divisor}.`,
  );
}

export function lpFailed(how: string, error: unknown): Ending {
  return stalled(
    'lp-failed',
    `The solver that proves the best order ${how} (${messageOf(error)}). The route is drivable, and the gap shown is proved.`,
  );
}
