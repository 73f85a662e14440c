import { clamp } from '../../common/clamp.ts';
import { angleBetween } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { headingsOf } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import type { Plan } from '../model/plan.ts';
import { chosenWedges } from '../model/relaxation.ts';
import { graphOfHeadings, type Route, withBestFlips } from '../model/route.ts';
import { withoutGears } from '../model/states.ts';
import type { Steps } from '../model/steps.ts';
import { allows, nearestAllowed } from '../model/stop.ts';
import { cheapestChoice } from '../model/sweep.ts';
import { arcEnds, straightEnds } from './exact-headings.ts';
import { include } from './follow-relaxed.ts';

const LARGEST_STEP = 0.4;
const SMALLEST_STEP = 1e-4;
const SHRINK = 2.5;
/** How many steps away an exact heading may lie and still be tried. */
const REACH = 4;
/** The headings at a stop from which exact ones are derived for its neighbour. */
const MAX_SOURCES = 6;

/** The headings to try at each stop, and the pairs of them that make a leg lose a segment exactly. */
interface Trial {
  choices: number[][];
  exactPairs: { leg: number; departure: number; arrival: number }[];
}

/** Makes the plan's route cheaper on a shrinking grid around its headings, and removes its slivers. */
export function* polish(plan: Plan): Steps {
  const { course } = plan;
  if (course.offsets.length === 0) return;
  const widest = chosenWedges(course, plan.relaxation).reduce(
    (most, { min, max }) => Math.max(most, max - min),
    0,
  );
  let { route } = plan;
  let step = clamp(2 * widest, 10 * SMALLEST_STEP, LARGEST_STEP);
  for (let reach = Math.PI; step > SMALLEST_STEP; step /= SHRINK, reach = REACH * step) {
    const trial = gridAround(course, route, step);
    addSingleSegments(trial, course, reach);
    addSimplifying(trial, course, REACH * step);
    route = yield* bestOf(trial, course, route.cost);
    yield;
  }
  plan.route = withBestFlips(course, route);
}

function gridAround({ stops }: Course, { headings }: Route, step: number): Trial {
  const trial: Trial = { choices: headings.map((heading) => [heading]), exactPairs: [] };
  headings.forEach((heading, stop) => {
    include(trial.choices[stop], nearestAllowed(stops[stop], heading - step));
    include(trial.choices[stop], nearestAllowed(stops[stop], heading + step));
  });
  return trial;
}

function addSingleSegments({ choices, exactPairs }: Trial, course: Course, reach: number): void {
  const suits = (stop: number, heading: number): boolean =>
    angleBetween(heading, choices[stop][0]) <= reach && allows(course.stops[stop], heading);
  course.offsets.forEach((offset, leg) => {
    const next = endOfLeg(course, leg);
    for (const [departure, arrival] of [
      ...straightEnds(offset),
      ...(course.car.isPlain ? [] : arcEnds(offset)),
    ]) {
      if (!suits(leg, departure) || !suits(next, arrival)) continue;
      const pair = {
        leg,
        departure: include(choices[leg], departure),
        arrival: include(choices[next], arrival),
      };
      // Such a leg has lost two segments.
      exactPairs.push(pair, pair);
    }
  });
}

/** Works along the course and back, so that a run of legs which each lose a segment moves as one. */
function addSimplifying({ choices, exactPairs }: Trial, course: Course, reach: number): void {
  const derive = (
    from: number,
    to: number,
    offset: Point,
    turn: number,
    found: (source: number, index: number) => void,
  ): void => {
    const sources = headingsOf(choices[from].slice(0, MAX_SOURCES).map((heading) => heading + turn));
    for (let source = 0; source < sources.angles.length; source++) {
      const arrivals = course.car
        .simplifyingArrivals(offset, sources, source)
        .map((heading) => heading - turn);
      const heading = nearest(arrivals, choices[to][0], reach);
      if (heading === undefined && source === 0) return;
      if (heading !== undefined && allows(course.stops[to], heading))
        found(source, include(choices[to], heading));
    }
  };
  course.offsets.forEach((offset, leg) => {
    derive(leg, endOfLeg(course, leg), offset, 0, (departure, arrival) =>
      exactPairs.push({ leg, departure, arrival }),
    );
  });
  // Backwards, a leg keeps its gears if the nose is turned round. The plain car does not mind them.
  const backwardsTurn = course.car.isPlain ? 0 : Math.PI;
  for (let leg = course.offsets.length - 1; leg >= 0; leg--) {
    const { x, y } = course.offsets[leg];
    derive(endOfLeg(course, leg), leg, { x: -x, y: -y }, backwardsTurn, (arrival, departure) =>
      exactPairs.push({ leg, departure, arrival }),
    );
  }
}

function nearest(headings: number[], to: number, reach: number): number | undefined {
  let best: number | undefined;
  let least = reach;
  for (const heading of headings) {
    const away = angleBetween(heading, to);
    if (away <= least) [best, least] = [heading, away];
  }
  return best;
}

function* bestOf({ choices, exactPairs }: Trial, course: Course, costSoFar: number): Steps<Route> {
  const graph = yield* graphOfHeadings(course, choices.map(headingsOf));
  // A sliver can cost less than rounding does, so an exact pair gets a head start.
  const headStart = 1e-12 + 1e-15 * costSoFar;
  const { gears } = course.car;
  for (const { leg, departure, arrival } of exactPairs) {
    const columns = graph.sizes[endOfLeg(course, leg)];
    for (let row = departure * gears; row < (departure + 1) * gears; row++) {
      for (let gear = 0; gear < gears; gear++)
        graph.tables[leg][row * columns + arrival * gears + gear] -= headStart;
    }
  }
  const { cost, options: states } = yield* cheapestChoice(graph);
  const options = withoutGears(course, states);
  const headStarts = exactPairs.filter(
    ({ leg, departure, arrival }) => options[leg] === departure && options[endOfLeg(course, leg)] === arrival,
  );
  return {
    headings: options.map((option, stop) => choices[stop][option]),
    cost: Math.max(0, cost + headStarts.length * headStart),
  };
}
