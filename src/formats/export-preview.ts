import type { Point, Segment } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import type { Note } from './common/options.ts';
import { type Route, samplesOf } from './common/route.ts';
import { EXPORT_FORMATS, type ExportFormat, toRoute } from './export.ts';
import { countItems, type ExportOptions, exportWarnings, gridWarnings } from './export-warnings.ts';
import { metresPerUnit } from './measures/units.ts';
import { missionSteps } from './missions/write-mission.ts';
import { type Nav2Route, nav2Parts } from './nav2/parts.ts';

/** In the scene's plane, with the gear from here on. */
export interface ExportPoint extends Point {
  gear: Segment['gear'];
}

export interface ExportPreview {
  warnings: Note[];
  /** The points of the route that the file will hold. */
  points: ExportPoint[];
  /** As asked for, or else the format's default for this route. */
  step: number;
  firstGear: Segment['gear'];
  /** Of a Nav2 route. */
  nav2?: Nav2Route;
  /** Of a mission, with home. */
  itemCount?: number;
  /** A mission's home is its first waypoint. This is how far that lies from the home that was read, in metres. */
  homeMovedBy?: number;
}

/** What an export would hold, without writing it. It needs no origin, and rejects a bad step as the export does. */
export async function previewExport(
  format: ExportFormat,
  scene: Scene,
  result: Result,
  options: ExportOptions = {},
): Promise<ExportPreview> {
  const route = toRoute(format, scene, result, options);
  const isMission = EXPORT_FORMATS[format].samples === 'arcs';
  const nav2 = format === 'nav2' ? nav2Parts(route) : undefined;
  const points =
    nav2?.parts.flatMap(({ gear, poses }) => poses.map(({ x, y }) => ({ x, y, gear }))) ??
    (isMission ? missionPoints(route) : samplesOf(route));
  return {
    warnings: [
      ...(await gridWarnings(format, scene, options)),
      ...exportWarnings(format, scene, result, options),
    ],
    points,
    step: route.step,
    ...(nav2 && { nav2 }),
    firstGear: points[0]?.gear ?? 'forward',
    ...(isMission && { itemCount: countItems(route), homeMovedBy: await distanceFromHome(scene, options) }),
  };
}

function missionPoints(route: Route): ExportPoint[] {
  const points: ExportPoint[] = [];
  let gear: Segment['gear'] = 'forward';
  for (const step of missionSteps(route)) {
    if ('pose' in step) points.push({ x: step.pose.x, y: step.pose.y, gear });
    else {
      gear = step.gear;
      if (points.length > 0) points[points.length - 1].gear = gear;
    }
  }
  return points;
}

async function distanceFromHome(
  scene: Scene,
  { dropped, origin = scene.origin }: ExportOptions,
): Promise<number | undefined> {
  if (!origin || !dropped?.home) return undefined;
  const home = (await import('./measures/earth.ts')).toPlane(origin, dropped.home);
  const [{ x, y }, scale] = [scene.waypoints[0], metresPerUnit(scene)];
  return Math.hypot(x * scale - home.x, y * scale - home.y);
}
