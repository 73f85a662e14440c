import { formatLength } from '../common/format-number.ts';
import type { Result } from '../result/result.ts';
import { routePieces } from '../result/route-pieces.ts';
import type { Scene } from '../scene/scene.ts';
import { hasZones } from '../zones/zone.ts';
import type { Note, WriteOptions } from './common/options.ts';
import type { Route } from './common/route.ts';
import { EXPORT_FORMATS, type ExportFormat, toRoute } from './export.ts';
import { metresPerUnit, NEARBY } from './measures/units.ts';
import { commandWarnings } from './missions/command-warnings.ts';
import { FENCE_LEFT_OUT, fenceTooLarge, lostFromList, withinFenceMargin } from './missions/fence-warnings.ts';
import { STORED_ITEMS } from './missions/rover.ts';
import { countItems, missionSteps } from './missions/write-mission.ts';
import { needsParts, tooCoarseForNav2 } from './nav2/path-warnings.ts';
import { nav2Warnings } from './nav2/route-warnings.ts';
import { linesCutCorners, missionCutsCorners } from './zone-warnings.ts';

const NAV2_IN_REVERSE =
  "For that, Nav2's pure pursuit needs allow_reversing: true and use_rotate_to_heading: false, and in Lyrical enforce_path_inversion as well.";

export interface ExportOptions extends WriteOptions {
  /** The scene was read from a plan with one. */
  hadGeofence?: boolean;
}

/** How an export could send a vehicle astray, or lose a part of its job. */
export async function exportWarnings(
  format: ExportFormat,
  scene: Scene,
  result: Result,
  options: ExportOptions = {},
): Promise<Note[]> {
  const { onEarth, samples, isRos } = EXPORT_FORMATS[format];
  const route = toRoute(format, scene, result, options);
  const warnings: (Note | undefined)[] = await gridWarnings(format, scene, options);
  if (onEarth) warnings.push(farFromOrigin(route));
  if (samples === 'arcs') warnings.push(...(await missionWarnings(format, route, options.hadGeofence)));
  if (samples === 'route') warnings.push(linesCutCorners(route));
  if (isRos) warnings.push(tooCoarseForNav2(route, options.step !== undefined));
  if (format === 'nav2') warnings.push(...nav2Warnings(route));
  if (format === 'yaml') warnings.push(needsParts(route), startInReverse(route, NAV2_IN_REVERSE));
  return warnings.filter((warning) => warning !== undefined);
}

/** How a CSV in a national grid could put the route in the wrong place. */
async function gridWarnings(
  format: ExportFormat,
  scene: Scene,
  { crs, origin = scene.origin }: WriteOptions,
): Promise<Note[]> {
  if (format !== 'csv' || crs === undefined || !origin) return [];
  const { notes } = await (await import('./grids/route-in-grid.ts')).gridAbout(crs, origin);
  return notes.filter(({ isGrave }) => isGrave);
}

async function missionWarnings(
  format: ExportFormat,
  route: Route,
  hadGeofence = false,
): Promise<(Note | undefined)[]> {
  const { scene } = route;
  const steps = missionSteps(route);
  const items = steps.filter((step) => 'pose' in step).map(({ pose }) => pose);
  return [
    missionCutsCorners(route, items),
    hadGeofence && !hasZones(scene) ? FENCE_LEFT_OUT : undefined,
    ...(format === 'plan'
      ? [withinFenceMargin(route, items), ...(await fenceTooLarge(scene))]
      : [lostFromList(scene)]),
    ...commandWarnings(route),
    tooManyItems(route, countItems(steps)),
    startInReverse(route, 'The rover backs to the first waypoint from wherever it stands, so put it there.'),
  ];
}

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

function tooManyItems(route: Route, count: number): Note | undefined {
  if (count <= STORED_ITEMS) return undefined;
  const fewest = countItems(missionSteps({ ...route, step: Number.MAX_VALUE }));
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
