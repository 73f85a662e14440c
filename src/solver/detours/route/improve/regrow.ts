import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import { type ClearPath, FREE, priceOf } from '../links/pieces.ts';
import { pickFrom } from '../roadmap/scatter.ts';
import { headingGrid } from '../roadmap/subproblem.ts';
import type { Compass } from '../tight/compass.ts';
import { joinTrees, treesFor } from '../tight/join-trees.ts';
import type { Neighbourhood } from './rival-roadmaps.ts';

/** The planner's work for one leg's trees: mostly little, so that many are tried. */
const WORKS = [4000, 4000, 12_000, 30_000];
/** In radians, between the roots in a wedge. */
const ROOT_SPACING = 0.6;
/** How often the heading after the leg is drawn anew, and the next leg regrown too. */
const CHANCE_OF_HEADING = 0.5;

export interface Regrowth {
  /** Long legs need a compass. */
  compassTo?: (goal: Pose) => Compass;
  /** With this there are two legs, and both are grown, to meet at this heading. */
  heading?: number;
}

/** The legs with one or two of them grown afresh from trees, at no more than `slack` above their price. */
export function* regrownLegs(
  { planner, subproblem, legs, random }: Neighbourhood,
  slack: number,
  { compassTo, heading }: Regrowth,
): Steps<ClearPath[] | undefined> {
  const first = heading === undefined ? Math.floor(random() * legs.length) : 0;
  const isPair = heading !== undefined || (first + 1 < legs.length && random() < CHANCE_OF_HEADING);
  const last = isPair ? first + 1 : first;
  const rootsAt = (index: number): Pose[] => {
    const stop = subproblem.stops[index];
    const isHeld = (index === first && index > 0) || (index === last + 1 && index < legs.length);
    if (isHeld) return [legs[index].start];
    if (index === 1 && heading !== undefined) return [{ x: stop.x, y: stop.y, theta: heading }];
    const roots = headingGrid(stop, ROOT_SPACING, random()).map((theta) => ({ x: stop.x, y: stop.y, theta }));
    return index > first && index <= last ? [pickFrom(roots, random)] : roots;
  };
  const rival = [...legs];
  let limit = legs
    .slice(first, last + 1)
    .reduce((sum, leg) => sum + priceOf(leg.pieces, planner.prices, FREE), slack);
  for (let leg = first; leg <= last; leg++) {
    const gears = {
      gearBefore: leg === 0 ? subproblem.gearBefore : FREE,
      gearAfter: leg === legs.length - 1 ? subproblem.gearAfter : FREE,
    };
    const roots = [leg > first ? [rival[first].end] : rootsAt(leg), rootsAt(leg + 1)];
    const trees = treesFor(
      planner,
      gears,
      roots,
      compassTo ? roots.map(([root]) => compassTo(root)) : [],
      random,
    );
    const found = yield* joinTrees(
      planner,
      { trees, work: compassTo ? Math.max(...WORKS) : pickFrom(WORKS, random), limit },
      random,
    );
    if (!found) return undefined;
    rival[leg] = found;
    limit -= priceOf(found.pieces, planner.prices, FREE);
  }
  return rival;
}
