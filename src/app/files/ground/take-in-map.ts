import '../../backdrop/keep-images.ts';
import type { OccupancyMap } from '../../../formats/common/occupancy-map.ts';
import { toEarth, toPlane } from '../../../formats/measures/earth.ts';
import { metresPerUnit } from '../../../formats/measures/units.ts';
import type { Point } from '../../../geometry/path.ts';
import { InputError } from '../../../scene/input-error.ts';
import type { Origin, ValidScene } from '../../../scene/scene.ts';
import type { DecodedMap } from '../../backdrop/pictures/decode-jobs.ts';
import { mapped, scaledAbout, turnedAbout, uprightFrame } from '../../backdrop/pictures/frame.ts';
import { newPicture } from '../../backdrop/pictures/picture-image.ts';
import { type VehicleSettings, vehicleOf } from '../../editing/vehicle-presets.ts';
import { openScene } from '../../keeping/open-scene.ts';
import type { Frame } from '../../state/backdrop-store.ts';
import { showMessage } from '../../state/message-store.ts';
import { commitScene, currentScene } from '../../state/scene-store.ts';
import { zoneOf } from '../../state/zone-id.ts';
import { NO_MARKS, unnamedPolygons, withWalls } from '../../state/zone-marks.ts';
import { fitView } from '../../view/fit.ts';
import { withoutEnding } from '../parts/file-kinds.ts';
import type { ReadMaps } from './read-maps.ts';

/** A small robot's, in metres. */
const USUAL_ROBOT: VehicleSettings = { turningRadius: 0.5, clearance: 0.2 };

/** The open scene's vehicle in metres, if that is in known units and has room to turn on this map. */
export function robotFor(map: OccupancyMap | undefined): VehicleSettings {
  const scene = currentScene();
  const metres = metresPerUnit(scene);
  const own = vehicleOf(scene, metres);
  const side = map ? Math.min(map.picture.width, map.picture.height) * map.picture.resolution : 0;
  return scene.unit && own.turningRadius <= side / 20 ? own : USUAL_ROBOT;
}

function frameOfMap({ picture: { x, y, yaw, resolution, width, height } }: OccupancyMap): Frame {
  const [wide, high] = [width * resolution, height * resolution];
  return turnedAbout(uprightFrame({ x: x + wide / 2, y: y + high / 2 }, wide, high), { x, y }, yaw);
}

export function openMap({ maps: [map], decoded, site }: ReadMaps, robot: VehicleSettings): void {
  const name = withoutEnding(map.name);
  const marks = withWalls(NO_MARKS, unnamedPolygons(site), name);
  const backdrop = { picture: decoded && newPicture(map.name, decoded, frameOfMap(map)) };
  openScene({ ...site, ...robot, name }, { marks, backdrop });
  fitView();
}

/** `origin` is where the map's x = y = 0 lies, for a scene on the Earth. Masks alone leave the vehicle and the picture. */
export async function addMap(
  { maps, decoded, notes }: ReadMaps,
  robot: VehicleSettings,
  origin?: Origin,
): Promise<void> {
  const { addToScene } = await import('../../../formats/load.ts');
  const { scene, failure, reading } = await addToScene(currentScene(), { map: maps, origin });
  if (failure) throw new InputError(failure.message);
  if (decoded) commitMap(scene, decoded, robot, origin);
  else commitScene(scene);
  // The scene's own zones may be what takes the walls past the limit.
  for (const { message, isGrave } of reading.notices) {
    if (isGrave && !notes.some((shown) => shown.message === message))
      showMessage({ tone: 'warning', text: message });
  }
}

/** The walls, the picture and the vehicle are one undo step. */
function commitMap(scene: ValidScene, decoded: DecodedMap, robot: VehicleSettings, origin?: Origin): void {
  const perMetre = 1 / metresPerUnit(scene);
  const home = scene.origin;
  const frame =
    origin && home
      ? mapped(frameOfMap(decoded.map), (point: Point) => toPlane(home, toEarth(origin, point)))
      : scaledAbout(frameOfMap(decoded.map), { x: 0, y: 0 }, perMetre);
  const { name } = decoded.map;
  const before = currentScene();
  const walls = unnamedPolygons(scene).filter((id) => !zoneOf(before, id));
  const vehicle = vehicleOf(robot, perMetre);
  commitScene({ ...scene, ...vehicle }, ({ marks, backdrop }) => ({
    marks: withWalls(marks, walls, withoutEnding(name)),
    backdrop: { ...backdrop, picture: newPicture(name, decoded, frame) },
  }));
  fitView();
}
