import { countOf } from '../../common/format-number.ts';
import { isJump } from '../../scene/commands.ts';
import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import { columnTitled, type Table } from '../table/table.ts';
import { byKind } from './command-names.ts';
import { HOLDING, LANDINGS, LOITERS, OTHER_STOPS, TAKE_OFFS } from './commands.ts';
import { type FoundItem, FRAME_ABOVE_HOME, FRAME_GLOBAL, NAV_WAYPOINT, numberIn } from './mavlink.ts';
import { isAtPlaceOf, readCommands } from './read-commands.ts';
import { reachedOf } from './run.ts';

const GLOBAL_FRAMES = [FRAME_GLOBAL, FRAME_ABOVE_HOME, 5, 6, 10, 11];

export interface FoundMission {
  items: FoundItem[];
  /** ArduPilot ignores a waypoint's yaw, and its files hold 0 there. */
  zeroYawIsNone: boolean;
  /** A phrase for each pattern whose points the file does not list. */
  patterns?: string[];
}

const isEnd = ({ isHome, command }: FoundItem): boolean =>
  isHome === true || TAKE_OFFS.includes(command) || LANDINGS.includes(command);

function hasPlace(item: FoundItem): boolean {
  const [lat, lon] = item.params.slice(4, 6).map(numberIn);
  if (lat === 0 && lon === 0) return false;
  if (OTHER_STOPS.includes(item.command))
    return lat !== null && lon !== null && GLOBAL_FRAMES.includes(item.frame);
  return HOLDING.includes(item.command) || LOITERS.includes(item.command) || isEnd(item);
}

function refuseNoWaypoints(ends: FoundItem[], patterns: string[]): void {
  if (patterns.length > 0) {
    throw new InputError(
      `The mission has no waypoints to read: the file does not list the points of ${listed(patterns)}. Upload it to a vehicle or a simulator, and save the mission that you download from there.`,
    );
  }
  if (ends.some(({ isHome }) => !isHome))
    throw new ChoiceError('layer', 'The mission has no waypoints besides home, take-off and landing.');
  if (ends.length > 0) throw new InputError('The mission has no waypoints besides home.');
}

/** Without what its jumps skip for good. Commands after endless laps stay, since they take the vehicle nowhere new. */
function withoutUnreached(items: FoundItem[], reading: Reading): FoundItem[] {
  if (!items.some(isJump)) return items;
  const reached = reachedOf(items);
  const tail = items.slice(items.findLastIndex((item) => reached.has(item)) + 1);
  if (tail.every((item) => isEnd(item) || !hasPlace(item))) for (const item of tail) reached.add(item);
  const skipped = items.filter((item) => !reached.has(item));
  if (skipped.length > 0)
    reading.warn(`Left out what the mission's jumps never let it reach: ${byKind(skipped)}.`);
  return items.filter((item) => reached.has(item));
}

/** A loiter at the place before it is one of that waypoint's commands. */
const isNewPlace = (item: FoundItem, index: number, places: FoundItem[]): boolean =>
  index === 0 || !LOITERS.includes(item.command) || !isAtPlaceOf(item, places[index - 1]);

/** The places that a mission visits, each with what it does there. */
export function missionToTable(
  { items: found, zeroYawIsNone, patterns = [] }: FoundMission,
  reading: Reading,
): Table {
  reading.isMission = true;
  const items = withoutUnreached(found, reading);
  const all = items.filter(hasPlace);
  const [stops, ends] = [all.filter((item) => !isEnd(item)), all.filter(isEnd)];
  const layers = ends.length > 0 ? ['waypoints', 'all'] : ['waypoints'];
  const chosen = (reading.choose('layer', 'waypoints', layers) === 'all' ? all : stops).filter(isNewPlace);
  if (chosen.length === 0 || (patterns.length > 0 && chosen.every(({ isHome }) => isHome)))
    refuseNoWaypoints(ends, patterns);

  if (patterns.length > 0)
    reading.warn(`Skipped ${listed(patterns)}: the file does not list the points of such a pattern.`);
  const describe = ({ isHome, command, place }: FoundItem): string =>
    `${isHome ? 'home' : TAKE_OFFS.includes(command) ? 'take-off' : 'landing'} (${place})`;
  const asCommands = ends.some(({ isHome }) => !isHome) ? ' Take-off and landing stay as commands.' : '';
  if (ends.length > 0) reading.assume('layer', `Skipped ${listed(ends.map(describe))}.${asCommands}`);
  const { tasks, ...mission } = readCommands(items, chosen, reading);

  let zeroYawCount = 0;
  const rows = chosen.map(({ place, command, frame, params: [, , , yaw, lat, lon] }, index) => {
    if (!GLOBAL_FRAMES.includes(frame)) {
      throw new InputError(`${place}: frame ${frame} does not hold latitude and longitude.`);
    }
    const isZero = zeroYawIsNone && Number(yaw) === 0;
    if (isZero && command === NAV_WAYPOINT) zeroYawCount++;
    const hasYaw = command === NAV_WAYPOINT && !isZero && !/^nan$/i.test(String(yaw));
    return { place, cells: [lat, lon, hasYaw ? yaw : undefined], task: tasks[index] };
  });
  if (zeroYawCount > 0)
    reading.note(`A yaw of 0 was read as no heading, at ${countOf(zeroYawCount, 'waypoint')}.`);
  const columns = [
    columnTitled('latitude'),
    columnTitled('longitude'),
    { ...columnTitled('bearing_deg'), title: 'yaw' },
  ];
  return { columns, rows, fixedColumns: true, mission };
}
