import type { Path } from '../../geometry/path.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import { indicesIn, type Span, spanOf } from '../model/span.ts';
import type { Steps } from '../model/steps.ts';
import type { Stop } from '../model/stop.ts';
import type { Ground } from './ground.ts';
import { burdenOf, costOf, drivingCost } from './legs/cost.ts';
import {
  hasJump,
  isJump,
  type Leg,
  lengthOf,
  type Piece,
  piecesIn,
  runsOf,
  type Steering,
} from './legs/leg.ts';
import { segmentsOf } from './legs/segments.ts';
import type { Window } from './legs/window.ts';
import { optimise } from './optimiser/optimise.ts';

/** The pieces that an open route must carry on from and into, where it is part of a longer one. */
export type Ends = Pick<Window, 'before' | 'after'>;

/** In radii. A quicker wheel is given this long: it costs a millionth of the route, and keeps the optimiser's digits. */
const LEAST_STEERING_LENGTH = 1e-3;
/** In radii: the room that curves keep beyond the clearance, at first, and if they then fail the test. */
const EXTRA_ROOMS = [1e-4, 3e-3];
/** Of legs that together are shorter than the steering length, no more than these flank a window. */
const MOST_FLANKING_LEGS = 12;
/** As a share of the scale. Most tries find the legs that there are, and this lets them stop early. */
const LEAST_GAIN = 1e-3;
/** In steering lengths: what a window spans where its legs are short. */
const ROOM = 5;

/** With more runs, the optimiser takes seconds, and hitches add little to the cusps that there are. */
const MOST_RUNS = 150;

export const isLongShunt = (legs: Leg[]): boolean => runsOf(piecesIn(legs)).length > MOST_RUNS;

/** `steeringLength` is in the scene's unit. */
export function steeringOf({ car: { vehicle }, radius }: Course, steeringLength: number): Steering {
  const length = Math.max(steeringLength / radius, LEAST_STEERING_LENGTH);
  return {
    length,
    scale: Math.min(length, 1),
    reverseFactor: vehicle.reverseFactor,
    cuspCost: vehicle.cuspCost,
  };
}

/** A route along a course while it is smoothed. Its legs always join up and are clear, but at first they have jumps. */
export class Draft {
  readonly course: Course;
  readonly steering: Steering;
  readonly legs: Leg[];
  readonly ground?: Ground;
  readonly ends: Ends;

  constructor(course: Course, steering: Steering, legs: Leg[], ground?: Ground, ends: Ends = {}) {
    this.course = course;
    this.steering = steering;
    this.legs = legs;
    this.ground = ground;
    this.ends = ends;
  }

  /** In the scene's coordinates and unit. */
  pathOf(leg: number): Path {
    const { radius, stops } = this.course;
    const { start, end, pieces } = this.legs[leg];
    const [from, to] = [stops[leg], stops[endOfLeg(this.course, leg)]];
    const segments = segmentsOf(pieces, radius);
    return {
      start: { x: from.x, y: from.y, theta: start },
      end: { x: to.x, y: to.y, theta: end },
      radius,
      length: segments.reduce((sum, { length }) => sum + length, 0),
      segments,
    };
  }

  /** The piece that the car drives before a stop, or after it. A closed route starts afresh at its first. */
  pieceAt(stop: number, side: keyof Ends): Piece | undefined {
    const way = side === 'before' ? -1 : 1;
    for (let leg = way < 0 ? stop - 1 : stop; leg >= 0 && leg < this.legs.length; leg += way) {
      const piece = this.legs[leg].pieces.at(way < 0 ? -1 : 0);
      if (piece) return piece;
    }
    return this.ends[side];
  }

  isJumpAt(stop: number): boolean {
    return isJump(this.pieceAt(stop, 'before'), this.pieceAt(stop, 'after'));
  }

  /** In the leg, as it starts, or as the last one ends. */
  hasJumpOn(leg: number): boolean {
    const { pieces } = this.legs[leg];
    return (
      pieces.length > 0 &&
      (hasJump(pieces) || this.isJumpAt(leg) || (leg === this.legs.length - 1 && this.isJumpAt(leg + 1)))
    );
  }

  /** From one leg to another, as far as there are any. With `mayWrap`, a closed route has legs beyond its ends. */
  span(first: number, last: number, mayWrap = true): Span {
    return spanOf(first, last, this.legs.length, mayWrap && this.course.closed);
  }

  /** With a leg on either side, or more where it takes more to turn the wheel. */
  flanked(first: number, last: number, mayWrap = true): Span {
    const reach = (leg: number, way: number): number => {
      let [legs, length] = [0, 0];
      while (length < this.steering.length && legs < MOST_FLANKING_LEGS)
        length += lengthOf(this.legs.at((leg + way * ++legs) % this.legs.length)?.pieces ?? []);
      return leg + way * legs;
    };
    return this.span(reach(first, -1), reach(last, 1), mayWrap);
  }

