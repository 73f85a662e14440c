/** The cheapest smooth legs near a seed, with the seed's gears. */
import type { Steps } from '../../model/steps.ts';
import type { Leg } from '../legs/leg.ts';
import type { Window } from '../legs/window.ts';
import { Newton, type Obstacles } from './newton.ts';
import { legsOf, type Stages, stagesOf } from './stages.ts';
import { IRONING, ROUNDING, tidied } from './tidy.ts';

/** As shares of the scale: the barrier's weight for a seed, for ironed legs, and at last. */
const FIRST_MU = 0.03;
const IRONING_MU = 3e-3;
const LAST_MU = 1e-5;
/** Each slack starts at this many times the weight, or more. */
const SLACK_PER_MU = 3.3;
/** The barrier falls after a step of more than this share, and by a factor of at most this. */
const GOOD_SHARE = 0.5;
const STEEPEST_FALL = 0.1;
/** The penalty on missing a stop, times the barrier's weight; and while projecting. */
const PENALTY = 30;
const PROJECTING_PENALTY = 1e11;
/** In radii and radians: the miss at which optimising may end, and at which projecting does. */
const NEAR_MISS = 1e-3;
const LAST_MISS = 1e-10;

/** A seed is given up after so many steps, and so many more for each stage. */
const MOST_STEPS = 60;
const STEPS_PER_STAGE = 0.2;
/** Also after so many steps in a row that are short, and once a stop pulls this hard: it is then out of reach. */
const MOST_SHORT_STEPS = 5;
const SHORT_SHARE = 0.03;
const MOST_MULTIPLIER = 5e3;
/** Projecting is given up after so many steps, or so many in a row that leave this share of the least miss. */
const MOST_PROJECTIONS = 30;
const MOST_IDLE_PROJECTIONS = 3;
const IDLE_SHARE = 0.9;

/** As a share of the scale: what ironed legs may cost more. */
const IRONING_PRICE = 5e-3;

/** Rows stepped between pauses: a millisecond or two. */
const ROWS_PER_PAUSE = 4000;

export interface Aims {
  /** Legs whose driving cost is not below this are of no use. */
  toBeat: number;
  obstaclesOf?: (stages: Stages) => Obstacles;
}

export function* optimise(
  window: Window,
  seeds: Leg[],
  { toBeat, obstaclesOf }: Aims,
): Steps<Leg[] | undefined> {
  const { steering } = window;
  const { scale } = steering;
  const begin = (legs: Leg[], isPadded: boolean, mu: number): Newton => {
    const stages = stagesOf(window, legs, isPadded);
    return new Newton(window, stages, mu * scale, SLACK_PER_MU * mu * scale, obstaclesOf?.(stages));
  };
  // Legs that could not be tidied would gain pieces each time that they are seeds.
  const first = begin(tidied(seeds, steering, ROUNDING), true, FIRST_MU);
  if (!(yield* descend(first, FIRST_MU, scale, toBeat))) return undefined;

  const legs = legsOf(first.stages, seeds.length);
  const ironed = begin(tidied(legs, steering, IRONING), false, IRONING_MU);
  const limit = Math.min(first.cost + IRONING_PRICE * scale, toBeat);
  if ((yield* descend(ironed, IRONING_MU, scale, limit)) && (yield* project(ironed, scale)))
    return legsOf(ironed.stages, seeds.length);
  // Each takes away less of the freedom that close stops and zones may need.
  for (const newton of [begin(tidied(legs, steering, ROUNDING), false, LAST_MU), first])
    if (yield* project(newton, scale)) return legsOf(newton.stages, seeds.length);
  return undefined;
}

const isPauseDue = ({ rows }: Newton, step: number): boolean =>
  step % Math.ceil(ROWS_PER_PAUSE / rows.count) === 0;

function* descend(newton: Newton, firstMu: number, scale: number, toBeat: number): Steps<boolean> {
  const mostSteps = MOST_STEPS + STEPS_PER_STAGE * newton.stages.list.length;
  let mu = firstMu * scale;
  let [share, lastMu, shortSteps] = [0, mu, 0];
  for (let step = 1; step <= mostSteps && !newton.isAstray; step++) {
    newton.linearise(mu, PENALTY / mu, false);
    const { cost, miss, rows } = newton;
    if (newton.largestMultiplier > MOST_MULTIPLIER) return false;
    if (share > GOOD_SHARE) {
      // Each row's barrier keeps the cost about its weight above the least.
      if (cost - rows.count * lastMu - miss > toBeat) return false;
      if (lastMu === LAST_MU * scale && miss < NEAR_MISS) return true;
    }
    share = newton.advance();
    shortSteps = share >= SHORT_SHARE ? 0 : shortSteps + 1;
    if (shortSteps === MOST_SHORT_STEPS || !(share > 0)) return false;
    lastMu = mu;
    if (share > GOOD_SHARE) mu = Math.max(LAST_MU * scale, mu * Math.max(STEEPEST_FALL, 1 - share));
    if (isPauseDue(newton, step)) yield;
  }
  return false;
}

/** Moves the stages as little as it can, until they join up and keep every limit. */
function* project(newton: Newton, scale: number): Steps<boolean> {
  let [leastMiss, idleSteps] = [Number.POSITIVE_INFINITY, 0];
  for (let step = 1; step <= MOST_PROJECTIONS && !newton.isAstray; step++) {
    newton.linearise(LAST_MU * scale, PROJECTING_PENALTY, true);
    if (newton.miss < LAST_MISS && newton.isFeasible) return true;
    idleSteps = newton.miss < IDLE_SHARE * leastMiss ? 0 : idleSteps + 1;
    leastMiss = Math.min(leastMiss, newton.miss);
    if (idleSteps === MOST_IDLE_PROJECTIONS || !(newton.advance() >= SHORT_SHARE)) return false;
    if (isPauseDue(newton, step)) yield;
  }
  return false;
}
