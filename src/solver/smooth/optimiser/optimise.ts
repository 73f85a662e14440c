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

/** A seed is given up after so many steps, or so many short ones in a row, or once its stops pull this hard. */
const MOST_STEPS = 60;
const STEPS_PER_STAGE = 0.2;
const MOST_SHORT_STEPS = 5;
const SHORT_SHARE = 0.03;
const MOST_MULTIPLIER = 5e3;
const MOST_PROJECTIONS = 30;

/** Stages stepped between pauses: about a millisecond. */
const STAGES_PER_PAUSE = 1000;

export interface Aims {
  /** Legs whose driving cost is not below this are of no use. */
  toBeat: number;
  obstaclesOf?: (stages: Stages) => Obstacles;
}

export function* optimise(window: Window, seeds: Leg[], aims: Aims): Steps<Leg[] | undefined> {
  const stages = stagesOf(window, seeds, true);
  const { scale } = window.steering;
  const newton = new Newton(
    window,
    stages,
    FIRST_MU * scale,
    FIRST_SLACK * scale,
    aims.obstaclesOf?.(stages),
  );
  if (!(yield* descend(newton, scale, aims.toBeat, stages.list.length))) return undefined;
  const mu = LAST_MU * scale;
  const plain = stagesOf(window, tidied(legsOf(stages, seeds.length), window.steering), false);
  if (project(new Newton(window, plain, mu, mu, aims.obstaclesOf?.(plain)), mu))
    return legsOf(plain, seeds.length);
  return project(newton, mu) ? legsOf(stages, seeds.length) : undefined;
}

function* descend(newton: Newton, scale: number, toBeat: number, stages: number): Steps<boolean> {
  const stepsPerPause = Math.ceil(STAGES_PER_PAUSE / stages);
  let mu = FIRST_MU * scale;
  let [share, lastMu, shortSteps] = [0, mu, 0];
  for (let step = 1; step <= MOST_STEPS + stages * STEPS_PER_STAGE; step++) {
    newton.linearise(mu, PENALTY / mu, false);
    const { cost, miss, rows } = newton;
    if (newton.largestMultiplier > MOST_MULTIPLIER) return false;
    if (share > GOOD_SHARE) {
      if (cost - rows.count * lastMu - miss > toBeat) return false;
      if (lastMu === LAST_MU * scale && miss < NEAR_MISS) return true;
    }
    share = newton.advance();
    shortSteps = share >= SHORT_SHARE ? 0 : shortSteps + 1;
    if (shortSteps === MOST_SHORT_STEPS || !(share > 0)) return false;
    lastMu = mu;
    if (share > GOOD_SHARE) mu = Math.max(LAST_MU * scale, mu * Math.max(STEEPEST_FALL, 1 - share));
    if (step % stepsPerPause === 0) yield;
  }
  return false;
}

/** Moves the stages as little as it can, until they join up and keep every limit. */
function project(newton: Newton, mu: number): boolean {
  for (let step = 0, least = Infinity, idle = 0; step < MOST_PROJECTIONS; step++) {
    newton.linearise(mu, PROJECTING_PENALTY, true);
    if (newton.miss < LAST_MISS && newton.isFeasible) return true;
    idle = newton.miss < 0.9 * least ? 0 : idle + 1;
    least = Math.min(least, newton.miss);
    if (idle === 3 || !(newton.advance() >= SHORT_SHARE)) return false;
  }
  return false;
}
