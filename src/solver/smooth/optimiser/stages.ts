/** A window's legs as the optimiser's variables. */
import { FULL_TURN, QUARTER_TURN, wrap } from '../../../geometry/angles.ts';
import type { Pose } from '../../../geometry/path.ts';
import { type Stop, withoutOverlap } from '../../model/stop.ts';
import { isJump, type Leg, lengthOf, type Piece, pieceOf, poseAfter } from '../legs/leg.ts';
import type { Window } from '../legs/window.ts';
import { FROM, LENGTH, THETA, TO, VARIABLES } from './block.ts';

/** A piece, or with a gear of 0 a standstill: at a cusp or an end, where only the wheel turns. */
export interface Stage extends Piece {
  /** The seed's, from the leg's first stop. */
  start: Pose;
  leg: number;
  /** Whether its final curvature stays as it is. */
  isPinned: boolean;
}

/** Where the route is at a stop: at the start of a stage, with a heading in a range. */
export interface Visit {
  stage: number;
  min: number;
  max: number;
}

export interface Stages {
  /** The last is a standstill at the window's last stop. */
  list: Stage[];
  /** Stops at one place share a visit. */
  visits: Visit[];
  /** `VARIABLES` for each stage. A place is measured from its leg's first stop, so far legs lose no digits. */
  values: Float64Array;
}

/** As a share of the scale: the length of a piece that is added to the seed. The steps then lengthen it. */
const PAD = 0.1;
/** In steering lengths. A longer straight stays one. */
const LONG_STRAIGHT = 2;

/**
 * With `isPadded`, short pieces are added wherever the wheel may need to turn: at each jump, on each side of a stop,
 * and twice where a long straight ends a run or a leg. Without it, every straight and full lock stays as it is.
 */
export function stagesOf(window: Window, seeds: Leg[], isPadded: boolean): Stages {
  const { steering } = window;
  const list: Stage[] = [];
  const visits: Visit[] = [];
  let pose = { x: 0, y: 0, theta: wrap(seeds[0].start) };
  let leg = 0;
  let curvature = 0;
  const add = (gear: number, length: number, to: number, isPinned = false): void => {
    list.push({ gear, length, from: curvature, to, start: pose, leg, isPinned });
    curvature = to;
  };
  const pinLast = (to: number): void => {
    Object.assign(list[list.length - 1], { to, isPinned: true });
    curvature = to;
  };
  const visit = (heading: number): void => {
    pose = { x: 0, y: 0, theta: pose.theta + wrap(heading - pose.theta) };
    addVisit(visits, list.length, window.stops[leg], pose.theta);
  };

  for (; leg < seeds.length; leg++) {
    const { start, pieces } = seeds[leg];
    const pad = PAD * Math.min(steering.scale, lengthOf(pieces));
    visit(start);
    pieces.forEach((piece, index) => {
      const { gear, length, from, to } = piece;
      const [isFirst, isLast] = [index === 0, index === pieces.length - 1];
      const before = isFirst ? adjoining(window, seeds, leg, -1) : pieces[index - 1];
      const after = isLast ? adjoining(window, seeds, leg, 1) : pieces[index + 1];
      const [startsRun, endsRun] = [before?.gear !== gear, after?.gear !== gear];
      const isLong = from === 0 && to === 0 && length > LONG_STRAIGHT * steering.length;

      if (before && !startsRun && list.length === 0) add(0, 0, before.to, true);
      else if (startsRun) add(0, 0, from);
      if (isPadded) {
        if (isLong && (isFirst || startsRun)) add(gear, pad, curvature);
        if (isFirst || (isLong && startsRun) || isJump(before, piece)) add(gear, pad, from);
      }
      if (isPadded ? isLong : isPlain(from) && from === curvature) pinLast(from);
      add(gear, length, to, isPadded ? isLong : isPlain(to));
      pose = poseAfter(pose, piece);

      const isHeld =
        after !== undefined &&
        !endsRun &&
        isLast &&
        seeds.every((other, later) => later <= leg || other.pieces.length === 0);
      const joint = !after || endsRun ? to : isHeld ? after.from : (to + after.from) / 2;
      if (isPadded && isLong && (isLast || endsRun)) add(gear, pad, joint);
      if (isPadded && (isLast || (isLong && endsRun))) add(gear, pad, joint);
      if (isHeld) pinLast(joint);
    });
  }
  visit(seeds[leg - 1].end);
  add(0, 0, curvature, true);

  const values = new Float64Array(VARIABLES * list.length);
  list.forEach(({ start, from, length, to }, stage) => {
    values.set([start.x, start.y, start.theta, from, length, to], VARIABLES * stage);
  });
  return { list, visits, values };
}

const isPlain = (curvature: number): boolean => curvature === 0 || Math.abs(curvature) === 1;

/** The piece before a leg, or after it, unless the route ends there. */
function adjoining(
  { before, after, home }: Window,
  seeds: Leg[],
  leg: number,
  way: 1 | -1,
): Piece | undefined {
  for (let other = leg + way; other >= 0 && other < seeds.length; other += way) {
    if (home === (way > 0 ? other : other + 1)) return undefined;
    const piece = seeds[other].pieces.at(way > 0 ? 0 : -1);
    if (piece) return piece;
  }
  return way > 0 ? after : before;
}

/** Of the stop's wedges, the one nearest to the heading. */
function addVisit(visits: Visit[], stage: number, stop: Stop, heading: number): void {
  const { centre, width, eitherWay } = withoutOverlap(stop);
  const away = wrap(centre - heading);
  const middle = heading + (eitherWay && Math.abs(away) > QUARTER_TURN ? wrap(away + Math.PI) : away);
  const reach = width < FULL_TURN ? width / 2 : Number.POSITIVE_INFINITY;
  if (visits.at(-1)?.stage !== stage) visits.push({ stage, min: middle - reach, max: middle + reach });
  const visit = visits[visits.length - 1];
  visit.min = Math.max(visit.min, middle - reach);
  visit.max = Math.min(visit.max, middle + reach);
}

/** The legs as the values now have them. */
export function legsOf({ list, values }: Stages, count: number): Leg[] {
  const legs: Leg[] = [];
  let stage = 0;
  for (let leg = 0; leg < count; leg++) {
    const start = values[VARIABLES * stage + THETA];
    const pieces: Piece[] = [];
    for (; list[stage].leg === leg; stage++) {
      const at = VARIABLES * stage;
      if (list[stage].gear !== 0)
        pieces.push(pieceOf(list[stage].gear, values[at + LENGTH], values[at + FROM], values[at + TO]));
    }
    legs.push({ start, end: values[VARIABLES * stage + THETA], pieces });
  }
  return legs;
}
