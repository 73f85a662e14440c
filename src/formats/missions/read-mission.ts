import { countOf } from '../../drawing/figures.ts';
import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import { type Cell, columnTitled, type Table } from '../table/table.ts';
import { FRAME_ABOVE_HOME, FRAME_GLOBAL, type MissionItem, NAV_WAYPOINT } from './mavlink.ts';

/** A waypoint, the four kinds of loiter, and a spline's waypoint. */
const STOPS = [NAV_WAYPOINT, 17, 18, 19, 31, 82];
const TAKE_OFFS_AND_LANDINGS = [21, 22, 84, 85];
const GLOBAL_FRAMES = [FRAME_GLOBAL, FRAME_ABOVE_HOME, 5, 6, 10, 11];

export interface FoundItem extends MissionItem<Cell> {
  place: string;
  isHome?: boolean;
}

/** The places that a mission visits. ArduPilot ignores a waypoint's yaw, and its files hold 0 there. */
export function missionToTable(items: FoundItem[], zeroYawIsNone: boolean, reading: Reading): Table {
  const located = items.filter(({ params }) => Number(params[4]) !== 0 || Number(params[5]) !== 0);
  const isStop = (item: FoundItem): boolean => STOPS.includes(item.command) && !item.isHome;
  const all = located.filter(
    ({ command }) => STOPS.includes(command) || TAKE_OFFS_AND_LANDINGS.includes(command),
  );
  const stops = all.filter(isStop);
  const layers = all.length > stops.length ? ['waypoints', 'all'] : ['waypoints'];
  const chosen = reading.choose('layer', 'waypoints', layers) === 'all' ? all : stops;

  const ends = all.filter((item) => !isStop(item));
  const describe = ({ isHome, command, place }: FoundItem): string =>
    `${isHome ? 'home' : [22, 84].includes(command) ? 'take-off' : 'landing'} (${place})`;
  if (ends.length > 0) reading.assume('layer', `Skipped ${listed(ends.map(describe))}.`);
  const others = items.length - all.length;
  if (others > 0) reading.note(`Skipped ${countOf(others, 'command')} with no place to visit.`);
  if (chosen.length === 0 && ends.length > 0)
    throw new ChoiceError('layer', 'The mission has no waypoints besides home, take-off and landing.');

  let zeroYawCount = 0;
  const rows = chosen.map(({ place, command, frame, params: [, , , yaw, lat, lon] }) => {
    if (!GLOBAL_FRAMES.includes(frame)) {
      throw new InputError(`${place}: frame ${frame} does not hold latitude and longitude.`);
    }
    const isZero = zeroYawIsNone && Number(yaw) === 0;
    if (isZero && command === NAV_WAYPOINT) zeroYawCount++;
    const hasYaw = command === NAV_WAYPOINT && !isZero && !/^nan$/i.test(String(yaw));
    return { place, cells: [lat, lon, hasYaw ? yaw : undefined] };
  });
  if (zeroYawCount > 0)
    reading.note(`A yaw of 0 was read as no heading, at ${countOf(zeroYawCount, 'waypoint')}.`);
  const columns = [
    columnTitled('latitude'),
    columnTitled('longitude'),
    { ...columnTitled('bearing_deg'), title: 'yaw' },
  ];
  return { columns, rows, fixedColumns: true };
}
