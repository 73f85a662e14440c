import { createReadStream } from 'node:fs';
import { ChoiceError } from '../formats/common/choice-error.ts';
import type { Assumptions, LoadOptions } from '../formats/common/options.ts';
import type { Reading } from '../formats/common/reading.ts';
import { loadFile } from '../formats/load.ts';
import { InputError } from '../scene/input-error.ts';
import { LIMITS } from '../scene/limits.ts';
import type { ValidScene } from '../scene/scene.ts';
import { printMessage, systemCause } from './terminal.ts';

export interface InputFlags extends Assumptions, Pick<LoadOptions, 'radius' | 'origin'> {
  fov?: number;
}

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Loads a file or standard input, and tells on standard error what was assumed. */
export async function loadInput(
  path: string,
  flags: InputFlags,
  settings?: LoadOptions['settings'],
): Promise<ValidScene> {
  const file = { name: nameOf(path), bytes: await readBytes(path) };
  const { scene, failure, reading } = await loadFile(file, { ...flags, fovDeg: flags.fov, settings });
  if (failure)
    throw failure.option ? new ChoiceError(failure.option, failure.message) : new InputError(failure.message);
  for (const { message, option } of reading.notices)
    printMessage('note', option ? `${message} (see --${option})` : message);
  for (const flag of unusedFlags(reading)) printMessage('warning', `--${flag} has no effect on this file.`);
  return scene;
}

/** Stops just past the limit, which the loader then refuses, so that an endless stream costs no more. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.fileBytes) break;
    }
  } catch (error) {
    throw new InputError(`${nameOf(path)}: it cannot be read: ${systemCause(error)}.`);
  }
  return Buffer.concat(chunks);
}

function unusedFlags({ options, choices, columns, isScene }: Reading): string[] {
  const used = { ...choices, columns, thin: !isScene };
  const flags = [
    'layer',
    'columns',
    'coordinates',
    'unit',
    'headings',
    'decimal',
    'encoding',
    'thin',
  ] as const;
  return flags.filter((flag) => options[flag] !== undefined && !used[flag]);
}
