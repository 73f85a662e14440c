import { clamp } from '../../../common/clamp.ts';
import { driveCurve, type Point } from '../../../geometry/path.ts';
import { FROM, LENGTH, THETA, TO, VARIABLES, X, Y } from '../optimiser/block.ts';
import { isHeld } from '../optimiser/limits.ts';
import type { Obstacles } from '../optimiser/newton.ts';
import type { Rows } from '../optimiser/rows.ts';
import type { Stages } from '../optimiser/stages.ts';
import { addContactRow, type Contact } from './contact.ts';
import {
  FEATURES,
  facesCorner,
  findAtInflection,
  findAtJoint,
  findBetween,
  pointsOf,
  type Spot,
} from './find-contacts.ts';
import type { Wall, Walls } from './walls.ts';

/** In radii. Contacts are listed within a range, which follows the size of the steps, and no step goes further. */
const LONGEST_RANGE = 0.3;
const SHORTEST_RANGE = 0.03;
const RANGE_PER_STEP = 3;
/** In radii. Along a curve, minima are sought between spots this far apart, or at most so many on a gentle one. */
const SPACING = 0.25;
const MOST_GENTLE_SPOTS = 16;
/** A new row's slack is at least this many times the barrier's weight. */
const SLACK_PER_MU = 3;
/** In radii. A sliding contact is the one of the step before, if that was within this of it. */
const LONGEST_SLIDE = 0.5;
/** In radii. A point that is further behind a wall when first seen is on its other side, and not in it. */
const TOUCHING = 1e-7;

/** What a row keeps from step to step. */
interface Listed {
  contact: Contact;
  row: number;
  slack: number;
  multiplier: number;
}

/** The zones as rows of the optimiser: one for each local minimum of the distance from the body to a wall. */
export class Contacts implements Obstacles {
  readonly tolerance: number;
  readonly #walls: Walls;
  readonly #stages: Stages;
  readonly #stops: Point[];
  readonly #extraRoom: number;
  readonly #points: Point[];
  /** The stages at whose start the body cannot move. */
  readonly #fixed: Set<number>;
  #listed = new Map<number, Listed[]>();
  #range = LONGEST_RANGE;

