import { addSectors, noSectors, type Sectors, sectorMax, sectorMin } from '../geometry/sectors.ts';
import { Mesh, TABLE_BUDGET } from './mesh.ts';
import { offerRelaxation, offerRoute, type Plan } from './plan.ts';
import type { Route } from './route.ts';
import type { Steps } from './steps.ts';
import { equalSectors, withoutOverlap } from './stop.ts';
import { cheapestChoice, cheapestWithThroughCosts, narrowestStop, type ThroughCosts } from './sweep.ts';

export const T = { first: 4, c: 2, grade: 2, shrink: 3, parts: 4, aim: 0.9, rounds: 0, entries: 0 };

/**
 * Splits the sectors that matter, round by round, until the plan's bound reaches `target(length)` for its
 * route's length. Returns false if finer sectors would not fit the table budget.
 */
export function* refine(plan: Plan, target: (length: number) => number): Steps<boolean> {
  const isProved = (): boolean => plan.relaxation.cost >= target(plan.route.length);
  if (isProved()) return true;
  const { course } = plan;
  const mesh = new Mesh(course);
  let sectors = course.stops.map((stop) => equalSectors(withoutOverlap(stop), T.first));
  let floor = Number.POSITIVE_INFINITY;
  while (mesh.entriesFor(sectors) <= TABLE_BUDGET) {
    yield* mesh.update(sectors);
    T.rounds++;
    const { cost, options, through } = yield* cheapestWithThroughCosts(mesh.sectorChain, beyond(plan.route));
    offerRelaxation(plan, { cost, sectors, chosen: options });
    offerRoute(plan, yield* routeOnBoundaries(mesh, options));
    if (isProved()) {
      T.entries += mesh.entriesFor(sectors);
      return true;
    }
    yield;

    const { length } = plan.route;
    const gap = length - cost;
    const aim = Math.max(gap / T.shrink, T.aim * (length - target(length)));
    floor = Math.min(floor * Math.min(aim / gap, 0.9), (T.c * aim) / course.stops.length);
    for (;;) {
      sectors = finerSectors(mesh, through, { bound: cost, limit: beyond(plan.route), floor, aim });
      if (sectors.some((list, stop) => list !== mesh.sectors[stop])) break;
      floor /= 2;
      if (floor < 1e-14) return false;
    }
  }
  return false;
}

/** No shortest route uses a sector whose through cost is above this. The margin is for rounding. */
const beyond = ({ length }: Route): number => length * (1 + 1e-9) + 1e-6;

/** The shortest drivable route whose headings are sector boundaries: their table is already there. */
function* routeOnBoundaries(mesh: Mesh, chosen: number[]): Steps<Route> {
  const chain = mesh.boundaryChain;
  const stop = narrowestStop(chain.sizes);
  const start = mesh.sectors[stop].starts[chosen[stop]];
  const pivot = chain.closed ? { stop, options: [start, start + 1] } : undefined;
  const { cost, options } = yield* cheapestChoice(chain, pivot);
  return { length: cost, headings: options.map((option, index) => mesh.sectors[index].angles[option]) };
}

interface Grading {
  bound: number;
  limit: number;
  floor: number;
  aim: number;
}

function finerSectors(mesh: Mesh, through: ThroughCosts, { bound, limit, floor, aim }: Grading): Sectors[] {
  const { sizes, closed } = mesh.sectorChain;
  const pivot = closed ? narrowestStop(sizes) : -1;
  return mesh.sectors.map((sectors, stop) => {
    const parts: number[] = [];
    let splits = false;
    for (let sector = 0; sector < sizes[stop]; sector++) {
      const cost = through.costs[through.starts[stop] + sector];
      const width = sectorMax(sectors, sector) - sectorMin(sectors, sector);
      const wanted =
        (stop === pivot ? floor * Math.max(1, sizes.length / 20) : floor) + T.grade * (cost - bound);
      parts.push(cost > limit ? 0 : Math.max(1, Math.min(T.parts, Math.ceil(width / wanted))));
      splits ||= parts[sector] > 1;
    }
    if (!splits) return sectors;
    const finer = noSectors();
    parts.forEach((count, sector) => {
      if (count > 0) addSectors(finer, sectorMin(sectors, sector), sectorMax(sectors, sector), count);
    });
    return finer;
  });
}
