import { QUARTER_TURN } from '../../../geometry/angles.ts';
import type { SolverSetting } from '../../../scene/scene.ts';
import type { Steps } from '../../model/steps.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import { type Reading, raisePrices } from './ascent.ts';
import { Diagram } from './diagram.ts';
import { FirstGuide } from './first-guide.ts';
import { type Frame, frameOf, precedenceIn } from './frame.ts';
import type { Legs } from './legs.ts';
import { type Level, legsOver, widthAt } from './level.ts';
import { cutToWidth, halfIfFlippable, type Span, wedgesOf, widthOf } from './spans.ts';
import { TreeBound } from './tree-bound.ts';
import { WalkBound } from './walk-bound.ts';

/** What one try at the first level may spend. Finer sectors and a better guide leave fewer labels. */
export interface Effort {
  /** For each quarter turn, but at most twice as many a waypoint on average. */
  sectors: number;
  /** How many neighbours each node minds in a walk. */
  neighbours: number;
  /** Of ascent on the walks' prizes. */
  rounds: number;
  labels: number;
}

interface Groundwork {
  width: number;
  spans: Span[][];
  legs: Legs;
  tree: TreeBound;
  prizes: Float64Array;
}

const TREE_ROUNDS = 30;
/** Prizes are good enough once they lose only this share of what the sectors do. */
const PRIZE_TOLERANCE = 0.15;

const totalWidth = (spans: Span[]): number => spans.reduce((sum, span) => sum + widthOf(span), 0);

/** Makes the first level, whose pass has no other to go by. Each try starts from the prices of the last. */
export class FirstLevel {
  readonly #frame: Frame;
  readonly #wedges: Span[][];
  #last?: Groundwork;

  constructor(graph: TourGraph, setting: SolverSetting) {
    const wedges = graph.stops.map((stop) => wedgesOf(stop, setting));
    const halves = wedges.map((own) => halfIfFlippable(graph, setting, own));
    this.#frame = frameOf(
      graph,
      halves.map((own) => totalWidth(own) + own.length / 100),
    );
    this.#wedges = wedges.with(this.#frame.start, halves[this.#frame.start]);
  }

  /** `order` is the best known. Returns nothing if the labels do not fit. */
  *attempt(effort: Effort, order: number[], ceiling: number): Steps<Level | undefined> {
    const { width, spans, legs, tree, prizes } = yield* this.#tablesFor(effort, order, ceiling);
    const walks = new WalkBound(legs, effort.neighbours, prizes);
    const target = Math.min(ceiling, legs.costAlong(order));
    const enough = target - PRIZE_TOLERANCE * (ceiling - target);
    yield* raisePrices(prizes, () => readWalks(walks), { target, enough, rounds: effort.rounds });

    const diagram = new Diagram(legs, ceiling, effort.labels);
    const precedence = precedenceIn(this.#frame, order);
    for (const ends of legs.allEnds()) {
      yield* walks.sweep(ends.arrivals);
      if (!(yield* diagram.add(ends, new FirstGuide(ends.arrivals, tree, walks, precedence))))
        return undefined;
    }
    return { width, spans, diagram };
  }

  *#tablesFor({ sectors }: Effort, order: number[], ceiling: number): Steps<Groundwork> {
    const frame = this.#frame;
    const { inner } = frame;
    const meanWidth = totalWidth(inner.flatMap((node) => this.#wedges[node])) / inner.length;
    const width = Math.max(QUARTER_TURN, meanWidth / 2) / sectors;
    const spans = this.#wedges.map((own, node) =>
      own.flatMap((span) => cutToWidth(span, widthAt(frame, node, width))),
    );
    const last = this.#last;
    if (last && spans.flat().length === last.spans.flat().length) return last;
    const legs = yield* legsOver(frame, spans);
    const tree = last?.tree ?? new TreeBound(legs);
    if (!last && inner.length > 3) {
      const target = Math.min(ceiling, legs.costAlong(order));
      yield* raisePrices(tree.prices, () => tree.read(), { target, enough: target, rounds: TREE_ROUNDS });
    }
    this.#last = { width, spans, legs, tree, prizes: last?.prizes ?? firstPrizes(legs, ceiling) };
    return this.#last;
  }
}

/** A node that is hard to reach must be worth the trip: about its two cheapest legs, halved. */
function firstPrizes(legs: Legs, ceiling: number): Float64Array {
  const { start, inner } = legs.frame;
  const prizes = new Float64Array(legs.nodes);
  for (const node of inner) {
    const [first, second = first] = Float64Array.from([start, ...inner], (from) =>
      legs.floor(from, node),
    ).sort();
    const prize = Math.min(ceiling, first, second) / 2 + Math.min(ceiling, second) / 2;
    prizes[node] = Number.isFinite(prize) ? prize : 0;
  }
  return prizes;
}

/** A node that the cheapest walk skips should be worth more, and one that it visits twice less. */
function* readWalks(walks: WalkBound): Steps<Reading> {
  const { legs } = walks;
  const { start, end, inner } = legs.frame;
  yield* walks.sweep(legs.statesOf(end));
  const { bound, visited } = walks.cheapestFrom(legs.statesOf(start));
  const slopes = new Float64Array(legs.nodes);
  for (const node of inner) slopes[node]++;
  for (const node of visited) slopes[node]--;
  return { bound, slopes };
}
