import { countOf } from '../../drawing/figures.ts';
import { drive, type Pose, type Segment } from '../../geometry/path.ts';
import { routePieces, toPose, toPoseDeg } from '../../result/route-pieces.ts';
import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import { flipCompass } from '../common/compass.ts';
import type { Reading } from '../common/reading.ts';
import { type RouteOnEarth, stopsOf } from '../common/route.ts';
import { rounded } from '../common/units.ts';
import { listed } from '../common/wording.ts';
import { type Cell, columnTitled, type Table } from '../table/table.ts';

// MAVLink's numbers for commands (MAV_CMD) and frames (MAV_FRAME).
export const NAV_WAYPOINT = 16;
const DO_SET_REVERSE = 194;
/** A waypoint, the four kinds of loiter, and a spline's waypoint. */
const STOPS = [NAV_WAYPOINT, 17, 18, 19, 31, 82];
const TAKE_OFFS_AND_LANDINGS = [21, 22, 84, 85];
export const FRAME_GLOBAL = 0;
const FRAME_MISSION = 2;
const FRAME_ABOVE_HOME = 3;
const GLOBAL_FRAMES = [FRAME_GLOBAL, FRAME_ABOVE_HOME, 5, 6, 10, 11];

const HOLD_SECONDS = 1;
/** MAVLink counts a mission's items, home among them, in 16 bits. */
const MAX_ITEMS = 65_534;

export interface MissionItem<Param = number> {
  command: number;
  frame: number;
  /** Of a waypoint: hold, acceptance radius, pass radius, yaw, latitude, longitude, altitude. */
  params: Param[];
}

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

/**
 * A mission for ArduPilot Rover, which drives straight from item to item, so only arcs are sampled.
 * It looks ahead past a waypoint that has no hold, so it holds at each cusp, and then changes gear.
 */
export function routeToMission(route: RouteOnEarth): MissionItem[] {
  const { legs, turningRadius: radius } = route.result;
  const [first] = stopsOf(route);
  if (!first) throw new InputError('A mission needs at least one waypoint.');
  const pieces = routePieces(legs, radius);
  const partsOf = ({ steer, length }: Segment): number =>
    steer === 'straight' ? 1 : Math.ceil(length / route.step);
  const count = pieces.reduce((sum, piece) => sum + partsOf(piece.segment) + Number(piece.startsAtCusp), 2);
  if (!(count <= MAX_ITEMS)) {
    throw new ChoiceError(
      'step',
      `The mission would have more than MAVLink's limit of ${MAX_ITEMS.toLocaleString('en')} items.`,
    );
  }

  const waypoint = (pose: Pose, hold = 0): MissionItem => {
    const { lat, lon } = route.locate(pose);
    // North is 360, because 0 is read as no heading.
    const yaw = rounded(flipCompass(toPoseDeg(pose).headingDeg), 6) || 360;
    return { command: NAV_WAYPOINT, frame: FRAME_ABOVE_HOME, params: [hold, 0, 0, yaw, lat, lon, 0] };
  };
  const setGear = (gear?: Segment['gear']): MissionItem => ({
    command: DO_SET_REVERSE,
    frame: FRAME_MISSION,
    params: [gear === 'reverse' ? 1 : 0, 0, 0, 0, 0, 0, 0],
  });

  const items = [setGear(pieces[0]?.segment.gear), waypoint(toPose(first))];
  pieces.forEach(({ segment, start }, index) => {
    const next = pieces[index + 1];
    const parts = partsOf(segment);
    for (let part = 1; part < parts; part++)
      items.push(waypoint(drive(start, segment, radius, (segment.length * part) / parts)));
    items.push(waypoint(next?.start ?? drive(start, segment, radius), next?.startsAtCusp ? HOLD_SECONDS : 0));
    if (next?.startsAtCusp) items.push(setGear(next.segment.gear));
  });
  return items;
}
