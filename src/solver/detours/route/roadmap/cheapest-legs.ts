/** A* over a roadmap. A pair of poses waits in the queue by its distance, then by its length without zones, and is linked only after that. */

import { MinHeap } from '../../../../common/min-heap.ts';
import { angleBetween, FULL_TURN } from '../../../../geometry/angles.ts';
import type { Steps } from '../../../model/steps.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { freeLength } from '../links/milestone.ts';
import {
  type ClearPath,
  FREE,
  gearAfter,
  legOf,
  NOISE,
  type Primitive,
  piecesOf,
  priceOf,
} from '../links/pieces.ts';
import { AT_STOP, type Label, type Roadmap, type RoadNode } from './roadmap.ts';

export interface SearchOptions {
  /** Only legs that cost less are of use. */
  limit?: number;
  /** Above 1, the search hurries towards the goal, and what it finds may not be the cheapest. */
  haste?: number;
  /** Whether to ask the car for its own paths between any two poses, and not only from stop to stop. */
  asksCar?: boolean;
}

/** Without `to`, a label to settle. With it, a pair to link, and the link's free length once that is known. */
interface Task {
  label: Label;
  to: RoadNode | undefined;
  length: number;
}

/** In turning radii: what a link round a zone may cost beyond the dearest free one. */
const SPARE = 0.6;
/** About a millisecond. */
const WORK_PER_STEP = 3000;
/** Settling a node counts for so much work, and one more for so many loose poses that it ranks. */
const WORK_PER_NODE = 4;
const POSES_PER_WORK = 16;

/** The cheapest clear legs through a subproblem. A roadmap can be searched once. */
export function* cheapestLegs(
  planner: LocalPlanner,
  roadmap: Roadmap,
  options: SearchOptions = {},
): Steps<ClearPath[] | undefined> {
  const search = new RoadSearch(planner, roadmap, options);
  while (!search.advance(planner.work + WORK_PER_STEP)) yield;
  return search.best && legsTo(search.best);
}

class RoadSearch {
  best?: Label;
  readonly #planner: LocalPlanner;
  readonly #roadmap: Roadmap;
  readonly #haste: number;
  readonly #asksCar: boolean;
  readonly #isThrifty: boolean;
  readonly #queue = new MinHeap<Task>();
  #limit: number;

  constructor(
    planner: LocalPlanner,
    roadmap: Roadmap,
    { limit = Number.POSITIVE_INFINITY, haste = 1, asksCar = false }: SearchOptions,
  ) {
    this.#planner = planner;
    this.#roadmap = roadmap;
    this.#haste = haste;
    this.#asksCar = asksCar;
    this.#isThrifty = Number.isFinite(limit);
    this.#limit = limit;
    for (let stop = roadmap.stops.length - 1; stop >= 0; stop--) {
      for (const node of roadmap.stops[stop]) this.#estimate(node);
    }
    // Every other pose is reached by a clear move, or is one of these.
    for (const node of roadmap.stops[0])
      if (planner.space.footprint?.isClearAt(node) ?? true)
        this.#offer(node, roadmap.subproblem.gearBefore, 0);
  }

