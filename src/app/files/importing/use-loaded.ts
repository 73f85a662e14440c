import { useEffect, useState } from 'react';
import type { InputFile } from '../../../formats/common/input-file.ts';
import type { LoadOptions } from '../../../formats/common/options.ts';
import type { Loaded } from '../../../formats/load.ts';
import { describeFailure } from '../parts/describe-failure.ts';
import { loadForApp } from './load-for-app.ts';

interface Loading {
  options: LoadOptions;
  change(changes: LoadOptions): void;
  /** For earlier options, until `isCurrent`. */
  loaded: Loaded;
  isCurrent: boolean;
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
