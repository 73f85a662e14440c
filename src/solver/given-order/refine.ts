import type { Sectors } from '../../geometry/sectors.ts';
import { offerRelaxation, offerRoute, type Plan } from '../model/plan.ts';
import type { Route } from '../model/route.ts';
import type { Steps } from '../model/steps.ts';
import { equalSectors, withoutOverlap } from '../model/stop.ts';
import { narrowestStop, type SweptChoice, sweepBothWays } from '../model/sweep.ts';
import { Mesh, TABLE_BUDGET } from './mesh.ts';
import { splitSectors } from './split-sectors.ts';

const FIRST_SECTORS = 4;
/** Each round aims to cut the gap to a third. Bolder rounds refine sectors that turn out not to matter. */
const GAP_KEPT = 1 / 3;
/** Few stops lose their whole share of the gap, so each may have more than an equal one. */
const SHARE_FACTOR = 1.45;
/** Below this, a split would be lost in rounding. */
const LEAST_SHARE = 1e-15;

/**
 * Splits the sectors that matter, round by round, until the plan's bound reaches `target(length)` for its
 * route's length, or finer sectors would not fit the budget of table entries.
 */
export function* refine(plan: Plan, target: (length: number) => number, budget = TABLE_BUDGET): Steps {
  const isProved = (): boolean => plan.relaxation.cost >= target(plan.route.cost);
  if (isProved()) return;
  const { stops } = plan.course;
  const mesh = new Mesh(plan.course);
  let sectors = stops.map((stop) => equalSectors(withoutOverlap(stop), FIRST_SECTORS));
  let share = Number.POSITIVE_INFINITY;
  let isLastRound = false;
  while (mesh.entriesFor(sectors) <= budget) {
    yield* mesh.update(sectors);
    const relaxed = yield* sweepBothWays(mesh.sectorChain, beyond(plan.route));
    offerRelaxation(plan, { cost: relaxed.cost, sectors, chosen: relaxed.options });
    const drivable = yield* sweepBoundaries(mesh, relaxed.options);
    const headings = drivable.options.map((option, stop) => sectors[stop].angles[option]);
    offerRoute(plan, { headings, cost: drivable.cost });
    if (isProved() || isLastRound) return;
    yield;

    const { cost } = plan.route;
    const nextGap = Math.max(GAP_KEPT * (cost - relaxed.cost), cost - target(cost));
    share = Math.min(share, (SHARE_FACTOR * nextGap) / stops.length);
    const split = (): Sectors[] =>
      splitSectors(mesh, { relaxed, drivable, share, limit: beyond(plan.route) });
    for (sectors = split(); !mesh.differsFrom(sectors) && share > LEAST_SHARE; sectors = split())
      share /= 1.5;
    // A round that does not fit gives way to a milder one, which spends what is left of the budget.
    while (mesh.entriesFor(sectors) > budget && mesh.differsFrom(sectors)) {
      isLastRound = true;
      share *= 1.2;
      sectors = split();
      yield;
    }
    if (!mesh.differsFrom(sectors)) return;
  }
}

/** No shortest route uses a sector whose through cost is above this. The margin is for rounding. */
const beyond = ({ cost }: Route): number => cost * (1 + 1e-9) + 1e-6;

/** Sweeps the drivable routes whose headings are sector boundaries: their tables are there already. */
function sweepBoundaries(mesh: Mesh, chosenSectors: number[]): Steps<SweptChoice> {
  const chain = mesh.boundaryChain;
  const stop = narrowestStop(chain.sizes);
  const start = mesh.sectors[stop].starts[chosenSectors[stop]];
  const pivot = chain.closed ? { stop, options: [start, start + 1] } : undefined;
  return sweepBothWays(chain, Number.POSITIVE_INFINITY, pivot);
}
