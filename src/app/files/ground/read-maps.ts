import { blaming } from '../../../formats/common/input-file.ts';
import type { OccupancyMap } from '../../../formats/common/occupancy-map.ts';
import type { Note } from '../../../formats/common/options.ts';
import { Reading } from '../../../formats/common/reading.ts';
import { baseName, readMapYaml } from '../../../formats/occupancy/map-yaml.ts';
import { addMaps } from '../../../formats/site/add-map.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import { validateScene } from '../../../scene/validate.ts';
import { decode } from '../../backdrop/pictures/decode.ts';
import type { DecodedMap } from '../../backdrop/pictures/decode-jobs.ts';
import { readFile } from '../parts/file-kinds.ts';

export interface MapChoice {
  yamls: File[];
  images: File[];
  /** The one YAML that is no keep-out mask. */
  main?: File;
}

export interface ReadMaps {
  /** The map before its masks. */
  maps: OccupancyMap[];
  /** Of the map, if not all are masks. */
  decoded?: DecodedMap;
  /** A scene of them alone. */
  site: ValidScene;
  notes: Note[];
}

/** The maps, or the file that they still need. */
type Progress = { read: ReadMaps; need?: undefined } | { read?: undefined; need: string };

/** Nothing in a mask's YAML says that it is one, so its name must. A mask alone needs a scene to go into. */
export function likelyMap(yamls: File[], canAdd: boolean): File | undefined {
  return yamls.find(({ name }) => !/keep.?out|mask/i.test(name)) ?? (canAdd ? undefined : yamls.at(0));
}

export async function readMaps({ yamls, images, main }: MapChoice, signal: AbortSignal): Promise<Progress> {
  if (yamls.length === 0)
    return { need: 'This is a map’s image. Its YAML file is needed too, which gives its scale and place.' };
  const all: DecodedMap[] = [];
  for (const file of main ? [main, ...yamls.filter((other) => other !== main)] : yamls) {
    const yaml = await blaming(file, () => readFile(file));
    const wanted = baseName((await blaming(file, () => readMapYaml(yaml, new Reading({})))).image);
    const found =
      images.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
      (images.length === 1 && yamls.length === 1 && images[0]);
    const isMask = file !== main;
    if (!found) {
      return {
        need: `The ${isMask ? 'mask' : 'map'}’s image, “${wanted}”, is needed too. Choose it, or drop it here.`,
      };
    }
    all.push(await decode({ yaml, image: await blaming(found, () => readFile(found)), isMask }, signal));
  }
  const maps = all.map(({ map }) => map);
  const reading = new Reading({});
  const scene = validateScene({ turningRadius: 1, unit: 'm', waypoints: [] });
  const site = await addMaps(maps, { scene, sharedUnit: 1 }, reading);
  return { read: { maps, decoded: main && all[0], site, notes: reading.notices } };
}
