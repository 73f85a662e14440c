/** Turns a plan into what people see: legs, headings and cusps in the scene's units and in degrees. */

import { hasPrice } from '../../cars/seam/vehicle.ts';
import { angleBetween, normalizeDeg, QUARTER_TURN, toDegrees } from '../../geometry/angles.ts';
import type { Path } from '../../geometry/path.ts';
import type { Leg, Result, WaypointSectors } from '../../result/result.ts';
import { cuspsOf, toPoseDeg, totalLength } from '../../result/route-pieces.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import type { Plan } from '../model/plan.ts';
import { chosenWedges, relaxedPaths } from '../model/relaxation.ts';
import { allows, isSymmetric } from '../model/stop.ts';
import { type Drive, driveOf, easiestDrive, isBetter, isEvenHanded } from './easiest-drive.ts';
import { byWaypoint, drivenBackwards, flipped, otherGears } from './twins.ts';

export type Description = Pick<
  Result,
  | 'length'
  | 'cost'
  | 'order'
  | 'headingsDeg'
  | 'legs'
  | 'relaxedLegs'
  | 'relaxedLength'
  | 'relaxedCost'
  | 'cusps'
> & { sectors: () => WaypointSectors[] };

/** A plan in the direction in which it is driven, with its paths. */
export interface DrivenPlan {
  plan: Plan;
  drive: Drive;
}

export function describePlan({ plan, drive }: DrivenPlan): Description {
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
  const relaxed = relaxedPaths(course, wedges, turn === 0 ? relaxation.gears : otherGears(relaxation.gears));
  const relaxedLegs = legsOf(course, relaxed);
  const isPriced = hasPrice(course.car.vehicle);
  const inDegrees = (heading: number): number => normalizeDeg(toDegrees(heading));
  return {
    length: totalLength(legs),
    ...(isPriced && { cost: drive.cost }),
    order: [...course.order],
    headingsDeg: byWaypoint(course, (stop) => inDegrees(headings[stop])),
    legs,
    relaxedLegs,
    relaxedLength: totalLength(relaxedLegs),
    ...(isPriced && { relaxedCost: driveOf(course, relaxed).cost }),
    cusps: cuspsOf(legs, course.radius),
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

/** A tour in the best order may be driven backwards, if that reverses less. */
export function easiestDirection(plan: Plan, { order, closed, body }: ValidScene): DrivenPlan {
  const { course } = plan;
  const eitherDirection = order === 'best' && closed;
  const drive = easiestAlong(plan, body !== undefined);
  if (!eitherDirection || !isEvenHanded(course.car) || course.stops.length < 3) return { plan, drive };
  const backwards = drivenBackwards(plan);
  const other = easiestAlong(backwards, body !== undefined);
  return isBetter(other, drive, course.radius) ? { plan: backwards, drive: other } : { plan, drive };
}

/** Paths that were tested against zones keep to their ground, so only the whole route may flip, and a body's not at all. */
function easiestAlong({ course, route: { headings, paths } }: Plan, hasBody: boolean): Drive {
  if (!paths) return easiestDrive(course, headings);
  const drive = driveOf(course, paths);
  const mayFlip = course.stops.every((stop, index) => allows(stop, headings[index] + Math.PI));
  if (hasBody || !mayFlip || !isEvenHanded(course.car)) return drive;
  const other = driveOf(course, paths.map(flipped));
  return isBetter(other, drive, course.radius) ? other : drive;
}

/** Half a turn, if the relaxed route can be flipped like the drivable one and then lies closer to it. */
function sectorTurn({ course, relaxation }: Plan, headings: number[]): number {
  if (!isEvenHanded(course.car) || !course.stops.every(isSymmetric)) return 0;
  const opposed = chosenWedges(course, relaxation).filter(
    ({ min, max }, stop) => angleBetween((min + max) / 2, headings[stop]) > QUARTER_TURN,
  );
  return opposed.length > headings.length / 2 ? Math.PI : 0;
}

export function legsOf(course: Course, paths: Path[]): Leg[] {
  return paths.map(({ start, length, segments }, leg) => ({
    from: course.order[leg],
    to: course.order[endOfLeg(course, leg)],
    start: toPoseDeg(start),
    length,
    segments,
  }));
}
