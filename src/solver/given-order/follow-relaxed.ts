/**
 * A priced or forward-only leg's cost jumps with its headings, and a sector's boundaries can miss the cheap side
 * altogether. So the relaxed route itself is asked where the good headings are, and where it cheats.
 */

import { angleBetween, counterClockwise } from '../../geometry/angles.ts';
import { headingsOf } from '../../geometry/sectors.ts';
import { type Course, endOfLeg, isStanding } from '../model/course.ts';
import { offerRoute, type Plan } from '../model/plan.ts';
import { chosenWedges, type Relaxation, relaxedPath } from '../model/relaxation.ts';
import { graphOfHeadings, routeOf } from '../model/route.ts';
import type { Steps } from '../model/steps.ts';
import { allows, nearestAllowed } from '../model/stop.ts';
import { cheapestChoice } from '../model/sweep.ts';
import { arcEnds } from './exact-headings.ts';

const LEGS_BETWEEN_PAUSES = 50;

/** Adds a heading unless it is there already, and returns its index. */
export function include(choices: number[], heading: number): number {
  const index = choices.findIndex((choice) => angleBetween(choice, heading) < 1e-14);
  return index >= 0 ? index : choices.push(heading) - 1;
}

/** Offers the plan a route by the relaxed route's headings. Returns what that route gains by its jump at each stop. */
export function* followRelaxed(plan: Plan, relaxation: Relaxation): Steps<number[]> {
  const { course } = plan;
  const { gears } = course.car;
  const wedges = chosenWedges(course, relaxation);
  const choices = plan.route.headings.map((heading) => [heading]);
  const departures: number[] = [];
  const arrivals: number[] = [];
  const includeInSector = (stop: number, heading: number): void => {
    const { min, max } = wedges[stop];
    if (counterClockwise(min, heading) <= max - min) include(choices[stop], heading);
  };
  for (let leg = 0; leg < course.offsets.length; leg++) {
    const next = endOfLeg(course, leg);
    const { start, end } = relaxedPath(course, leg, wedges, relaxation.gears);
    departures[leg] = include(choices[leg], start.theta);
    arrivals[next] = include(choices[next], end.theta);
    for (const [departure, arrival] of arcEnds(course.offsets[leg])) {
      includeInSector(leg, departure);
      includeInSector(next, arrival);
    }
    if (leg % LEGS_BETWEEN_PAUSES === 0) yield;
  }
  carryAcrossSpots(course, choices, arrivals, departures);
  const graph = yield* graphOfHeadings(course, choices.map(headingsOf));
  offerRoute(plan, routeOf(course, choices, yield* cheapestChoice(graph)));

  const state = (stop: number, heading: number): number => heading * gears + (relaxation.gears?.[stop] ?? 0);
  const legCost = (leg: number, departure: number, arrival: number): number => {
    const next = endOfLeg(course, leg);
    return graph.tables[leg][state(leg, departure) * graph.sizes[next] + state(next, arrival)];
  };
  return course.stops.map((_, stop, { length }) => {
    if (arrivals[stop] === undefined || departures[stop] === undefined) return 0;
    const before = (stop + length - 1) % length;
    const across = (arrival: number, departure: number): number =>
      legCost(before, departures[before], arrival) +
      legCost(stop, departure, arrivals[endOfLeg(course, stop)]);
    const [arrival, departure] = [arrivals[stop], departures[stop]];
    return Math.min(across(arrival, arrival), across(departure, departure)) - across(arrival, departure);
  });
}

/** Stops on one spot are passed for nothing at one heading, so each run of them is offered the same ones. */
function carryAcrossSpots(
  course: Course,
  choices: number[][],
  arrivals: number[],
  departures: number[],
): void {
  const { stops, offsets } = course;
  const first = course.closed ? offsets.findIndex((offset) => !isStanding(offset)) + 1 : 0;
  let run: number[] = [];
  for (let place = first; place < first + stops.length; place++) {
    const stop = place % stops.length;
    run.push(stop);
    if (stop < offsets.length && isStanding(offsets[stop])) continue;
    const ends =
      run.length > 1 ? [choices[run[0]][arrivals[run[0]] ?? 0], choices[stop][departures[stop] ?? 0]] : [];
    for (const end of ends) {
      const heading = run.reduce((heading, member) => nearestAllowed(stops[member], heading), end);
      for (const member of run) if (allows(stops[member], heading)) include(choices[member], heading);
    }
    run = [];
  }
}
