/** The cheapest smooth legs near a seed, with the seed's gears. */
import type { Steps } from '../../model/steps.ts';
import type { Leg } from '../legs/leg.ts';
import type { Window } from '../legs/window.ts';
import { Newton, type Obstacles } from './newton.ts';
import { legsOf, type Stages, stagesOf } from './stages.ts';
import { tidied } from './tidy.ts';

/** As shares of the scale: the barrier's weight at first and at last, and the least slack of a seed's row. */
const FIRST_MU = 0.03;
const LAST_MU = 1e-5;
const FIRST_SLACK = 0.1;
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
  const { scale } = window.steering;
  const stages = stagesOf(window, seeds, true);
  const newton = new Newton(window, stages, FIRST_MU * scale, FIRST_SLACK * scale, obstaclesOf?.(stages));
  if (!(yield* descend(newton, scale, toBeat, MOST_STEPS + STEPS_PER_STAGE * stages.list.length)))
    return undefined;

  const mu = LAST_MU * scale;
  const tidy = stagesOf(window, tidied(legsOf(stages, seeds.length), window.steering), false);
  if (yield* project(new Newton(window, tidy, mu, mu, obstaclesOf?.(tidy)), mu))
    return legsOf(tidy, seeds.length);
  // Tidying can take away the freedom that close stops need.
  return (yield* project(newton, mu)) ? legsOf(stages, seeds.length) : undefined;
}

const isPauseDue = ({ rows }: Newton, step: number): boolean =>
  step % Math.ceil(ROWS_PER_PAUSE / rows.count) === 0;

function* descend(newton: Newton, scale: number, toBeat: number, mostSteps: number): Steps<boolean> {
  let mu = FIRST_MU * scale;
  let [share, lastMu, shortSteps] = [0, mu, 0];
  for (let step = 1; step <= mostSteps; step++) {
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
function* project(newton: Newton, mu: number): Steps<boolean> {
  let [leastMiss, idleSteps] = [Number.POSITIVE_INFINITY, 0];
  for (let step = 1; step <= MOST_PROJECTIONS; step++) {
    newton.linearise(mu, PROJECTING_PENALTY, true);
    if (newton.miss < LAST_MISS && newton.isFeasible) return true;
    idleSteps = newton.miss < IDLE_SHARE * leastMiss ? 0 : idleSteps + 1;
    leastMiss = Math.min(leastMiss, newton.miss);
    if (idleSteps === MOST_IDLE_PROJECTIONS || !(newton.advance() >= SHORT_SHARE)) return false;
    if (isPauseDue(newton, step)) yield;
  }
  return false;
}
