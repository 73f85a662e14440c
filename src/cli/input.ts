import { createReadStream } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { blaming, isSidecarOf } from '../formats/common/input-file.ts';
import type { SiteFiles } from '../formats/common/options.ts';
import { Reading } from '../formats/common/reading.ts';
import { decodeText } from '../formats/containers/text.ts';
import { type InputFile, type ReadOptions, readScene } from '../formats/index.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import { InputError } from '../scene/input-error.ts';
import { LIMITS } from '../scene/limits.ts';
import type { ValidScene } from '../scene/scene.ts';
import { inMapWords } from '../scene/zone-faults.ts';
import { namesIn } from './names-in.ts';
import { printNote, systemCause } from './terminal.ts';

export interface InputFlags extends Omit<ReadOptions, 'fovDeg' | 'vehicle' | keyof SiteFiles> {
  fov?: number;
  vehicle?: string;
  zones?: string[];
  boundary?: string;
  map?: string[];
}

/** Every file that a command names, as `readScene` takes them. */
export interface Input {
  file: InputFile;
  options: ReadOptions;
  /** Where they were read from. */
  paths: string[];
}

export async function readInput(
  path: string,
  { fov, vehicle, zones, boundary, map, crs, ...flags }: InputFlags,
): Promise<Input> {
  // A path is read once, so that standard input can hold both the waypoints and their zones.
  const files = new Map<string, InputFile>();
  const read = async (from: string, limit?: number): Promise<InputFile> => {
    const file = files.get(from) ?? (await readFile(from, limit));
    files.set(from, file);
    if (/\.shp$/i.test(from)) file.sidecars = await Promise.all(sidecarsOf(from).map((each) => read(each)));
    return file;
  };
  const file = await read(path);
  const options: ReadOptions = { ...flags, fovDeg: fov, crs };
  if (vehicle !== undefined) options.vehicle = await read(vehicle);
  for (const each of zones ?? []) options.zones = [...(options.zones ?? []), await read(each)];
  if (boundary !== undefined) options.boundary = await read(boundary);
  if (map !== undefined) {
    const { findImage } = await import('./map-image.ts');
    options.map = [];
    for (const each of map) {
      const yaml = await read(each);
      options.map.push({ yaml, image: await read(await findImage(each, yaml), LIMITS.imageBytes) });
    }
  }
  if (crs !== undefined && /\.(prj|qpj|wkt)$/i.test(crs)) {
    const prj = await read(crs);
    options.crs = await blaming(prj, () => decodeText(prj.bytes, new Reading({})));
  }
  return { file, options, paths: [...files.keys()] };
}

function sidecarsOf(shp: string): string[] {
  const folder = dirname(shp);
  return namesIn(folder)
    .filter((name) => isSidecarOf(basename(shp), name))
    .map((name) => join(folder, name));
}

/** Makes the scene, and tells on standard error what was assumed. */
export async function loadInput({ file, options }: Input): Promise<ValidScene> {
  const { scene, notes } = await readScene(file, options);
  // A note on a flag that was given says that the flag missed its aim.
  const given = new Map<unknown, unknown>(Object.entries(options));
  for (const note of notes)
    printNote(note.isGrave || given.get(note.option) !== undefined ? 'warning' : 'note', note);
  return scene;
}

/** Only the input knows which zones are a map's walls: those that the scene lacks without the map. */
export async function nameWalls({ file, options }: Input, error: unknown): Promise<never> {
  if (error instanceof NoRouteError && error.tooNear && options.map) {
    const { obstacles = [], boundary } = (await readScene(file, { ...options, map: undefined })).scene;
    error.message = inMapWords(error.message, (zone) =>
      zone === 'boundary' ? !boundary : zone >= obstacles.length,
    );
  }
  throw error;
}

/** Stops just past the limit, which the loader then refuses, so that an endless stream costs no more. */
async function readFile(path: string, limit: number = LIMITS.fileBytes): Promise<InputFile> {
  const name = path === '-' ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw new InputError(`${name}: it cannot be read: ${systemCause(error)}.`);
  }
  return { name, bytes: Buffer.concat(chunks) };
}
