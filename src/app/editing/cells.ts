import type { Axes } from '../../formats/measures/axes.ts';
import { poseColumns } from '../../formats/measures/pose-columns.ts';
import type { Waypoint } from '../../scene/scene.ts';

// Cells as spreadsheets put them on the clipboard: tabs between them, and quotes around one that needs them.

/** An apostrophe keeps a spreadsheet from running a name as a formula. */
function textCell(text: string): string {
  const inert = /^[=+\-@]/.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Under titles that the importer reads back. */
export function toCells(waypoints: readonly Waypoint[], unit?: string, axes?: Axes): string {
  const { titles, poses } = poseColumns(waypoints, unit, axes);
  const hasEitherWay = waypoints.some(({ eitherWay }) => eitherWay);
  const rows = waypoints.map(({ name = '', fovDeg, eitherWay }, index) => {
    // A width alone is centred on 0°.
    const [across, up, heading = fovDeg === undefined ? undefined : 0] = poses[index];
    return [textCell(name), across, up, heading, fovDeg, ...(hasEitherWay ? [eitherWay ?? false] : [])];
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
