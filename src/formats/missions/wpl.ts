import { InputError } from '../../scene/input-error.ts';
import { decimalText } from '../common/literals.ts';
import { type Reading, refuseTooManyToThin } from '../common/reading.ts';
import { type RouteOnEarth, stopsOf } from '../common/route.ts';
import { quote } from '../common/wording.ts';
import { numberedLines } from '../containers/text.ts';
import type { Table } from '../table/table.ts';
import { fenceOfItems } from './geofence.ts';
import { type FoundItem, FRAME_GLOBAL, NAV_WAYPOINT, numberIn } from './mavlink.ts';
import { missionToTable } from './read-mission.ts';
import { routeToMission } from './write-mission.ts';

const HEADER = 'QGC WPL 110';

/** The plain-text mission of Mission Planner and MAVProxy: index, current, frame, command, 7 params, continue. */
export function readWpl(text: string, reading: Reading): Table {
  reading.format = HEADER;
  const items: FoundItem[] = [];
  let version: string | undefined;
  for (const [untrimmed, number] of numberedLines(text)) {
    const line = untrimmed.trim();
    const place = `line ${number}`;
    if (line === '' || line.startsWith('#')) continue;
    if (!version) {
      version = /^QGC\s+WPL\s+(110|120)\b/i.exec(line)?.[1];
      if (!version) throw new InputError(`${place}: only ${HEADER} and 120 are read, not ${quote(line)}.`);
      reading.format = `QGC WPL ${version}`;
      continue;
    }
    const cells = line.split(
      /\s/.test(line.replace(/, +/g, ',')) || line.includes(';') ? /[\s;]+/ : /, */,
      13,
    );
    const [index, , frame, command] = cells.map(Number);
    if (cells.length !== 12 || ![index, frame, command].every(Number.isInteger)) {
      throw new InputError(`${place}: a mission item has 12 columns, and the first four are whole numbers.`);
    }
    // Version 120 and some programs start with a real item. Home is a waypoint with an altitude above the sea.
    const params = cells.slice(4, 11);
    const isUnset = [0, NAV_WAYPOINT].includes(command) && !params.some(numberIn);
    const isHome =
      version === '110' && index === 0 && (isUnset || (command === NAV_WAYPOINT && frame === FRAME_GLOBAL));
    const pauses = numberIn(cells[11]) === 0;
    refuseTooManyToThin(items.push({ place, id: index, command, frame, params, isHome, pauses }));
  }
  if (reading.purpose === 'waypoints') return missionToTable({ items, zeroYawIsNone: true }, reading);
  const areas = fenceOfItems(items);
  if (areas.length === 0) throw new InputError('The list has no items of a geofence.');
  return { columns: [], rows: [], areas, coordinates: 'lat-lon' };
}

const paramText = (param: number | null): string => (param === null ? 'NaN' : decimalText(param, 8));

export function writeWpl(route: RouteOnEarth): string {
  const items = routeToMission(route);
  const { lat, lon } = route.locate(stopsOf(route)[0]);
  const home = { command: NAV_WAYPOINT, frame: FRAME_GLOBAL, params: [0, 0, 0, 0, lat, lon, 0] };
  const lines = [home, ...items].map(({ command, frame, params }, index) =>
    [index, index === 0 ? 1 : 0, frame, command, ...params.map(paramText), 1].join('\t'),
  );
  return `${HEADER}\n${lines.join('\n')}\n`;
}