  /** Works until the local planner's count reaches `until`. Tells whether the search has ended. */
  advance(until: number): boolean {
    const queue = this.#queue;
    while (queue.size > 0 && !(this.best && queue.leastKey >= this.#limit)) {
      if (this.#planner.work++ > until) return false;
      const task = queue.pop();
      const { label, to } = task;
      if (label !== (label.gear < 0 ? label.node.reverse : label.node.forward)) continue;
      if (to) this.#link(task, to);
      else this.#settle(label);
    }
    return true;
  }

  #estimate(node: RoadNode): number {
    if (!Number.isNaN(node.estimate)) return node.estimate;
    const goals = this.#roadmap.stops[node.leg + 1];
    let least = goals ? Number.POSITIVE_INFINITY : 0;

    for (const goal of goals ?? []) {
      if (Math.max(node.ahead, leastBetween(node, goal)) + goal.estimate >= least) continue;
      least = Math.min(least, Math.max(node.ahead, freeLength(node, goal)) + goal.estimate);
    }
    node.estimate = least;
    return least;
  }

  /** What a way to a node must cost less than, to be of use in one gear. */
  #toBeat(node: RoadNode, gear: number): number {
    const same = gear < 0 ? node.reverse : node.forward;
    const other = gear < 0 ? node.forward : node.reverse;
    if (same?.isSettled) return 0;
    let cost = Math.min(node.ceiling, this.#limit - this.#estimate(node));
    if (same && same.cost < cost) cost = same.cost;
    return other ? Math.min(cost, other.cost + this.#planner.prices.cusp) : cost;
  }

  #offer(
    node: RoadNode,
    lastGear: number,
    price: number,
    previous?: Label,
    moves?: number[],
    pieces?: readonly Primitive[],
  ): void {
    const { subproblem, stops } = this.#roadmap;
    const isGoal = node.leg === stops.length - 1;
    const cost = isGoal && lastGear * subproblem.gearAfter < 0 ? price + this.#planner.prices.cusp : price;
    const gear = isGoal || (node.layer === AT_STOP && node.leg === subproblem.home) ? FREE : lastGear;
    if (!(cost < this.#toBeat(node, gear))) return;
    const label: Label = { node, gear, cost, previous, moves, pieces, isSettled: false };
    if (gear >= 0) node.forward = label;
    if (gear <= 0) node.reverse = label;
    if (isGoal) {
      this.best = label;
      this.#limit = cost;
    } else {
      this.#queue.push(cost + this.#haste * node.estimate, { label, to: undefined, length: -1 });
    }
  }

  #settle(label: Label): void {
    const { node, gear, cost } = label;
    const { prices, car } = this.#planner;
    const other = gear < 0 ? node.forward : node.reverse;
    label.isSettled = true;
    if (other && other !== label && other.cost + prices.cusp <= cost) return;
    for (const { to, pieces } of node.known) {
      this.#offer(
        to,
        gearAfter(pieces, gear),
        cost + priceOf(pieces, prices, gear),
        label,
        undefined,
        pieces,
      );
    }
    this.#planner.work += WORK_PER_NODE + Math.floor(this.#roadmap.loose[node.leg].length / POSES_PER_WORK);
    for (const to of this.#roadmap.targetsOf(node, !car.vehicle.forwardOnly)) {
      const least = cost + leastBetween(node, to);
      if (to === node || least >= Math.max(this.#toBeat(to, 1), this.#toBeat(to, -1))) continue;
      this.#queue.push(least + this.#haste * to.estimate, { label, to, length: -1 });
    }
  }

  #link(task: Task, to: RoadNode): void {
    const { label } = task;
    const { node, gear, cost } = label;
    const planner = this.#planner;
    const forwardLimit = this.#toBeat(to, 1) - cost;
    const reverseLimit = planner.car.vehicle.forwardOnly ? 0 : this.#toBeat(to, -1) - cost;
    const limit = Math.max(forwardLimit, reverseLimit);
    if (limit <= task.length || limit <= 0) return;
    if (task.length < 0) {
      task.length = freeLength(node, to);
      if (limit <= task.length) return;
      const key = cost + task.length + this.#haste * to.estimate;
      if (key > this.#queue.leastKey) {
        this.#queue.push(key, task);
        return;
      }
    }
    // With legs to beat, a link far dearer than the free one seldom helps, and most of the time would go on those.
    const { reverse, cusp } = planner.prices;
    const dearest = this.#isThrifty
      ? Math.min(reverse * task.length + 2 * cusp, task.length + FULL_TURN) + cusp + SPARE
      : limit;
    const links = planner.links(
      node,
      to,
      gear,
      Math.min(forwardLimit, dearest),
      Math.min(reverseLimit, dearest),
    );
    for (const link of links) {
      this.#offer(to, link.gear, cost + link.cost, label, link.moves);
    }
    if (planner.car.isPlain || !(this.#asksCar || (node.layer === AT_STOP && to.layer === AT_STOP))) return;
    for (const pieces of planner.carPaths(node, to, gear)) {
      const price = cost + priceOf(pieces, planner.prices, gear);
      const lastGear = gearAfter(pieces, gear);
      if (price < this.#toBeat(to, lastGear) - NOISE && planner.isClear(pieces)) {
        this.#offer(to, lastGear, price, label, undefined, pieces);
      }
    }
  }
}

function leastBetween(from: RoadNode, to: RoadNode): number {
  return Math.max(Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2), angleBetween(from.theta, to.theta));
}

function legsTo(last: Label): ClearPath[] {
  const legs: ClearPath[] = [];
  let end = last.node;
  let links: (readonly Primitive[])[] = [];
  for (let label = last; label.previous; label = label.previous) {
    const start = label.previous.node;
    links.push(label.pieces ?? piecesOf(start, label.moves ?? []));
    if (start.layer !== AT_STOP) continue;
    legs.push(legOf(start, end, links.reverse().flat()));
    end = start;
    links = [];
  }
  return legs.reverse();
}
