/** Turns a plan into what people see: legs, headings and cusps in the scene's units and in degrees. */
import { angleBetween, normalizeDeg, QUARTER_TURN, toDegrees } from '../../geometry/angles.ts';
import { isEasier } from '../../geometry/effort.ts';
import type { Path } from '../../geometry/path.ts';
import type { Leg, Result, WaypointSectors } from '../../result/result.ts';
import { routePieces, toPoseDeg } from '../../result/route-pieces.ts';
import { type Course, courseThrough, endOfLeg } from '../model/course.ts';
import type { Plan } from '../model/plan.ts';
import { chosenWedges, relaxedPaths } from '../model/relaxation.ts';
import { isSymmetric } from '../model/stop.ts';
import { type Drive, easiestDrive } from './easiest-drive.ts';

export type Description = Pick<
  Result,
  'length' | 'order' | 'headingsDeg' | 'legs' | 'relaxedLegs' | 'relaxedLength' | 'cusps'
> & { sectors: () => WaypointSectors[] };

/** With `eitherDirection`, the plan is a tour that may be driven backwards if that reverses less. */
export function describePlan(givenPlan: Plan, eitherDirection: boolean): Description {
  const { plan, drive } = easiestDirection(givenPlan, eitherDirection);
  const { course, relaxation } = plan;
  const headings = [...plan.route.headings];
  drive.paths.forEach(({ start, end }, leg) => {
    headings[leg] = start.theta;
    headings[endOfLeg(course, leg)] = end.theta;
  });

  const turn = sectorTurn(plan, headings);
  const wedges = chosenWedges(course, relaxation).map((wedge) => ({
    ...wedge,
    min: wedge.min + turn,
    max: wedge.max + turn,
  }));
  const legs = legsOf(course, drive.paths);
  const relaxedLegs = legsOf(course, relaxedPaths(course, wedges));
  const inDegrees = (heading: number): number => normalizeDeg(toDegrees(heading));
  return {
    length: totalLength(legs),
    order: [...course.order],
    headingsDeg: byWaypoint(course, (stop) => inDegrees(headings[stop])),
    legs,
    relaxedLegs,
    relaxedLength: totalLength(relaxedLegs),
    cusps: routePieces(legs, course.radius)
      .filter(({ startsAtCusp }) => startsAtCusp)
      .map(({ start }) => toPoseDeg(start)),
    sectors: () =>
      byWaypoint(course, (stop) => ({
        boundariesDeg: relaxation.sectors[stop].angles.map((angle) => inDegrees(angle + turn)),
        chosen: {
          fromDeg: inDegrees(wedges[stop].min),
          widthDeg: toDegrees(wedges[stop].max - wedges[stop].min),
        },
      })),
  };
}

function easiestDirection(plan: Plan, eitherDirection: boolean): { plan: Plan; drive: Drive } {
  const drive = easiestDrive(plan.course, plan.route.headings);
  if (!eitherDirection || plan.course.stops.length < 3) return { plan, drive };
  const backwards = drivenBackwards(plan);
  const other = easiestDrive(backwards.course, backwards.route.headings);
  return isEasier(other.effort, drive.effort, plan.course.radius)
    ? { plan: backwards, drive: other }
    : { plan, drive };
}

function drivenBackwards({ course, route, relaxation }: Plan): Plan {
  const backwards = <Item>(items: Item[]): Item[] => [items[0], ...items.slice(1).reverse()];
  const waypoints = byWaypoint(course, (stop) => course.stops[stop]);
  return {
    course: courseThrough(waypoints, backwards(course.order), course),
    route: { ...route, headings: backwards(route.headings) },
    relaxation: {
      ...relaxation,
      sectors: backwards(relaxation.sectors),
      chosen: backwards(relaxation.chosen),
    },
  };
}

/** Half a turn, if the relaxed route can be flipped like the drivable one and then lies closer to it. */
function sectorTurn({ course, relaxation }: Plan, headings: number[]): number {
  if (!course.stops.every(isSymmetric)) return 0;
  const opposed = chosenWedges(course, relaxation).filter(
    ({ min, max }, stop) => angleBetween((min + max) / 2, headings[stop]) > QUARTER_TURN,
  );
  return opposed.length > headings.length / 2 ? Math.PI : 0;
}

function legsOf(course: Course, paths: Path[]): Leg[] {
  return paths.map(({ start, length, segments }, leg) => ({
    from: course.order[leg],
    to: course.order[endOfLeg(course, leg)],
    start: toPoseDeg(start),
    length,
    segments,
  }));
}

function byWaypoint<Item>({ order }: Course, itemAt: (stop: number) => Item): Item[] {
  const items = new Array<Item>(order.length);
  order.forEach((waypoint, stop) => {
    items[waypoint] = itemAt(stop);
  });
  return items;
}

const totalLength = (legs: Leg[]): number => legs.reduce((total, { length }) => total + length, 0);
