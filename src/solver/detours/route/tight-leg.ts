/** A body's leg where following the geodesic fails. Each round has more work, and ends by trying to prove that there is none. */
import type { Random } from '../../../common/random.ts';
import type { Pose } from '../../../geometry/path.ts';
import type { Footprint } from '../../../zones/footprint.ts';
import { endOfLeg } from '../../model/course.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from './detours.ts';
import { bodyShutOff, noneFoundForBody } from './no-route.ts';
import type { PartialRoute } from './partial-route.ts';
import { isPassable } from './passable.ts';
import { headingGrid, isFixed } from './roadmap/subproblem.ts';
import { joinTrees, treesFor } from './tight/join-trees.ts';
import { isPartedByBoxes } from './tight/parted.ts';
import { PoseBoxes } from './tight/pose-boxes.ts';
import { slidLeg } from './tight/slide.ts';

/** The planner's work for one search in each round. The last takes seconds. */
const ROUNDS = [30_000, 120_000, 480_000, 1_920_000];
/** Once some order has a route, another is worth only so many. */
const ROUNDS_FOR_RIVAL = 2;
/** In radians, between the roots in a wedge. */
const ROOT_SPACING = 0.5;
/** Which neighbours of a leg may be driven anew: none, those before it, those after it, or both. */
const FREED = [[], [-1], [1], [-1, 1]];

export class TightSearch {
  readonly #detours: Detours;
  readonly #footprint: Footprint;
  readonly #partial: PartialRoute;
  readonly #random: Random;
  #work = 0;

  constructor(detours: Detours, footprint: Footprint, partial: PartialRoute, random: Random) {
    this.#detours = detours;
    this.#footprint = footprint;
    this.#partial = partial;
    this.#random = random;
  }

  /** Gives the partial route this leg, and perhaps other legs nearby. Throws a `NoRouteError` if it finds none. */
  *find(leg: number): Steps {
    const { planner, space, stops, hasRoute, isHasty } = this.#detours;
    const { legs } = this.#partial;
    const ends = this.#partial.endsOf(leg);
    const before = [...legs];
    for (const work of ROUNDS.slice(0, isHasty ? 1 : hasRoute ? ROUNDS_FOR_RIVAL : undefined)) {
      this.#work = work;
      for (const senses of FREED) {
        if (yield* this.#findFreeing(leg, senses)) return;
        this.#partial.put(this.#partial.whole, before);
      }
      if (hasRoute || isHasty) continue;
      const pair = ends.map((waypoint) => stops[waypoint]);
      if (yield* isPartedByBoxes(planner, new PoseBoxes(space, this.#footprint, pair), pair, work))
        throw bodyShutOff(...ends);
    }
    throw noneFoundForBody(...ends, planner.car.vehicle.forwardOnly);
  }

  /** A leg may fail only for the heading that a neighbour holds it to. Then the leg chooses, and the neighbour follows. */
  *#findFreeing(leg: number, senses: number[]): Steps<boolean> {
    const { legs } = this.#partial;
    const neighbours = senses.map((sense) => this.#holder(leg, sense));
    if (!neighbours.every((neighbour) => neighbour !== undefined)) return false;
    for (const neighbour of neighbours) legs[neighbour] = undefined;
    if (!(yield* this.#search(leg))) return false;
    for (const [index, sense] of senses.entries()) {
      let missing = neighbours[index];
      for (let redone = 0; !legs[missing] && !(yield* this.#search(missing)); redone++) {
        const next = this.#holder(missing, sense);
        if (next === undefined || redone === legs.length) return false;
        legs[next] = undefined;
        if (!(yield* this.#search(missing))) return false;
        missing = next;
      }
    }
    return true;
  }

  /** The leg before or after one, if it is there and has chosen the heading between them. */
  #holder(leg: number, sense: number): number | undefined {
    const { course, legs, stops } = this.#partial;
    const neighbour = course.closed ? (leg + sense + legs.length) % legs.length : leg + sense;
    const shared = stops[sense < 0 ? leg : endOfLeg(course, leg)];
    return legs[neighbour] && !isFixed(shared) ? neighbour : undefined;
  }

  /** Trees from both ends, and after the first round a slide between them. */
  *#search(leg: number): Steps<boolean> {
    const [partial, random, footprint, work] = [this.#partial, this.#random, this.#footprint, this.#work];
    const { planner, space } = this.#detours;
    const span = partial.span(leg, leg);
    const subproblem = partial.subproblemOf(span);
    const roots = subproblem.stops.map((stop, index): Pose[] => {
      const place = (leg + index) % partial.stops.length;
      const grid = [...new Set(headingGrid(stop, ROOT_SPACING, random()))];
      const fit = grid.filter((theta) => isPassable(planner, partial, place, theta));
      return (fit.length > 0 && work < ROUNDS[2] ? fit : grid).map((theta) => ({
        x: stop.x,
        y: stop.y,
        theta,
      }));
    });
    const compasses = roots.map(([root]) => this.#detours.compassTo(root));
    const trees = treesFor(planner, subproblem, roots, compasses, random);
    let found = yield* joinTrees(planner, { trees, work }, random);
    if (!found && work > ROUNDS[0] && !planner.car.vehicle.forwardOnly) {
      const boxes = new PoseBoxes(space, footprint, subproblem.stops);
      found = yield* slidLeg(planner, { footprint, boxes, trees, compasses, work }, random);
    }
    if (found) partial.put(span, [found]);
    return found !== undefined;
  }
}
