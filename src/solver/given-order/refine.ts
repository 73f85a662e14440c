import { endOfLeg } from '../model/course.ts';
import { offerRelaxation, offerRoute, type Plan } from '../model/plan.ts';
import { chosenWedges, type Relaxation, relaxationOf, relaxedPath } from '../model/relaxation.ts';
import { routeOf } from '../model/route.ts';
import type { Steps } from '../model/steps.ts';
import { narrowestStop, type SweptChoice, sweepBothWays } from '../model/sweep.ts';
import { followRelaxed } from './follow-relaxed.ts';
import { Mesh, TABLE_BUDGET } from './mesh.ts';
import { type Round, splitSectors } from './split-sectors.ts';

/** Each round aims to cut the gap to a third. Bolder rounds refine sectors that turn out not to matter. */
const GAP_KEPT = 0.33;
/** A round that keeps more of the gap than this may have met a jump in the cost. */
const SLUGGISH = 0.6;
/** Few stops lose their whole share of the gap, so each may have more than an equal one. */
const SHARE_FACTOR = 1.35;
/** Below this, a split would be lost in rounding. */
const LEAST_SHARE = 1e-15;

/**
 * Splits the sectors that matter, round by round, until the plan's bound reaches `target(cost)` for its
 * route's cost, or finer sectors would not fit the budget of table entries.
 */
export function* refine(
  plan: Plan,
  target: (cost: number) => number,
  budget = TABLE_BUDGET,
  mesh = new Mesh(plan.course),
): Steps {
  const { course } = plan;
  const isProved = (): boolean => plan.relaxation.cost >= target(plan.route.cost);
  // What is dearer than the target is proved already. The margin is for rounding.
  const limit = (): number => target(plan.route.cost) * (1 + 1e-9) + 1e-9;
  let isLastRound = false;
  while (!isProved() && mesh.entriesFor(mesh.sectors) <= budget) {
    const gapBefore = plan.route.cost - plan.relaxation.cost;
    yield* mesh.update();
    const sweptTo = limit();
    const relaxed = yield* sweepBothWays(mesh.sectorChain, sweptTo);
    const relaxation = relaxationOf(course, mesh.sectors, relaxed);
    offerBound(plan, mesh, relaxation);
    const drivable = yield* sweepBoundaries(mesh, relaxation.chosen);
    offerRoute(
      plan,
      routeOf(
        course,
        mesh.sectors.map(({ angles }) => angles),
        drivable,
      ),
    );
    if (isProved()) return;
    const isSluggish = plan.route.cost - plan.relaxation.cost > SLUGGISH * gapBefore;
    const jumpGains = isSluggish && !course.car.isPlain ? yield* followRelaxed(plan, relaxation) : undefined;
    if (isProved() || isLastRound) return;
    yield;

    const { cost } = plan.route;
    const nextGap = Math.max(GAP_KEPT * (cost - relaxed.cost), cost - target(cost));
    mesh.share = Math.min(mesh.share, (SHARE_FACTOR * nextGap) / course.stops.length);
    const round: Round = { relaxed, drivable, jumpGains, limit: Math.min(sweptTo, limit()) };
    let sectors = splitSectors(mesh, round);
    while (!mesh.differsFrom(sectors) && mesh.share > LEAST_SHARE) {
      mesh.share /= 1.5;
      sectors = splitSectors(mesh, round);
    }
    // A round that does not fit gives way to a milder one, which spends what is left of the budget.
    while (mesh.entriesFor(sectors) > budget && mesh.differsFrom(sectors)) {
      if (mesh.keepsAll) mesh.keepsAll = false;
      else [isLastRound, mesh.share] = [true, 1.2 * mesh.share];
      sectors = splitSectors(mesh, round);
      yield;
    }
    if (!mesh.differsFrom(sectors)) return;
    if (!mesh.keepsAll) mesh.dropAbove(round.limit, relaxed);
    mesh.sectors = sectors;
  }
}

function offerBound(plan: Plan, mesh: Mesh, relaxation: Relaxation): void {
  const cost = Math.min(relaxation.cost, mesh.floor);
  offerRelaxation(plan, { ...(isPictured(mesh, relaxation, cost) ? relaxation : plan.relaxation), cost });
}

/**
 * People see a bound as the relaxed route through its sectors, without tilts. That route can be dearer than the
 * bound, where a tilt leans the wrong way or the bound rests on what was dropped, and is then no picture of it.
 */
export const isPictured = (mesh: Mesh, relaxation: Relaxation, bound: number): boolean =>
  untiltedCost(mesh, relaxation) <= bound * (1 + 1e-12);

function untiltedCost({ course, sectors, legs }: Mesh, relaxation: Relaxation): number {
  const { chosen } = relaxation;
  const isTilted = (stop: number): boolean => (sectors[stop].tilts?.[chosen[stop]] ?? 0) !== 0;
  if (!chosen.some((_, stop) => isTilted(stop))) return relaxation.cost;
  const wedges = chosenWedges(course, relaxation);
  return course.offsets.reduce((cost, _, leg) => {
    const next = endOfLeg(course, leg);
    if (isTilted(leg) || isTilted(next))
      return cost + relaxedPath(course, leg, wedges).length / course.radius;
    return cost + legs[leg].cells[chosen[leg] * sectors[next].starts.length + chosen[next]];
  }, 0);
}

/** Sweeps the drivable routes whose headings are sector boundaries: their tables are there already. */
function sweepBoundaries(mesh: Mesh, chosenSectors: number[]): Steps<SweptChoice> {
  const graph = mesh.boundaryChain;
  const { gears } = mesh.course.car;
  const stop = narrowestStop(graph.sizes);
  const first = gears * mesh.sectors[stop].starts[chosenSectors[stop]];
  const options = Array.from({ length: 2 * gears }, (_, state) => first + state);
  return sweepBothWays(graph, Number.POSITIVE_INFINITY, graph.closed ? { stop, options } : undefined);
}
