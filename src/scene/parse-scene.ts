import { parseJson } from './json.ts';
import type { ValidScene } from './scene.ts';
import { refuseLargeFile } from './scene-text.ts';
import { validateScene } from './validate.ts';

/** Reads the text of a scene file. Throws an error that names the place and the cause. */
export function parseScene(text: string): ValidScene {
  if (typeof text !== 'string') throw new TypeError('parseScene takes the text of a scene file, as a string');
  refuseLargeFile(text.length);
  return validateScene(parseJson(text));
}
