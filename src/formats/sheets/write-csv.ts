import Papa from 'papaparse';
import type { Scene } from '../../scene/scene.ts';
import { withoutControls } from '../common/literals.ts';
import { type Route, samplesOf } from '../common/route.ts';
import type { Axes } from '../measures/axes.ts';
import { poseColumns } from '../measures/pose-columns.ts';

/** The poses along the route. */
export function writeCsv(route: Route, samples = samplesOf(route)): string {
  const { waypoints } = route.scene;
  // Only a name may need quotes.
  const labelOf = (waypoint: number): string =>
    toCsv([[withoutControls(waypoints[waypoint].name ?? '') || waypoint + 1]]);
  const rows = samples.map(({ distance, x, y, headingDeg, curvature, gear, cusp, waypoint }) => {
    const label = waypoint === undefined ? '' : labelOf(waypoint);
    return `${distance},${x},${y},${headingDeg},${curvature},${gear},${cusp},${label}\n`;
  });
  return `distance,x,y,headingDeg,curvature,gear,cusp,waypoint\n${rows.join('')}`;
}

/** The waypoints as listed, with their wedges, under titles that the loader reads back. */
export function waypointsToCsv({ waypoints, unit, origin }: Scene, axes?: Axes): string {
  const { titles, poses } = poseColumns(waypoints, origin ? 'm' : unit, axes);
  const rows = waypoints.map(({ name = '', fovDeg, eitherWay }, index) => [
    withoutControls(name),
    ...poses[index],
    fovDeg,
    eitherWay,
  ]);
  return `${toCsv([['name', ...titles, 'fov_deg', 'either_way'], ...rows])}\n`;
}

function toCsv(rows: unknown[][]): string {
  return Papa.unparse(rows, {
    newline: '\n',
    escapeFormulae: /^\s*[=+\-@]|^[\t\r]/,
    // A spreadsheet that splits at semicolons must not find a formula inside a name either.
    quotes: (value: unknown) => typeof value === 'string' && /[;\t]/.test(value),
  });
}