  /** Where stops are close, many legs must give together. So the span grows until the wheel can turn a few times in it. */
  roomy(span: Span, mayWrap = true): Span {
    const wanted = ROOM * this.steering.length;
    let grown = span;
    for (let more = 1; more <= MOST_FLANKING_LEGS && lengthOf(piecesIn(this.legsOf(grown))) < wanted; more++)
      grown = this.span(span.first - more, span.first + span.count - 1 + more, mayWrap);
    return grown;
  }

  /** The legs of a span, with others in the place of a part of it. */
  legsWith(span: Span, part: Span, others: Leg[]): Leg[] {
    const { length } = this.legs;
    return this.indicesOf(span).map((leg) => others[(leg - part.first + length) % length] ?? this.legs[leg]);
  }

  indicesOf(span: Span): number[] {
    return indicesIn(span, this.legs.length);
  }

  legsOf(span: Span): Leg[] {
    return this.indicesOf(span).map((leg) => this.legs[leg]);
  }

  /** Its outer headings are held, but at an open route's ends. So is the wheel, unless what follows is not smooth yet. */
  windowOf(span: Span, isFollowedSmoothly = true): Window {
    const { course, legs, steering, ground } = this;
    const indices = this.indicesOf(span);
    const end = indices[span.count - 1] + 1;
    const stops = [...indices, end % course.stops.length].map((index): Stop => {
      const stop = course.stops[index];
      return ground ? { ...stop, ...ground.space.toLocal(stop) } : stop;
    });
    const held = (stop: Stop, centre: number): Stop => ({ ...stop, centre, width: 0, eitherWay: false });
    if (course.closed || span.first > 0) stops[0] = held(stops[0], legs[span.first].start);
    if (course.closed || end < legs.length) stops[span.count] = held(stops[span.count], legs[end - 1].end);
    const after = this.pieceAt(end, 'after');
    return {
      steering,
      stops,
      offsets: indices.map((leg) => course.offsets[leg]),
      before: this.pieceAt(span.first, 'before'),
      after: isFollowedSmoothly || after === this.ends.after ? after : undefined,
      home: indices.indexOf(0) > 0 ? indices.indexOf(0) : undefined,
    };
  }

  put(span: Span, legs: Leg[]): void {
    this.indicesOf(span).forEach((leg, index) => {
      this.legs[leg] = legs[index];
    });
  }

  /** Smooth and clear legs near the seeds, if their driving cost is below `toBeat`. */
  *smoothed(window: Window, seeds: Leg[], toBeat = Number.POSITIVE_INFINITY): Steps<Leg[] | undefined> {
    const { ground } = this;
    if (isLongShunt(seeds)) return undefined;
    if (!ground) return yield* optimise(window, seeds, { toBeat });
    for (const extraRoom of EXTRA_ROOMS) {
      const legs = yield* optimise(window, seeds, {
        toBeat,
        obstaclesOf: ground.obstaclesOf(window, seeds, extraRoom),
      });
      if (!legs || legs.every((leg, index) => ground.isClear(window.stops[index], leg))) return legs;
    }
    return undefined;
  }

  /** Smooths other legs for a span of a smooth route, and keeps them if they lighten it. */
  *offer(span: Span, seeds: Leg[]): Steps<boolean> {
    const { steering } = this;
    const old = this.legsOf(span);
    const toBeat = this.#measure(span, old, burdenOf) - LEAST_GAIN * steering.scale;
    const fixedCost = this.#measure(span, seeds, costOf) - drivingCost(piecesIn(seeds), steering);
    const legs = yield* this.smoothed(this.windowOf(span), seeds, toBeat - fixedCost);
    if (!legs || this.#measure(span, legs, burdenOf) >= toBeat) return false;
    this.put(span, legs);
    // A window that is its own neighbour may have moved what it held.
    if (!this.indicesOf(span).some((leg) => this.isJumpAt(leg) || this.isJumpAt(leg + 1))) return true;
    this.put(span, old);
    return false;
  }

  /** A span's figure if it had these legs, with all that is near enough to share a cusp or a hitch. */
  #measure(span: Span, legs: Leg[], figureOf: typeof costOf): number {
    const { length } = this.legs;
    const around = this.indicesOf(this.flanked(span.first, span.first + span.count - 1));
    if (around.length === length) around.sort((a, b) => a - b);
    const home = Math.max(0, around.indexOf(0));
    const piecesOf = (leg: number): Piece[] =>
      (legs[(leg - span.first + length) % length] ?? this.legs[leg]).pieces;
    return [around.slice(0, home), around.slice(home)].reduce(
      (sum, part) => sum + figureOf(part.flatMap(piecesOf), this.steering),
      0,
    );
  }
}
