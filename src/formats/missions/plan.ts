import { InputError } from '../../scene/input-error.ts';
import type { Origin } from '../../scene/scene.ts';
import { originSchema } from '../../scene/schema.ts';
import type { Reading } from '../common/reading.ts';
import { type RouteOnEarth, stopsOf } from '../common/route.ts';
import { listed, quote } from '../common/wording.ts';
import { type Fields, valueAt } from '../containers/values.ts';
import { type MissionOnEarth, type Table, toCell } from '../table/table.ts';
import { readGeofence, writeGeofence, writePlace } from './geofence.ts';
import { type FoundItem, FRAME_GLOBAL, NAV_WAYPOINT, numberIn } from './mavlink.ts';
import { missionToTable } from './read-mission.ts';
import { routeToMission } from './write-mission.ts';

const FIRMWARE_ARDUPILOT = 3;
const VEHICLE_ROVER = 10;

/** QGroundControl's `.plan`. */
export function readPlan(plan: Fields, reading: Reading): Table {
  reading.format = 'QGroundControl plan';
  const areas = readGeofence(plan.geoFence);
  if (reading.purpose === 'zones') {
    if (areas.length === 0) throw new InputError('The plan has no geofence.');
    return { columns: [], rows: [], areas, coordinates: 'lat-lon' };
  }
  reading.hasGeofence = areas.length > 0;
  const items: FoundItem[] = [];
  const home = valueAt(plan, 'mission', 'plannedHomePosition');
  if (Array.isArray(home)) {
    const params = [0, 0, 0, null, home[0], home[1]].map(toCell);
    items.push({
      place: 'plannedHomePosition',
      command: NAV_WAYPOINT,
      frame: FRAME_GLOBAL,
      params,
      isHome: true,
    });
  }
  const patterns: string[] = [];
  const addItems = (list: unknown, path: string): void => {
    if (!Array.isArray(list)) throw new InputError(`${path}: a list of mission items is expected here.`);
    list.forEach((item, index) => {
      const place = `${path}[${index}]`;
      const nested = valueAt(item, 'TransectStyleComplexItem', 'Items');
      const pattern = valueAt(item, 'complexItemType');
      if (nested) addItems(nested, `${place}.TransectStyleComplexItem.Items`);
      else if (pattern) patterns.push(`${quote(pattern)} (${place})`);
      else items.push(toItem(item, place, items.length + (Array.isArray(home) ? 0 : 1)));
    });
  };
  addItems(valueAt(plan, 'mission', 'items'), 'mission.items');
  const zeroYawIsNone = Number(toCell(valueAt(plan, 'mission', 'firmwareType'))) === FIRMWARE_ARDUPILOT;
  const table = missionToTable({ items, zeroYawIsNone, patterns }, reading);
  const mission = { ...table.mission, ...readSafePlaces(plan, reading) };
  return { ...table, mission, ...(areas.length > 0 && { areas }) };
}

/** The rally points, and the fence's return point. */
function readSafePlaces(plan: Fields, reading: Reading): MissionOnEarth {
  const unread: string[] = [];
  const placeOf = (value: unknown, path: string): Origin[] => {
    const [lat, lon] = Array.isArray(value) ? value.map(toCell).map(numberIn) : [];
    const { data } = originSchema.safeParse({ lat, lon });
    if (!data) unread.push(path);
    return data ? [data] : [];
  };
  const points = valueAt(plan, 'rallyPoints', 'points') ?? [];
  const rally = (Array.isArray(points) ? points : [points]).flatMap((point, index) =>
    placeOf(point, `rallyPoints.points[${index}]`),
  );
  const back = valueAt(plan, 'geoFence', 'breachReturn');
  const [breachReturn] = back ? placeOf(back, 'geoFence.breachReturn') : [];
  if (unread.length > 0)
    reading.warn(`Dropped ${listed(unread)}: a latitude and a longitude are expected there.`);
  return { rally, breachReturn };
}

function toItem(item: unknown, place: string, number: number): FoundItem {
  const [command, frame] = ['command', 'frame'].map((key) => Number(toCell(valueAt(item, key))));
  // Older plans keep the last three parameters apart.
  const [first, rest] = [valueAt(item, 'params') ?? [], valueAt(item, 'coordinate') ?? []];
  const params = ([] as unknown[]).concat(first, rest).map(toCell);
  if (!Number.isInteger(command) || !Number.isInteger(frame) || params.length !== 7) {
    throw new InputError(`${place}: a mission item needs a command, a frame and 7 params.`);
  }
  const id = numberIn(toCell(valueAt(item, 'doJumpId'))) ?? number;
  return { place, id, command, frame, params, pauses: valueAt(item, 'autoContinue') === false };
}

export async function writePlan(route: RouteOnEarth): Promise<string> {
  const items = routeToMission(route).map((item, index) => ({
    type: 'SimpleItem',
    doJumpId: index + 1,
    autoContinue: true,
    ...item,
    ...(item.command === NAV_WAYPOINT && { Altitude: 0, AltitudeMode: 1, AMSLAltAboveTerrain: null }),
  }));
  const home = route.locate(stopsOf(route)[0]);
  const plan = {
    fileType: 'Plan',
    version: 1,
    groundStation: 'Wedgeway',
    mission: {
      version: 2,
      firmwareType: FIRMWARE_ARDUPILOT,
      vehicleType: VEHICLE_ROVER,
      globalPlanAltitudeMode: 1,
      // Required, but used only for the ground station's estimate of the time.
      cruiseSpeed: 1,
      hoverSpeed: 1,
      plannedHomePosition: [home.lat, home.lon, 0],
      items,
    },
    geoFence: await writeGeofence(route),
    rallyPoints: {
      version: 2,
      points: route.scene.mission?.rally?.map((point) => writePlace(route, point)) ?? [],
    },
  };
  return `${JSON.stringify(plan, null, 2)}\n`;
}
