import { GEARS } from '../../../cars/seam/car.ts';
import { costOf } from '../../../cars/seam/vehicle.ts';
import { angleBetween } from '../../../geometry/angles.ts';
import type { Path, Pose } from '../../../geometry/path.ts';
import { type Course, endOfLeg, vehicleOf } from '../../model/course.ts';
import type { Relaxation } from '../../model/relaxation.ts';
import type { Steps } from '../../model/steps.ts';
import { cheapestWith, costAtHeading } from './cells/profile.ts';
import { contactsOf } from './leg/choose-cut.ts';
import type { Legs, Passage } from './legs.ts';
import { pictureOf } from './picture.ts';
import { chosenCells, forwardOver, type Swept, sweepClosed, sweepOpen } from './sweep-legs.ts';

/** A leg's spell of work, as a share of its work so far, and at least, in bounds worked out. */
const SPELL_SHARE = 0.25;
const LEAST_SPELL = 300;
/** A round's work, as a share of the course's so far. */
const ROUND_SHARE = 0.06;
/** Every so many rounds, a closed course is refined for its cheapest way home alone. */
const ROUNDS_PER_PIN = 3;
/** A round skips the legs that promise this many times less than the best. */
const PROMISE_RANGE = 3;

/** In radians. Two routes whose headings at a waypoint differ by more take different ways. */
export const ANOTHER_HEADING = 0.3;

/** The next leg if `side` is 1, and else the last. Beyond an open course's ends it is no leg's number. */
const legBeside = ({ closed, offsets: { length } }: Course, leg: number, side: number): number =>
  closed ? (leg + side + length) % length : leg + side;

/** The bound on the clear routes along one course. Its work goes to the legs where it stands furthest below a route. */
export class CourseBound {
  /** No clear route along the course is cheaper, in turning radii. It never falls. */
  cost = 0;
  readonly #course: Course;
  readonly #legs: Legs;
  readonly #passages: Passage[];
  #swept: Swept = { cost: 0, before: [], after: [] };
  #sweeps = 0;

  /** `paths` are the legs of a clear route. They only steer the work. */
  static *of(course: Course, legs: Legs, paths: Path[]): Steps<CourseBound> {
    const passages: Passage[] = [];
    const endsOf = (leg: number): [number, number] => [
      course.order[leg],
      course.order[endOfLeg(course, leg)],
    ];
    const costs = paths.map(({ segments }) => costOf(segments, vehicleOf(course)) / course.radius);
    const detours: number[] = [];
    // The plain disk can turn round anywhere, so no heading is impossible, and wider gates would only slow it.
    const mayLackRoom = !course.car.isPlain || legs.detours.space.footprint !== undefined;
    for (const [leg, cost] of mayLackRoom ? costs.entries() : []) {
      detours.push(cost - (yield* legs.detours.wayBetween(...endsOf(leg))).length);
      yield;
    }
    for (const [leg, cost] of costs.entries()) {
      // With a lower ceiling, the relaxed route would pay it for an impossible heading that spares a neighbour's detour.
      const spared = [-1, 1].reduce((sum, side) => sum + (detours[legBeside(course, leg, side)] ?? 0), 0);
      passages.push(yield* legs.between(...endsOf(leg), cost + spared));
      yield;
    }
    const bound = new CourseBound(course, legs, passages);
    yield* bound.sweep();
    return bound;
  }

  private constructor(course: Course, legs: Legs, passages: Passage[]) {
    this.#course = course;
    this.#legs = legs;
    this.#passages = passages;
  }

  /** Spent on its legs so far, in bounds worked out. */
  get work(): number {
    return this.#passages.reduce((work, { leg }) => work + leg.work, 0);
  }

