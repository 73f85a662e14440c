import type { Point, Segment } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import type { Note } from './common/options.ts';
import { samplesOf } from './common/route.ts';
import { EXPORT_FORMATS, type ExportFormat, toRoute } from './export.ts';
import { type ExportOptions, exportWarnings } from './export-warnings.ts';
import { countItems, type MissionStep, missionSteps } from './missions/write-mission.ts';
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
}

/** What an export would hold, without writing it. It needs no origin, and rejects a bad step as the export does. */
export async function previewExport(
  format: ExportFormat,
  scene: Scene,
  result: Result,
  options: ExportOptions = {},
): Promise<ExportPreview> {
  const route = toRoute(format, scene, result, options);
  const steps = EXPORT_FORMATS[format].samples === 'arcs' ? missionSteps(route) : undefined;
  const nav2 = format === 'nav2' ? nav2Parts(route) : undefined;
  const points =
    nav2?.parts.flatMap(({ gear, poses }) => poses.map(({ x, y }) => ({ x, y, gear }))) ??
    (steps ? missionPoints(steps) : samplesOf(route));
  return {
    warnings: await exportWarnings(format, scene, result, options),
    points,
    step: route.step,
    ...(nav2 && { nav2 }),
    firstGear: points[0]?.gear ?? 'forward',
    ...(steps && { itemCount: countItems(steps) }),
  };
}

function missionPoints(steps: MissionStep[]): ExportPoint[] {
  const points: ExportPoint[] = [];
  let gear: Segment['gear'] = 'forward';
  for (const step of steps) {
    if ('pose' in step) points.push({ x: step.pose.x, y: step.pose.y, gear });
    else if ('gear' in step) {
      gear = step.gear;
      if (points.length > 0) points[points.length - 1].gear = gear;
    }
  }
  return points;
}
