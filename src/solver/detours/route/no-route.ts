import { formatNumber, withUnit } from '../../../common/format-number.ts';
import { quoted } from '../../../common/quoted.ts';
import { NoRouteError } from '../../../result/no-route-error.ts';
import type { Scene } from '../../../scene/scene.ts';
import { zoneTitle } from '../../../scene/zone-faults.ts';
import type { FreeSpace, Obstruction } from '../../../zones/free-space.ts';
import type { Excuse } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Stop } from '../../model/stop.ts';
import { headingGrid, isFixed } from './roadmap/subproblem.ts';

/** A message names no more waypoints than can be read at a glance. `tooNear` has them all. */
const MOST_NAMED = 20;
/** The zones that a body meets are sought at headings this many radians apart, and so many are named. */
const HEADING_SPACING = 0.2;
const MOST_ZONES = 3;

/** The error for all waypoints at which the car may not stand, if there are any. `stops` are theirs, as the router has them. */
export function* obstructedWaypoint(
  scene: Scene,
  space: FreeSpace,
  stops: Stop[],
): Steps<NoRouteError | undefined> {
  const faults: (Partial<Obstruction> & { index: number })[] = [];
  for (const [index, waypoint] of scene.waypoints.entries()) {
    const obstruction = space.obstructionAt(waypoint);
    if (obstruction || stops[index].free?.length === 0) faults.push({ index, ...obstruction });
    if (space.footprint) yield;
  }
  if (faults.length === 0) return undefined;
  const named = faults.slice(0, MOST_NAMED);
  const clauses = named.map(
    (fault) => `${waypointTitle(scene, fault.index)} is ${placeOf(scene, space, stops[fault.index], fault)}`,
  );
  const rest = faults.length - named.length;
  if (rest > 0) clauses.push(`and so on for ${rest.toLocaleString('en')} more`);
  const demand =
    scene.clearance && named.some(({ isInside }) => !isInside)
      ? ` The clearance is ${withUnit(formatNumber(scene.clearance, 12), scene.unit)}.`
      : '';
  const tooNear = faults.map(({ index }) => index);
  return new NoRouteError(`There is no route: ${clauses.join('; ')}.${demand}`, true, [tooNear[0]], tooNear);
}

function waypointTitle({ waypoints }: Scene, index: number): string {
  const { name } = waypoints[index];
  return `waypoint ${index + 1}${name ? ` (${quoted(name)})` : ''}`;
}

function placeOf(
  scene: Scene,
  space: FreeSpace,
  stop: Stop,
  { zone, isInside }: Partial<Obstruction>,
): string {
  if (zone === undefined || (space.footprint && !isInside)) return tooNearForBody(scene, space, stop);
  const title = zoneTitle(scene, zone);
  if (isInside) return `${zone === 'boundary' ? 'outside' : 'inside'} ${title}`;
  const distance = (space.nearest(stop.x, stop.y)?.room ?? 0) + space.tree.clearance;
  if (!scene.clearance || distance <= space.touch) return `on the edge of ${title}`;
  return `only ${withUnit(formatBelow(distance * space.radius, scene.clearance), scene.unit)} from ${title}`;
}

function tooNearForBody(scene: Scene, { footprint }: FreeSpace, stop: Stop): string {
  const headings = [stop.centre, ...headingGrid({ ...stop, free: undefined }, HEADING_SPACING, 0.5)];
  const zones = new Set(
    headings.flatMap((theta) => footprint?.zoneMet({ x: stop.x, y: stop.y, theta }) ?? []),
  );
  const titles = [...zones].slice(0, MOST_ZONES).map((zone) => zoneTitle(scene, zone));
  if (zones.size > MOST_ZONES) titles.push('another zone');
  const when = isFixed(stop) ? 'its heading' : 'every allowed heading';
  return `where the body ${scene.clearance ? 'comes too near' : 'meets'} ${titles.join(' or ')} at ${when}`;
}

/** With enough digits to show that it is less than the limit. */
function formatBelow(value: number, limit: number): string {
  let digits = 3;
  while (digits < 15 && Number(value.toPrecision(digits)) >= limit) digits++;
  return formatNumber(value, digits);
}

/** The error for a zone that reaches so far that nothing true can be said about its edges near the waypoints. */
export function blurredZone(
  scene: Scene,
  { tree: { floor, outlines }, radius }: FreeSpace,
): NoRouteError | undefined {
  if (floor.blurredBy === undefined || (scene.clearance ?? 0) / radius >= floor.least) return undefined;
  const title = zoneTitle(scene, outlines[floor.blurredBy].zone);
  const least = withUnit(formatNumber(floor.least * radius, 2, 'ceil'), scene.unit);
  const message = `No route was sought: ${title} reaches so far from the waypoints that rounding blurs its edges. Cut it down, or give a clearance of ${least} or more.`;
  return new NoRouteError(message, false, [0]);
}

export function walledOff(from: number, to: number): NoRouteError {
  const message = `There is no route: every way from waypoint ${from + 1} to waypoint ${to + 1} is blocked, or too narrow for the clearance.`;
  return new NoRouteError(message, true, [from, to]);
}

export function noneFound(from: number, to: number, forwardOnly: boolean): NoRouteError {
  const cause = forwardOnly
    ? 'The car cannot reverse, and may lack the room to turn.'
    : 'There is a way, but it leaves next to no room to steer.';
  return new NoRouteError(
    `No route was found from waypoint ${from + 1} to waypoint ${to + 1}. ${cause}`,
    false,
    [from, to],
  );
}

export function bodyShutOff(from: number, to: number): NoRouteError {
  const message = `There is no route: every way from waypoint ${from + 1} to waypoint ${to + 1} is blocked, or too tight for the body to pass or to turn in.`;
  return new NoRouteError(message, true, [from, to]);
}

export function noneFoundForBody(from: number, to: number, forwardOnly: boolean): NoRouteError {
  const cause = forwardOnly
    ? 'The car cannot reverse, and its body may lack the room to turn.'
    : 'There may be one, but it would leave the body next to no room.';
  const message = `No route was found from waypoint ${from + 1} to waypoint ${to + 1}. ${cause}`;
  return new NoRouteError(message, false, [from, to]);
}

export function noRoomAt(waypoint: number): NoRouteError {
  const message = `No route was found through waypoint ${waypoint + 1}. The car cannot reverse, and seems to lack the room to pass it at any allowed heading.`;
  return new NoRouteError(message, false, [waypoint]);
}

/** What a search says if it is stopped while it looks for this leg. */
export function notYetFound(from: number, to: number): Excuse {
  const message = `No route was found in time from waypoint ${from + 1} to waypoint ${to + 1}. There may still be one.`;
  return () => new NoRouteError(message, false, [from, to]);
}