  constructor(walls: Walls, stages: Stages, stops: Point[], extraRoom: number) {
    this.tolerance = extraRoom / 2;
    this.#walls = walls;
    this.#stages = stages;
    this.#stops = stops;
    this.#extraRoom = extraRoom;
    this.#points = pointsOf(walls.body);
    this.#fixed = new Set(
      stages.visits.filter((visit) => walls.reach === 0 || isHeld(visit)).map(({ stage }) => stage),
    );
  }

  list(rows: Rows, first: number, blocks: Float64Array, mu: number): void {
    const before = this.#listed;
    for (const same of before.values()) {
      for (const listed of same)
        [listed.slack, listed.multiplier] = [rows.slackOf(listed.row), rows.multiplierOf(listed.row)];
    }
    this.#listed = new Map();
    rows.count = first;
    const found = (wall: Wall, feature: number, contact: Contact): void => {
      if (Math.abs(contact.distance) - wall.keep > this.#range) return;
      const key = FEATURES * wall.at + feature;
      const old = this.#predecessorOf(contact, before.get(key));
      const { normal, distance, arm } = contact;
      if (contact.kind === 'corner') {
        // The way has crossed the corner, which it must pass on the side that it did.
        if (old && old.contact.normal.x * normal.x + old.contact.normal.y * normal.y < 0)
          Object.assign(contact, {
            normal: { x: -normal.x, y: -normal.y },
            distance: -distance,
            room: -distance - wall.keep,
          });
        if (!facesCorner(wall, contact.normal) || contact.normal.x * arm.x + contact.normal.y * arm.y > 0)
          return;
      } else if (!old && feature < FEATURES - 1 && distance < -TOUCHING) return;
      contact.room -= this.#extraRoom;
      const slack = Math.max(contact.room, old?.slack ?? SLACK_PER_MU * mu);
      const multiplier = old?.multiplier ?? mu / slack;
      const listed = { contact, row: rows.count, slack, multiplier };
      if (this.#listed.get(key)?.push(listed) === undefined) this.#listed.set(key, [listed]);
      addContactRow(contact, this.#stages, rows, blocks, slack, multiplier);
    };
    for (let stage = 0; stage < this.#stages.list.length; stage++) this.#search(stage, found);
  }

  shareOf(step: Float64Array): number {
    const { list, values } = this.#stages;
    let move = 0;
    for (let stage = 0, at = 0; stage < list.length; stage++, at += VARIABLES) {
      const theta = values[at + THETA];
      // A joint that slides along the way moves nothing, unless the car stops there.
      const shift =
        list[stage].gear === 0
          ? Math.hypot(step[at + X], step[at + Y])
          : step[at + Y] * Math.cos(theta) - step[at + X] * Math.sin(theta);
      move = Math.max(move, Math.abs(shift) + this.#walls.reach * Math.abs(step[at + THETA]));
    }
    const share = this.#range / move;
    this.#range = clamp(RANGE_PER_STEP * move, SHORTEST_RANGE, LONGEST_RANGE);
    return share;
  }

  /** The same contact in the step before: at the same joint, or the nearest along the way that slides. */
  #predecessorOf(contact: Contact, candidates: Listed[] = []): Listed | undefined {
    const isAtJoint = ({ kind }: Contact): boolean => kind === 'point' || kind === 'side';
    if (isAtJoint(contact))
      return candidates.find((old) => isAtJoint(old.contact) && old.contact.stage === contact.stage);
    let [nearest, least] = [undefined as Listed | undefined, LONGEST_SLIDE];
    for (const old of candidates) {
      const slide = isAtJoint(old.contact) ? least : this.#lengthBetween(old.contact, contact);
      if (slide < least) [nearest, least] = [old, slide];
    }
    return nearest;
  }

  /** Along the way. It is 0 within one stage, however long, and endless across a cusp. */
  #lengthBetween(one: Contact, other: Contact): number {
    const { list, values } = this.#stages;
    const [first, last] = one.stage < other.stage ? [one, other] : [other, one];
    if (first.stage === last.stage) return Math.abs(first.share - last.share) * LONGEST_SLIDE;
    let length = 0;
    for (let stage = first.stage; stage <= last.stage; stage++) {
      if (list[stage].gear === 0) return Number.POSITIVE_INFINITY;
      length +=
        Math.min(values[VARIABLES * stage + LENGTH], 1) *
        ((stage === last.stage ? last.share : 1) - (stage === first.stage ? first.share : 0));
    }
    return length;
  }

  #search(stage: number, found: (wall: Wall, feature: number, contact: Contact) => void): void {
    const { list, values } = this.#stages;
    const [walls, points] = [this.#walls, this.#points];
    const { gear } = list[stage];
    const at = VARIABLES * stage;
    const [length, from, to] = [Math.abs(values[at + LENGTH]), values[at + FROM], values[at + TO]];
    const start = this.#spotAt(stage, 0);
    const hasJoint = !this.#fixed.has(stage) && list[stage - 1]?.gear !== 0;
    if (gear === 0) {
      if (hasJoint)
        for (const wall of walls.near(start, start, this.#range))
          findAtJoint(start, wall, walls.body, points, true, found);
      return;
    }

    const peak = Math.max(Math.abs(from), Math.abs(to));
    const parts =
      peak === 0
        ? 1
        : Math.ceil(Math.max((length * peak) / SPACING, Math.min(length / SPACING, MOST_GENTLE_SPOTS))) || 1;
    const shares = Array.from({ length: parts }, (_, part) => (part + 1) / parts);
    const inflection = from * to < 0 ? from / (from - to) : -1;
    if (inflection > 0) shares.splice(Math.floor(inflection * parts), 0, inflection);
    const range = this.#range + (peak * (length / parts) ** 2) / 8;
    const spotAt = (share: number): Spot => this.#spotAt(stage, share);
    let first = start;
    for (const share of shares) {
      // The next stage's own start, so that no minimum is lost in the defect between the two.
      const last = share === 1 ? { ...this.#spotAt(stage + 1, 0), stage, share } : spotAt(share);
      for (const wall of walls.near(first, last, range)) {
        if (first === start && hasJoint) findAtJoint(start, wall, walls.body, points, false, found);
        if (share === inflection && walls.reach > 0)
          findAtInflection(last, wall, walls.body, gear * to > 0, found);
        findBetween(first, last, gear, spotAt, wall, points, found);
      }
      first = last;
    }
  }

  #spotAt(stage: number, share: number): Spot {
    const { list, values } = this.#stages;
    const at = VARIABLES * stage;
    const { gear, leg } = list[stage];
    const curvature = values[at + FROM] + share * (values[at + TO] - values[at + FROM]);
    const start = {
      x: this.#stops[leg].x + values[at + X],
      y: this.#stops[leg].y + values[at + Y],
      theta: values[at + THETA],
    };
    const { x, y, theta } =
      share === 0
        ? start
        : driveCurve(start, gear * share * values[at + LENGTH], values[at + FROM], curvature);
    return { stage, share, x, y, cos: Math.cos(theta), sin: Math.sin(theta), curvature };
  }
}
