/** A smooth route from the earlier legs that still hold. The rest are optimised between them, with the wheel held. */

import { angleBetween } from '../../geometry/angles.ts';
import { type Ground, HEADING_ROUNDING, holdingPath } from '../kept/holds.ts';
import type { KeptRoute } from '../kept/kept.ts';
import { salvage } from '../kept/salvage.ts';
import type { Span } from '../model/span.ts';
import type { Steps } from '../model/steps.ts';
import { Draft } from './draft.ts';
import { burdenOf } from './legs/cost.ts';
import { type Leg, piecesIn } from './legs/leg.ts';
import { legOf } from './legs/segments.ts';

/** More legs in a row than these are better smoothed afresh. */
const LONGEST_RUN = 30;
/** A run that cannot be mended takes in up to so many more legs on either side. */
const MOST_WIDENINGS = 2;

/** `sharp` is a draft that is not smoothed yet. What comes back joins up and is clear, but may jump at a stop. */
export function* resumed(
  sharp: Draft,
  routes: KeptRoute[],
  steeringLength: number,
): Steps<Draft | undefined> {
  const { course, steering } = sharp;
  const ground = { course, steeringLength, space: sharp.ground?.space };
  const smooth = routes.filter(({ sharpLegs }) => sharpLegs).map(({ legs }) => legs);
  const { held, seeds } = yield* salvage(ground, smooth);
  if (![...held, ...seeds].some(Boolean)) return undefined;
  const legs = sharp.legs.map((leg, index) => {
    const path = held[index] ?? seeds[index];
    return path ? legOf(path) : leg;
  });
  const draft = new Draft(course, steering, legs, sharp.ground);
  const isMissing = held.map((path) => !path);
  for (const { first, count } of spansOf(isMissing, course.closed)) {
    if (count > LONGEST_RUN) return undefined;
    for (
      let more = 0;
      !(yield* mend(draft, draft.span(first - more, first + count - 1 + more), sharp));
      more++
    )
      if (more === MOST_WIDENINGS) return undefined;
  }
  return isSound(draft, ground) ? draft : undefined;
}

/** Optimises the span from its own legs and from the sharp ones, and keeps the better. */
function* mend(draft: Draft, span: Span, sharp: Draft): Steps<boolean> {
  const { legs, course, steering } = draft;
  const at = (leg: number): Leg | undefined => legs[course.closed ? (leg + legs.length) % legs.length : leg];
  const [start, end] = [at(span.first - 1)?.end, at(span.first + span.count)?.start];
  const own = draft.legsOf(span);
  const sources = own.every((leg) => sharp.legs.includes(leg)) ? [own] : [own, sharp.legsOf(span)];
  let best: { legs: Leg[]; burden: number } | undefined;
  for (const source of sources) {
    const seeds = source.map((leg) => ({ ...leg }));
    const last = seeds[span.count - 1];
    if (span.count < legs.length) [seeds[0].start, last.end] = [start ?? seeds[0].start, end ?? last.end];
    else if (course.closed) last.end = seeds[0].start;
    draft.put(span, seeds);
    const found = yield* draft.smoothed(draft.windowOf(span), seeds);
    const burden = burdenOf(piecesIn(found ?? []), steering);
    if (found && !(best && best.burden <= burden)) best = { legs: found, burden };
  }
  draft.put(span, best?.legs ?? own);
  return best !== undefined;
}

/** The optimiser was given seeds that nobody vouches for, so its legs are tested as they were. */
function isSound(draft: Draft, ground: Ground): boolean {
  const { legs, course } = draft;
  return legs.every(({ start, end }, leg) => {
    const path = holdingPath({ ...ground, space: undefined }, leg, start, draft.pathOf(leg).segments);
    const next = legs[course.closed ? (leg + 1) % legs.length : leg + 1]?.start ?? end;
    return (
      path !== undefined &&
      angleBetween(path.start.theta, start) <= HEADING_ROUNDING &&
      [end, next].every((heading) => angleBetween(path.end.theta, heading) <= 2 * HEADING_ROUNDING)
    );
  });
}

/** The longest spans of the legs that are marked. */
function spansOf(isMarked: boolean[], closed: boolean): Span[] {
  const spans: Span[] = [];
  isMarked.forEach((marked, leg) => {
    if (marked && isMarked[leg - 1]) spans[spans.length - 1].count++;
    else if (marked) spans.push({ first: leg, count: 1 });
  });
  if (!closed || spans.length < 2 || !isMarked[0] || !isMarked.at(-1)) return spans;
  spans[spans.length - 1].count += spans[0].count;
  return spans.slice(1);
}
