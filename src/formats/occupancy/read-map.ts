import { InputError } from '../../scene/input-error.ts';
import { blaming, type MapFiles } from '../common/input-file.ts';
import type { OccupancyMap } from '../common/occupancy-map.ts';
import { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { FREE, kindOf, readCells } from './cells.ts';
import { baseName, type MapSettings, readMapYaml } from './map-yaml.ts';
import { openImage } from './open-image.ts';
import { outlineMap } from './outline.ts';

/** What ROS's map saver paints where the robot has not looked. */
const UNKNOWN_GREY = 205;

export type { OccupancyMap };

/** A ROS occupancy map: its blocked and unknown cells as zones, and its rim as the boundary. */
export async function readMap({ yaml, image }: MapFiles): Promise<OccupancyMap> {
  const reading = new Reading({});
  const settings = await blaming(yaml, () => readMapYaml(yaml, reading));
  if (!image) throw new InputError(`${yaml.name}: Its image, ${quote(settings.image)}, is missing.`);
  if (baseName(image.name).toLowerCase() !== baseName(settings.image).toLowerCase())
    reading.note(
      `It names the image ${quote(settings.image)}, but was read with ${quote(baseName(image.name))}.`,
    );
  return blaming(image, () => {
    const { x, y, yaw, resolution } = settings;
    const picture = { ...readCells(openImage(image.bytes), settings), x, y, yaw, resolution };
    if (!picture.cells.includes(FREE)) {
      throw new InputError(
        `No cell of the map is free, so it leaves no room. Check negate, mode and free_thresh in ${yaml.name}.`,
      );
    }
    noteDoubts(settings, picture.grey, reading);
    const notes = reading.notices.map(({ message }) => ({ message: `${yaml.name}: ${message}` }));
    return { ...outlineMap(picture), notes, picture };
  });
}

function noteDoubts(settings: MapSettings, grey: Uint8Array, reading: Reading): void {
  if (kindOf(UNKNOWN_GREY, 255, settings) === FREE && grey.includes(UNKNOWN_GREY)) {
    reading.note(
      `Its free_thresh of ${settings.freeUpTo} makes the grey of unknown cells free, so the route may cross them. With 0.196 it keeps out.`,
    );
  }
  if (settings.yaw !== 0)
    reading.note(`The map was turned by its yaw of ${settings.yaw} radians, which much of ROS ignores.`);
}
