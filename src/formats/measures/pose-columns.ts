import type { Waypoint } from '../../scene/scene.ts';
import type { Axes } from './axes.ts';
import { metresIn, rounded, unitNamed } from './units.ts';

/** Each waypoint's place and heading, under titles that the loader reads back. In the axes, if all have a place there. */
export function poseColumns(
  waypoints: readonly Waypoint[],
  unit = '',
  axes?: Axes,
): { titles: string[]; poses: (number | undefined)[][] } {
  const poses = waypoints.flatMap((waypoint) => {
    const values = axes?.valuesAt(waypoint);
    if (!axes || !values) return [];
    // A width alone is centred on 0°.
    const heading = waypoint.headingDeg ?? (waypoint.fovDeg === undefined ? undefined : 0);
    const bearing = heading === undefined ? undefined : axes.flipAt(waypoint, heading);
    return [[...values.map((value) => rounded(value, axes.decimals.written)), bearing]];
  });
  if (axes && poses.length === waypoints.length)
    return { titles: [...axes.pair.map(({ title }) => title), 'bearing_deg'], poses };
  const inUnit = metresIn(unit) ? ` (${unitNamed(unit.trim())})` : '';
  return {
    titles: [`x${inUnit}`, `y${inUnit}`, 'heading_deg'],
    poses: waypoints.map(({ x, y, headingDeg }) => [x, y, headingDeg]),
  };
}
