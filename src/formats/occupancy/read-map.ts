import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import { blaming, type MapFiles } from '../common/input-file.ts';
import type { OccupancyMap } from '../common/occupancy-map.ts';
import { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { type Doubts, FREE, kindOf, OCCUPIED, readCells, UNKNOWN_GREY } from './cells.ts';
import { baseName, type MapSettings, readMapYaml } from './map-yaml.ts';
import { openImage } from './open-image.ts';
import { outlineMap } from './outline.ts';

/** A ROS occupancy map: its blocked and unknown cells as zones, and its rim as the boundary. */
export async function readMap({ yaml, image }: MapFiles, isMask = false): Promise<OccupancyMap> {
  const reading = new Reading({});
  const settings = await blaming(yaml, () => readMapYaml(yaml, reading));
  if (!image) throw new InputError(`${yaml.name}: Its image, ${quote(settings.image)}, is missing.`);
  if (baseName(image.name).toLowerCase() !== baseName(settings.image).toLowerCase())
    reading.note(
      `It names the image ${quote(settings.image)}, but was read with ${quote(baseName(image.name))}.`,
    );
  return blaming(image, () => {
    const { x, y, yaw, resolution } = settings;
    const { grid, doubts } = readCells(openImage(image.bytes), settings, isMask);
    const picture = { ...grid, x, y, yaw, resolution };
    if (isMask && !grid.cells.includes(OCCUPIED))
      reading.note('No cell of this mask is occupied, so it keeps the route out of nothing.');
    if (!isMask && !picture.cells.includes(FREE)) {
      throw new InputError(
        `No cell of the map is free, so it leaves no room. Check negate, mode and free_thresh in ${yaml.name}.`,
      );
    }
    noteDoubts(settings, doubts, reading);
    const notes = reading.notices.map((note) => ({ ...note, message: `${yaml.name}: ${note.message}` }));
    return { ...outlineMap(picture), name: yaml.name, isMask, notes, picture };
  });
}

function noteDoubts(
  settings: MapSettings,
  { hasUnknownGrey, disputedCells }: Doubts,
  reading: Reading,
): void {
  if (kindOf(UNKNOWN_GREY, 255, settings) === FREE && hasUnknownGrey) {
    reading.note(
      `Its free_thresh of ${settings.freeUpTo} makes the grey of unknown cells free, so the route may cross them. With 0.196 it keeps out.`,
    );
  }
  if (disputedCells > 0) {
    reading.warn(
      `Its colours were averaged, as Nav2 did up to Humble. From Jazzy on it weighs green most, and then differs on whether ${countOf(disputedCells, 'cell')} ${disputedCells > 1 ? 'are' : 'is'} free. Paint the map in black, white and grey.`,
    );
  }
  if (settings.yaw !== 0)
    reading.warn(
      `The map was turned by its yaw of ${settings.yaw} radians. Nav2 and AMCL never turn a map, so this route may cross their walls. For them, set the yaw to 0.`,
    );
}
