/**
 * A body's manoeuvre is held at many places at once, and moving one mark at a time gains little. So all lengths move
 * together: a step downhill that keeps every contact to first order, and then Newton's steps back onto them.
 */
import type { Footprint } from '../../../../zones/footprint.ts';
import type { Steps } from '../../../model/steps.ts';
import { allows } from '../../../model/stop.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import type { ClearPath } from '../links/pieces.ts';
import { priceAlong, type Subproblem } from '../roadmap/subproblem.ts';
import { nearestStep, type Row } from './nearest-step.ts';
import { AIMED_ROOM, Strand } from './strand.ts';

// Lengths are in turning radii.
/** The steps take the cube of this in time. */
const MOST_PIECES = 70;
const MOST_STEPS = 12;
/** A step is this many times the slope of the price, more after a gain and less after a failure, and at most so long. */
const PACE = { first: 0.3, afterGain: 3, afterFailure: 0.2 };
const LONGEST_STEP = 0.3;
/** It ends when a step promises less. */
const LEAST_PROMISE = 3e-4;
/** Newton's steps: onto the contacts, and for each of those onto the stops, until they are missed by less than this. */
const MOST_RETURNS = 4;
const MOST_CLOSINGS = 5;
const MISS = 1e-12;
/** Of the planner's work, to find the contacts on one piece and solve for it. */
const WORK_PER_PIECE = 30;

const lengthOf = (step: Float64Array): number =>
  step.reduce((most, part) => Math.max(most, Math.abs(part)), 0);

/** Cheaper clear legs with the same sides and gears, less any pieces that shrink to nothing, if it finds any. */
export function* pulledTaut(
  planner: LocalPlanner,
  footprint: Footprint,
  subproblem: Subproblem,
  legs: readonly ClearPath[],
): Steps<ClearPath[] | undefined> {
  const { prices } = planner;
  let strand = new Strand(
    subproblem.stops,
    legs[0].start.theta,
    legs.map(({ pieces }) => pieces),
  );
  if (strand.pieces.length > MOST_PIECES) return undefined;
  const roomRowsOf = (other: Strand): Row[] => {
    planner.work += WORK_PER_PIECE * (other.pieces.length + 1);
    return other.roomRows(footprint);
  };

  /** A strand nearby that passes the stops and seems clear, with its contacts. */
  const returned = (start: Strand): [Strand, Row[]] | undefined => {
    for (let near = closed(start), count = 0; near && count < MOST_RETURNS; count++) {
      const contacts = roomRowsOf(near);
      if (contacts.every(({ value }) => value >= -AIMED_ROOM)) return [near, contacts];
      const step = nearestStep([...near.stopRows(), ...contacts], new Float64Array(near.pieces.length + 1));
      near = step && lengthOf(step) < LONGEST_STEP ? closed(near.moved(step)) : undefined;
    }
    return undefined;
  };

  let best: ClearPath[] | undefined;
  let [price, contacts, pace] = [priceAlong(subproblem, legs, prices), roomRowsOf(strand), PACE.first];
  for (let count = 0; count < MOST_STEPS; count++) {
    const slopes = [...strand.pieces.map(({ run }) => (run > 0 ? 1 : prices.reverse)), 0];
    const whole = nearestStep(
      [...strand.stopRows(), ...contacts],
      Float64Array.from(slopes, (slope) => -pace * slope),
    );
    if (!whole) break;
    const share = Math.min(1, LONGEST_STEP / lengthOf(whole));
    const step = whole.map((part) => share * part);
    if (!(step.reduce((sum, part, at) => sum - part * slopes[at], 0) > LEAST_PROMISE * Math.min(1, pace)))
      break;
    const next = returned(strand.moved(step));
    const others = next?.[0].legs;
    const isBetter =
      others &&
      priceAlong(subproblem, others, prices) < price &&
      others.every(
        ({ start, end, pieces }, leg) =>
          allows(subproblem.stops[leg], start.theta) &&
          allows(subproblem.stops[leg + 1], end.theta) &&
          footprint.isClearAt(start) &&
          planner.isClear(pieces),
      );
    pace *= share * (isBetter ? PACE.afterGain : PACE.afterFailure);
    if (next && isBetter) {
      [strand, contacts] = next;
      [best, price] = [others, priceAlong(subproblem, others, prices)];
    }
    yield;
  }
  return best;
}

/** A strand nearby that passes the stops. */
function closed(start: Strand): Strand | undefined {
  for (let strand = start, count = 0; count < MOST_CLOSINGS; count++) {
    const rows = strand.stopRows();
    if (rows.every(({ value, isEquation }) => !isEquation || Math.abs(value) < MISS)) return strand;
    const step = nearestStep(rows, new Float64Array(strand.pieces.length + 1));
    if (!step || !(lengthOf(step) < LONGEST_STEP)) return undefined;
    strand = strand.moved(step);
  }
  return undefined;
}
