/** What the wheel and the wedges allow. All of it is linear in the variables. */
import { neededFor, runsOf, SHORTEST_RUN, type Steering } from '../legs/leg.ts';
import { FROM, LENGTH, THETA, TO, VARIABLES } from './block.ts';
import type { Rows } from './rows.ts';
import type { Stage, Stages, Visit } from './stages.ts';

/** In radians. A narrower wedge leaves a barrier no room, so its middle is held. */
const NARROWEST_WEDGE = 1e-5;

/** About so many: two locks, and the steering's rate each way. */
export const LIMITS_PER_STAGE = 4;

export const isHeld = ({ min, max }: Visit): boolean => max - min < NARROWEST_WEDGE;

const gradient = new Float64Array(VARIABLES);

/** Each slack starts at `leastSlack` or more, with the multiplier that centres it for `mu`. */
export function addLimits(
  rows: Rows,
  { list, visits, values }: Stages,
  steering: Steering,
  mu: number,
  leastSlack: number,
): void {
  const add = (stage: number, constant: number, least = leastSlack): void => {
    let value = constant;
    for (let variable = THETA; variable < VARIABLES; variable++)
      value += gradient[variable] * values[VARIABLES * stage + variable];
    const slack = Math.max(value, least);
    rows.add(stage, gradient, value, slack, mu / slack);
    for (let variable = THETA; variable < VARIABLES; variable++) gradient[variable] = 0;
  };
  const keepers = runKeepers(list, steering);
  list.forEach((own, stage) => {
    for (let side = -1; side <= 1; side += 2) {
      if (!own.isPinned) {
        gradient[TO] = side;
        add(stage, 1);
      }
      if (own.gear === 0) continue;
      gradient[LENGTH] = 1;
      gradient[FROM] = side * steering.length;
      gradient[TO] = -side * steering.length;
      add(stage, keepers.has(own) ? -SHORTEST_RUN * steering.scale : 0);
    }
  });
  for (const visit of visits) {
    const { stage, min, max } = visit;
    if (isHeld(visit) || !Number.isFinite(min)) continue;
    const least = Math.min(leastSlack, (max - min) / 2);
    gradient[THETA] = 1;
    add(stage, -min, least);
    gradient[THETA] = -1;
    add(stage, max, least);
  }
}

/** In each run, the stage that keeps it from vanishing: the one with most length to spare. */
function runKeepers(list: Stage[], steering: Steering): Set<Stage> {
  const spare = (stage: Stage): number => stage.length - neededFor(stage, steering);
  return new Set(
    runsOf(list).map((run) => run.reduce((best, stage) => (spare(stage) > spare(best) ? stage : best))),
  );
}
