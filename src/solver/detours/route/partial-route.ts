import type { Course } from '../../model/course.ts';
import { indicesIn, type Span, spanOf } from '../../model/span.ts';
import type { Stop } from '../../model/stop.ts';
import { type ClearPath, FREE } from './links/pieces.ts';
import { fixedAt, type Subproblem } from './roadmap/subproblem.ts';

/** The legs of a course, as far as they have been found. Neighbours agree on the heading between them. */
export class PartialRoute {
  readonly course: Course;
  /** In the order of the course, in local coordinates. */
  readonly stops: Stop[];
  readonly legs: (ClearPath | undefined)[];

  constructor(course: Course, waypoints: Stop[]) {
    this.course = course;
    this.stops = course.order.map((waypoint) => waypoints[waypoint]);
    this.legs = course.offsets.map(() => undefined);
  }

  /** The legs from `first` to `last`, or as many of them as there are. */
  span(first: number, last: number): Span {
    return spanOf(first, last, this.legs.length, this.course.closed);
  }

  get whole(): Span {
    return { first: 0, count: this.legs.length };
  }

  isRoundTrip({ count }: Span): boolean {
    return this.course.closed && count === this.legs.length;
  }

  indicesOf(span: Span): number[] {
    return indicesIn(span, this.legs.length);
  }

  /** The waypoint indices at a leg's two ends. */
  endsOf(leg: number): [from: number, to: number] {
    const { order } = this.course;
    return [order[leg], order[(leg + 1) % order.length]];
  }

  /** An end is fixed where another leg meets it. */
  subproblemOf({ first, count }: Span): Subproblem {
    const total = this.legs.length;
    const { closed } = this.course;
    const stops = Array.from(
      { length: count + 1 },
      (_, index) => this.stops[(first + index) % this.stops.length],
    );
    const [before, after] = closed
      ? [this.legs[(first + total - 1) % total], this.legs[(first + count) % total]]
      : [first > 0 ? this.legs[first - 1] : undefined, this.legs.at(first + count)];
    if (before) stops[0] = fixedAt(before.end);
    if (after) stops[count] = fixedAt(after.start);
    const end = closed ? (first + count) % total : first + count;
    const gearBefore = this.#gearNear(first - 1, -1);
    // All the way round, the subproblem meets itself, so both its ends are held to one gear.
    const gearAfter = closed && count === total ? gearBefore : end === 0 ? FREE : this.#gearNear(end, 1);
    return { stops, gearBefore, gearAfter, home: closed && first + count > total ? total - first : -1 };
  }

  /** The gear of the first piece that is met, going from a leg in one direction. */
  #gearNear(start: number, direction: 1 | -1): number {
    for (let leg = start; leg >= 0 && leg < this.legs.length; leg += direction) {
      const pieces = this.legs[leg]?.pieces;
      if (!pieces) break;
      if (pieces.length > 0) return Math.sign(pieces[direction > 0 ? 0 : pieces.length - 1].run);
    }
    return FREE;
  }

  legsOf(span: Span): ClearPath[] {
    return this.indicesOf(span).flatMap((leg) => this.legs[leg] ?? []);
  }

  put(span: Span, legs: readonly (ClearPath | undefined)[]): void {
    this.indicesOf(span).forEach((leg, index) => {
      this.legs[leg] = legs[index];
    });
  }
}
