import type { Detail, Notice } from '../../result/result.ts';
import { messageOf } from '../../scene/message-of.ts';
import type { Plan } from './plan.ts';
import type { Steps } from './steps.ts';

/** Where a search stands. It holds a drivable route and a valid bound at every pause. */
export interface Standing {
  plan: Plan;
  /**
   * In the best order: no route in any order is shorter, in turning radii.
   * Otherwise absent, for the plan's own relaxation is the bound.
   */
  boundOverOrders?: number;
  phase: Detail['phase'];
}

/** A search that has begun: where it stands, and the work that is left. */
export interface Search {
  standing: Standing;
  steps: Steps<Ending>;
}

/** How a search ended. */
export type Ending = { status: 'solved'; slack?: number } | { status: 'stalled'; notice: Notice };

export const lowerBoundOf = ({ plan, boundOverOrders }: Standing): number =>
  boundOverOrders ?? plan.relaxation.cost;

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
