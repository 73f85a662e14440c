/** The first smooth route: from the start to the end, a few legs at a time. */

import type { Random } from '../../common/random.ts';
import type { Span } from '../model/span.ts';
import type { Steps } from '../model/steps.ts';
import { type Draft, isLongShunt } from './draft.ts';
import { mendAtOnce } from './last-resorts.ts';
import { rivalOf } from './rivals.ts';

/** A window has this many, and those that flank them. */
const NEW_LEGS = 2;
/** How many rivals come before the last resort: a hitch, or for a car that cannot reverse a pair of loops. */
const RIVALS_BEFORE_HITCH = 12;
const RIVALS_BEFORE_LOOPS = 40;
/** Where the last resort is not clear either. */
const MOST_RIVALS = 120;
/** With each so many rivals, they may take in one more leg on either side, and turn wider. */
const RIVALS_PER_WIDENING = 12;
const MOST_BOLDNESS = 2;

/** Returns the leg that it could not smooth, if there is one. Legs that are smooth already are skipped. */
export function* removeJumps(draft: Draft, random: Random): Steps<number | undefined> {
  for (let leg = 0; leg < draft.legs.length; leg++) {
    if (draft.hasJumpOn(leg) && !(yield* mend(draft, leg, random))) return leg;
  }
  return undefined;
}

/** The same by last resorts alone, which is instant. False if one is not clear. */
export const removeJumpsAtOnce = (draft: Draft): boolean =>
  draft.legs.every((_, leg) => !draft.hasJumpOn(leg) || mendAtOnce(draft, leg));

function* mend(draft: Draft, leg: number, random: Random): Steps<boolean> {
  /** With a `boldness` the seed is a rival, and otherwise the legs as they are. */
  function* attempt(span: Span, isRoomy: boolean, boldness?: number): Steps<boolean> {
    const seeds =
      boldness === undefined
        ? draft.legsOf(span)
        : yield* rivalOf(draft, draft.windowOf(span, false), boldness, true, random);
    const whole = isRoomy ? draft.roomy(span, false) : span;
    const legs =
      seeds && (yield* draft.smoothed(draft.windowOf(whole, false), draft.legsWith(whole, span, seeds)));
    if (legs) draft.put(whole, legs);
    yield;
    return legs !== undefined;
  }
  if (isLongShunt([draft.legs[leg]]) && mendAtOnce(draft, leg)) return true;
  const near = draft.flanked(leg, leg, false);
  if (yield* attempt(draft.flanked(leg, leg + NEW_LEGS - 1, false), true)) return true;
  if (yield* attempt(draft.span(near.first, leg, false), false)) return true;
  if (near.first < leg && (yield* attempt(draft.span(leg, leg), false))) return true;

  const patience = draft.course.car.vehicle.forwardOnly ? RIVALS_BEFORE_LOOPS : RIVALS_BEFORE_HITCH;
  for (let rival = 0; rival < MOST_RIVALS; rival++) {
    if (rival === patience && mendAtOnce(draft, leg)) return true;
    const widening = rival / RIVALS_PER_WIDENING;
    const [back, ahead] = [0, 1].map(() => Math.floor((2 + widening) * random()));
    const boldness = Math.min(1 + widening / 2, MOST_BOLDNESS);
    if (yield* attempt(draft.span(leg - back, leg + ahead, false), rival % 2 === 0, boldness)) return true;
  }
  return false;
}