  /** Takes in what its legs have gained, in this course or in others. */
  *sweep(): Steps {
    this.#swept = this.#course.closed
      ? yield* sweepClosed(this.#passages, ++this.#sweeps % ROUNDS_PER_PIN === 0)
      : yield* sweepOpen(this.#passages);
    this.cost = Math.max(this.cost, this.#swept.cost);
  }

  /**
   * Refines the legs that promise most for their work, unless their cells already lose less than `leastTolerance`.
   * Returns those that had anything to refine.
   */
  *round(paths: Path[], leastTolerance: number): Steps<number[]> {
    const { before, after } = this.#swept;
    const gaps = this.#handedOn(this.gapsTo(paths), paths);
    const promise = (leg: number): number => gaps[leg] / (this.#passages[leg].leg.allotted + LEAST_SPELL);
    const open = [...gaps.keys()]
      .filter((leg) => gaps[leg] > leastTolerance)
      .sort((a, b) => promise(b) - promise(a));
    const refined: number[] = [];
    const least = promise(open[0] ?? 0) / PROMISE_RANGE;
    let workLeft = ROUND_SHARE * this.work + (LEAST_SPELL * gaps.length) / 2;
    for (const index of open) {
      if (refined.length > 0 && (workLeft <= 0 || promise(index) < least)) break;
      const { leg, isReversed } = this.#passages[index];
      const [near, far] = [before[index], after[index + 1]];
      const surroundings = isReversed ? { before: far, after: near } : { before: near, after: far };
      const work = Math.max(LEAST_SPELL, SPELL_SHARE * leg.work);
      const contacts = contactsOf(this.#legs.detours.space, paths[index]);
      const workBefore = leg.work;
      if (yield* leg.refine({ ...surroundings, contacts, gap: gaps[index], leastTolerance, work }))
        refined.push(index);
      workLeft -= leg.work - workBefore;
      yield;
    }
    yield* this.sweep();
    return refined;
  }

  /** A stalled leg's gap may be due to a neighbour, whose bound lets the relaxed route take another heading between them. */
  #handedOn(gaps: number[], paths: Path[]): number[] {
    const shared = [...gaps];
    for (const [leg, gap] of gaps.entries()) {
      if (!this.#passages[leg].leg.hasStalled) continue;
      const poses = this.relaxedPoses(leg);
      const [previous, next] = [-1, 1].map((side) => legBeside(this.#course, leg, side));
      const handTo = (other: number, relaxed: Pose | undefined, real: Pose): void => {
        if (other in gaps && relaxed && angleBetween(relaxed.theta, real.theta) > ANOTHER_HEADING)
          shared[other] = Math.max(shared[other], gap);
      };
      handTo(previous, poses[0], paths[leg].start);
      handTo(next, poses.at(-1), paths[leg].end);
    }
    return shared;
  }

  /** For each leg, the most that a perfect bound on it alone could add, going by a clear route. */
  gapsTo(paths: Path[]): number[] {
    const { car, radius } = this.#course;
    const { before, after } = this.#swept;
    const vehicle = vehicleOf(this.#course);
    let gear = paths.find(({ segments }) => segments.length > 0)?.segments[0].gear ?? 'forward';
    const stateGear = (): number => (car.gears === 1 ? 0 : GEARS.indexOf(gear));
    let total = 0;
    const gaps = paths.map(({ start, end, segments }, leg) => {
      const cost = costOf(segments, vehicle, gear) / radius;
      const upToLeg = costAtHeading(before[leg], start.theta, stateGear());
      gear = segments.at(-1)?.gear ?? gear;
      total += cost;
      const through = upToLeg + cost + costAtHeading(after[leg + 1], end.theta, stateGear());
      return through - cheapestWith(forwardOver(this.#passages[leg], before[leg]), after[leg + 1]).cost;
    });
    return gaps.map((gap) => Math.min(gap, total - this.cost));
  }

  /** The relaxed route's poses on a leg, from its start through its gates to its end, in the free space's coordinates. */
  relaxedPoses(index: number): Pose[] {
    const { leg, isReversed } = this.#passages[index];
    return isReversed ? leg.relaxedPoses.toReversed() : leg.relaxedPoses;
  }

  /** The free-space relaxed route through the sectors that the bound chooses. */
  *picture(): Steps<Relaxation> {
    return yield* pictureOf(
      this.#course,
      this.#passages,
      yield* chosenCells(this.#passages, this.#swept.home),
    );
  }
}
