import { useEffect, useState } from 'react';
import { countOf } from '../../../common/format-number.ts';
import type { InputFile } from '../../../formats/common/input-file.ts';
import type { LoadOptions } from '../../../formats/common/options.ts';
import { type Loaded, loadFile } from '../../../formats/load.ts';
import { LIMITS } from '../../../scene/limits.ts';
import { describeFailure } from '../parts/describe-failure.ts';

interface Loading {
  options: LoadOptions;
  change(changes: LoadOptions): void;
  /** For earlier options, until `isCurrent`. */
  loaded: Loaded;
  isCurrent: boolean;
}

/** TSPLIB's points are the cities of a round trip, and in their listed order they are a tangle. */
export async function loadForApp(file: InputFile, options: LoadOptions): Promise<Loaded> {
  const loaded = await loadFile(file, options);
  const { scene, reading } = loaded;
  if (!scene || reading.format !== 'TSPLIB') return loaded;
  if (scene.waypoints.length > LIMITS.waypointsInBestOrder) {
    reading.note(
      `It opens in the given order: the best one takes up to ${countOf(LIMITS.waypointsInBestOrder, 'waypoint')}.`,
    );
    return loaded;
  }
  reading.note('It opens as a round trip in the best order.');
  return { reading, scene: { ...scene, order: 'best', closed: true } };
}

/** Reads the file again whenever an option changes. */
export function useLoaded(file: InputFile, first: Loaded): Loading {
  const [options, setOptions] = useState(first.reading.options);
  const [latest, setLatest] = useState({ options, loaded: first });
  useEffect(() => {
    if (options === first.reading.options) return;
    let isWanted = true;
    loadForApp(file, options)
      .catch(
        (error): Loaded => ({
          reading: first.reading,
          failure: { message: `${file.name}: ${describeFailure(error)}` },
        }),
      )
      .then((loaded) => isWanted && setLatest({ options, loaded }));
    return () => {
      isWanted = false;
    };
  }, [file, first, options]);
  return {
    options,
    change: (changes) => setOptions((earlier) => ({ ...earlier, ...changes })),
    loaded: latest.loaded,
    isCurrent: latest.options === options,
  };
}
