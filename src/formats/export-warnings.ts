import { formatLength } from '../common/format-number.ts';
import type { Result } from '../result/result.ts';
import { routePieces } from '../result/route-pieces.ts';
import type { Scene } from '../scene/scene.ts';
import type { Dropped } from './common/dropped.ts';
import type { Note, WriteOptions } from './common/options.ts';
import type { Route } from './common/route.ts';
import { listed } from './common/wording.ts';
import { EXPORT_FORMATS, type ExportFormat, toRoute } from './export.ts';
import { metresPerUnit, NEARBY } from './measures/units.ts';
import { missionSteps } from './missions/write-mission.ts';
import { needsParts, tooCoarseForNav2 } from './nav2/path-warnings.ts';
import { nav2Warnings } from './nav2/route-warnings.ts';
import { zoneWarnings } from './zone-warnings.ts';

/** What common ArduPilot boards store. */
const STORED_ITEMS = 700;
const NAV2_IN_REVERSE =
  "For that, Nav2's pure pursuit needs allow_reversing: true and use_rotate_to_heading: false, and in Lyrical enforce_path_inversion as well.";

export interface ExportOptions extends WriteOptions {
  /** Of the mission that the scene was read from. */
  dropped?: Dropped;
}

/** How an export could send a vehicle astray, or lose a part of its job. */
export function exportWarnings(
  format: ExportFormat,
  scene: Scene,
  result: Result,
  options: ExportOptions = {},
): Note[] {
  const { onEarth, samples, isRos } = EXPORT_FORMATS[format];
  const route = toRoute(format, scene, result, options);
  const warnings = onEarth ? [farFromOrigin(route)] : [];
  warnings.push(...zoneWarnings(format, route, options.dropped));
  if (samples === 'arcs') {
    warnings.push(
      ...lostFromMission(options.dropped),
      tooManyItems(route),
      startInReverse(
        route,
        'The rover backs to the first waypoint from wherever it stands, so put it there.',
      ),
    );
  }
  if (isRos) warnings.push(tooCoarseForNav2(route, options.step !== undefined));
  if (format === 'nav2') warnings.push(...nav2Warnings(route));
  if (format === 'yaml') warnings.push(needsParts(route), startInReverse(route, NAV2_IN_REVERSE));
  return warnings.filter((warning) => warning !== undefined);
}

/** How a CSV in a national grid could put the route in the wrong place. */
export async function gridWarnings(
  format: ExportFormat,
  scene: Scene,
  { crs, origin = scene.origin }: WriteOptions,
): Promise<Note[]> {
  if (format !== 'csv' || crs === undefined || !origin) return [];
  const { notes } = await (await import('./grids/route-in-grid.ts')).gridAbout(crs, origin);
  return notes.filter(({ isGrave }) => isGrave);
}

/** Home counts, since the autopilot stores it as the first item. */
export const countItems = (route: Route): number => missionSteps(route).length + 1;

function farFromOrigin({ scene, result }: Route): Note | undefined {
  const points = [
    ...scene.waypoints,
    ...routePieces(result.legs, result.turningRadius).map(({ start }) => start),
  ];
  const reach = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0) * metresPerUnit(scene);
  if (reach <= NEARBY) return undefined;
  const kilometres = Math.round(reach / 1000).toLocaleString('en');
  return {
    message: `The route lies up to ${kilometres} km from the origin. x and y were taken as distances east and north of it, so if they are in a national grid such as UTM, this file puts the route in the wrong place.`,
    option: 'crs',
  };
}

function lostFromMission({ holds, commands }: Dropped = { holds: [], commands: [] }): Note[] {
  const lacks = (what: string, list: string): Note => ({
    message: `This mission lacks the ${what} of the one that was read: ${list}. Add them again in the ground station.`,
  });
  return [
    ...(holds.length > 0 ? [lacks('holds', listed(holds))] : []),
    ...(commands.length > 0 ? [lacks('commands', commands.join('; '))] : []),
  ];
}

function tooManyItems(route: Route): Note | undefined {
  const count = countItems(route);
  if (count <= STORED_ITEMS) return undefined;
  const fewest = countItems({ ...route, step: Number.MAX_VALUE });
  const advice =
    fewest <= STORED_ITEMS
      ? 'A larger step gives fewer.'
      : `Even the largest step leaves ${fewest.toLocaleString('en')}, so split the route.`;
  return {
    message: `The mission has ${count.toLocaleString('en')} items, and common ArduPilot boards store about ${STORED_ITEMS}. ${advice}`,
    option: 'step',
  };
}

function startInReverse({ scene, result }: Route, consequence: string): Note | undefined {
  const segments = result.legs.flatMap((leg) => leg.segments);
  if (segments[0]?.gear !== 'reverse') return undefined;
  const cusp = segments.findIndex(({ gear }) => gear === 'forward');
  const backed = segments.slice(0, cusp < 0 ? undefined : cusp).reduce((sum, { length }) => sum + length, 0);
  const start = `The route starts in reverse, for ${formatLength(backed, scene.unit)}. ${consequence}`;
  const price = (scene.reverseFactor ?? 1) > 1 ? 'A higher price' : 'A price';
  return { message: `${start} ${price} on reversing may avoid it.`, option: 'reverseFactor' };
}
