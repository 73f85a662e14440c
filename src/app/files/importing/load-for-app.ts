import { countOf } from '../../../common/format-number.ts';
import type { InputFile } from '../../../formats/common/input-file.ts';
import type { LoadOptions } from '../../../formats/common/options.ts';
import type { Reading } from '../../../formats/common/reading.ts';
import { type Loaded, loadFile } from '../../../formats/load.ts';
import { LIMITS } from '../../../scene/limits.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { validateScene } from '../../../scene/validate.ts';
import { hasZones } from '../../../zones/zone.ts';
import { withCopiedTasks } from '../../editing/copy-cells.ts';
import { firstPrice, reversingOf } from '../../editing/vehicle-edits.ts';
import { PASTED } from '../../state/file-input.ts';

/** With the defaults that only the app has. */
export async function loadForApp(file: InputFile, options: LoadOptions): Promise<Loaded> {
  const loaded = await loadFile(file, options);
  const { scene, reading } = loaded;
  if (!scene) return loaded;
  if (reading.isMission) return { reading, scene: asMission(scene, reading) };
  if (reading.format === 'TSPLIB') return { reading, scene: asRoundTrip(scene, reading) };
  if (file.name !== PASTED) return loaded;
  const waypoints = withCopiedTasks(new TextDecoder().decode(file.bytes), scene.waypoints);
  return { reading, scene: { ...scene, waypoints } };
}

/** A plan opens with its fence, unless that is of no use as zones. The preview then tells why, when it is asked for. */
export async function loadFirst(file: InputFile, options: LoadOptions): Promise<Loaded> {
  const loaded = await loadForApp(file, options);
  if (!loaded.reading.hasGeofence) return loaded;
  const fenced = await loadForApp(file, { ...options, zones: [file] });
  return fenced.scene || !loaded.scene ? fenced : loaded;
}

/** With reversing free, a rover would drive half of its mission backwards. */
function asMission(scene: ValidScene, reading: Reading): ValidScene {
  if (reading.hasGeofence && !hasZones(scene)) {
    reading.notices.splice(0, Infinity, ...reading.notices.filter(({ option }) => option !== 'zones'));
    reading.warn('Without its geofence the route may cross it, and an exported mission lacks it.', 'zones');
  }
  if (reversingOf(scene) !== 'free') return scene;
  reading.note('It opens with a price on reversing, which you can change under Vehicle.');
  return validateScene({ ...scene, ...firstPrice(scene.turningRadius) });
}

/** TSPLIB's points are the cities of a round trip, and in their listed order they are a tangle. */
function asRoundTrip(scene: ValidScene, reading: Reading): ValidScene {
  if (scene.waypoints.length > LIMITS.waypointsInBestOrder) {
    reading.note(
      `It opens in the given order: the best one takes up to ${countOf(LIMITS.waypointsInBestOrder, 'waypoint')}.`,
    );
    return scene;
  }
  reading.note('It opens as a round trip in the best order.');
  return { ...scene, order: 'best', closed: true };
}
