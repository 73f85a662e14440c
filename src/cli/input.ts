import { createReadStream } from 'node:fs';
import { type InputFile, type ReadOptions, readScene } from '../formats/index.ts';
import { InputError } from '../scene/input-error.ts';
import { LIMITS } from '../scene/limits.ts';
import type { ValidScene } from '../scene/scene.ts';
import { printNote, systemCause } from './terminal.ts';

export interface InputFlags extends Omit<ReadOptions, 'fovDeg'> {
  fov?: number;
}

/** Loads a file or standard input, and tells on standard error what was assumed. */
export async function loadInput(path: string, { fov, ...flags }: InputFlags): Promise<ValidScene> {
  const options: ReadOptions = { ...flags, fovDeg: fov };
  const { scene, notes } = await readScene(await readFile(path), options);
  // A note on a flag that was given says that the flag missed its aim.
  for (const note of notes) printNote(note.option && note.option in flags ? 'warning' : 'note', note);
  return scene;
}

/** Stops just past the limit, which the loader then refuses, so that an endless stream costs no more. */
async function readFile(path: string): Promise<InputFile> {
  const name = path === '-' ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.fileBytes) break;
    }
  } catch (error) {
    throw new InputError(`${name}: it cannot be read: ${systemCause(error)}.`);
  }
  return { name, bytes: Buffer.concat(chunks) };
}
