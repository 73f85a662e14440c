import { flipCompass } from '../../formats/measures/compass.ts';
import { metresIn, rounded } from '../../formats/measures/units.ts';
import type { Waypoint } from '../../scene/scene.ts';
import type { Globe } from './globe.ts';

// Cells as spreadsheets put them on the clipboard: tabs between them, and quotes around one that needs them.

/** An apostrophe keeps a spreadsheet from running a name as a formula. */
function textCell(text: string): string {
  const inert = /^[=+\-@]/.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Under titles that the importer reads back. With a globe, as latitudes, longitudes and bearings. */
export function toCells(waypoints: readonly Waypoint[], unit?: string, globe?: Globe): string {
  const places = waypoints.flatMap((waypoint) => globe?.toEarth(waypoint) ?? []);
  const isOnEarth = places.length === waypoints.length;
  const inUnit = metresIn(unit) ? ` (${unit})` : '';
  const titles = isOnEarth ? ['lat', 'lon', 'bearing_deg'] : [`x${inUnit}`, `y${inUnit}`, 'heading_deg'];
  const hasEitherWay = waypoints.some(({ eitherWay }) => eitherWay);
  const rows = waypoints.map(({ name = '', x, y, fovDeg, eitherWay, ...waypoint }, index) => {
    // A width alone is centred on 0°.
    const heading = waypoint.headingDeg ?? (fovDeg === undefined ? undefined : 0);
    const bearing = heading === undefined ? undefined : rounded(flipCompass(heading), 9);
    const pose = isOnEarth
      ? [rounded(places[index].lat, 10), rounded(places[index].lon, 10), bearing]
      : [x, y, heading];
    return [textCell(name), ...pose, fovDeg, ...(hasEitherWay ? [eitherWay ?? false] : [])];
  });
  const header = ['name', ...titles, 'fov_deg', ...(hasEitherWay ? ['either_way'] : [])];
  return [header, ...rows].map((cells) => `${cells.join('\t')}\n`).join('');
}

export function fromCells(text: string): string[][] {
  const rows: string[][] = [[]];
  const lines = `${text.replace(/\r\n?/g, '\n').replace(/\n+$/, '')}\n`;
  for (const [, quoted, plain, end] of lines.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy)) {
    rows[rows.length - 1].push(plain ?? quoted.replaceAll('""', '"'));
    if (end === '\n') rows.push([]);
  }
  return rows.slice(0, -1);
}
