import { InputError } from '../scene/input-error.ts';
import type { ValidScene } from '../scene/scene.ts';
import { refuseLargeFile } from '../scene/scene-text.ts';
import { applyOptions } from './apply-options.ts';
import { ChoiceError } from './common/choice-error.ts';
import type { InputFile } from './common/input-file.ts';
import type { LoadOptions, OptionName } from './common/options.ts';
import { Reading } from './common/reading.ts';
import { readContent } from './read-content.ts';
import { tableToScene } from './table/to-scene.ts';

export interface LoadFailure {
  /** Names the file, the place and the cause. */
  message: string;
  /** The option that may mend it. */
  option?: OptionName;
}

/** The reading comes with a failure too, so that a preview can offer the choices met on the way. */
export type Loaded = { reading: Reading } & (
  | { scene: ValidScene; failure?: undefined }
  | { scene?: undefined; failure: LoadFailure }
);

/** The one loader behind Open, drop, paste and the command. It tells formats by their content. */
export async function loadFile(file: InputFile, options: LoadOptions = {}): Promise<Loaded> {
  const reading = new Reading(options);
  try {
    refuseLargeFile(file.bytes.length);
    const content = await readContent(file, reading);
    const draft = 'scene' in content ? content.scene : await tableToScene(content, reading);
    return { reading, scene: applyOptions(draft, reading) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const option = error instanceof ChoiceError ? error.option : undefined;
    return { reading, failure: { message: `${file.name}: ${error.message}`, option } };
  }
}
