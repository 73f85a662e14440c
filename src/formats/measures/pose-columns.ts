import type { Waypoint } from '../../scene/scene.ts';
import type { Axes, PoseColumns } from './axes.ts';
import { metresIn, unitNamed } from './units.ts';

/** Each waypoint's place and heading, under titles that the loader reads back. In the axes, if all have a place there. */
export function poseColumns(waypoints: readonly Waypoint[], unit = '', axes?: Axes): PoseColumns {
  const columns = axes?.columnsOf(waypoints);
  if (columns) return columns;
  const inUnit = metresIn(unit) ? ` (${unitNamed(unit.trim())})` : '';
  return {
    titles: [`x${inUnit}`, `y${inUnit}`, 'heading_deg'],
    poses: waypoints.map(({ x, y, headingDeg }) => [x, y, headingDeg]),
  };
}
