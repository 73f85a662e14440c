import { QUARTER_TURN } from '../../../geometry/angles.ts';
import type { SolverSetting } from '../../../scene/scene.ts';
import type { Steps } from '../../model/steps.ts';
import { canFold } from '../graph/folding.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import { type Reading, raisePrices } from './ascent.ts';
import { Diagram } from './diagram.ts';
import { FirstGuide } from './first-guide.ts';
import { type Frame, frameOf, precedenceIn } from './frame.ts';
import type { Legs } from './legs.ts';
import { type Level, widthAt } from './level.ts';
import { Prizes } from './prizes.ts';
import { cutToWidth, halfOf, type Span, wedgesOf, widthOf } from './spans.ts';
import { legsOver } from './tables.ts';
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
  /** Whether to try for half of the gap if the labels do not fit. */
  aimsHalfway?: boolean;
}

export interface Prepared {
  /** What the guide alone proves of every route. */
  bound: number;
  /** Returns nothing if the labels do not fit. */
  levelUnder(ceiling: number): Steps<Level | undefined>;
}

interface Groundwork {
  width: number;
  spans: Span[][];
  legs: Legs;
  tree: TreeBound;
  prizes: Prizes;
}

/** Prizes are good enough once they lose only this share of what the sectors do. */
const PRIZE_TOLERANCE = 0.15;

/** Where the sectors lose less than this share of what the walks do, the next try spends on the prizes instead. */
const SECTORS_TO_BLAME = 0.25;

const totalWidth = (spans: Span[]): number => spans.reduce((sum, span) => sum + widthOf(span), 0);

/** Makes the first level, whose pass has no other to go by. Each try starts from the prices of the last. */
export class FirstLevel {
  readonly #frame: Frame;
  readonly #wedges: Span[][];
  #last?: Groundwork;
  #sectors = 0;
  #needsFinerSectors = true;

  constructor(graph: TourGraph, setting: SolverSetting) {
    const wedges = graph.stops.map((stop) => wedgesOf(stop, setting));
    // Where a route with all its headings flipped costs the same, half of the start's headings will do.
    const halves = canFold(graph, setting) ? wedges.map(halfOf) : wedges;
    this.#frame = frameOf(
      graph,
      halves.map((own) => totalWidth(own) + own.length / 100),
    );
    this.#wedges = wedges.with(this.#frame.start, halves[this.#frame.start]);
  }

  /** Tunes the first pass's guide. `order` is the best known. */
  *prepare(effort: Effort, order: number[], ceiling: number): Steps<Prepared> {
    if (this.#needsFinerSectors) this.#sectors = effort.sectors;
    const { width, spans, legs, tree, prizes } = yield* this.#tablesFor(this.#sectors, order, ceiling);
    const walks = new WalkBound(legs, effort.neighbours, prizes);
    const target = Math.min(ceiling, legs.costAlong(order));
    const enough = target - PRIZE_TOLERANCE * (ceiling - target);
    const rounds = (effort.rounds * effort.sectors) / this.#sectors;
    const aim = { target, enough, rounds, firstUnsigned: legs.nodes };
    const byWalks = yield* raisePrices(prizes.values, () => readWalks(walks), aim);
    this.#needsFinerSectors = ceiling - target > SECTORS_TO_BLAME * (target - byWalks);
    const precedence = precedenceIn(this.#frame, order);
    function* levelUnder(limit: number): Steps<Level | undefined> {
      const diagram = new Diagram(legs, limit, effort.labels);
      for (const ends of legs.allEnds()) {
        yield* walks.sweep(ends.arrivals);
        if (!(yield* diagram.add(ends, new FirstGuide(ends.arrivals, tree, walks, precedence))))
          return undefined;
      }
      return { width, spans, diagram };
    }
    return { bound: Math.max(byWalks, tree.bound), levelUnder };
  }

  *#tablesFor(sectors: number, order: number[], ceiling: number): Steps<Groundwork> {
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
    if (!last) yield* tree.raisePrices(Math.min(ceiling, legs.costAlong(order)));
    this.#last = { width, spans, legs, tree, prizes: last?.prizes ?? new Prizes(frame, tree) };
    return this.#last;
  }
}

function* readWalks(walks: WalkBound): Steps<Reading> {
  const { legs } = walks;
  yield* walks.sweep(legs.statesOf(legs.frame.end));
  const { bound, visited } = walks.cheapestFrom(legs.statesOf(legs.frame.start));
  return { bound, slopes: walks.prizes.slopesAlong(visited) };
}
