import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { blaming, type InputFile } from '../formats/common/input-file.ts';
import { Reading } from '../formats/common/reading.ts';
import { baseName, readMapYaml } from '../formats/occupancy/map-yaml.ts';
import { InputError } from '../scene/input-error.ts';
import { namesIn } from './names-in.ts';
import { printMessage } from './terminal.ts';

/** The path of a map's image. A map that was copied often still names a folder of the machine that it was made on. */
export async function findImage(yamlPath: string, yaml: InputFile): Promise<string> {
  const { image } = await blaming(yaml, () => readMapYaml(yaml, new Reading({})));
  const folder = dirname(yamlPath);
  const spellings = [image, image.replaceAll('\\', '/').replace(/^~(?=\/)/, homedir())];
  const paths = spellings.map((path) => (isAbsolute(path) ? path : join(folder, path)));
  const named = paths.find(isFile);
  if (named) return named === '-' ? './-' : named;

  const wanted = baseName(image);
  const beside = [wanted, ...namesIn(folder).filter((name) => name.toLowerCase() === wanted.toLowerCase())]
    .map((name) => join(folder, name))
    .find(isFile);
  if (!beside) throw new InputError(`${yaml.name}: Its image is missing: there is no file ${paths[1]}.`);
  printMessage('note', `${yaml.name}: There is no file ${image}, so ${beside} was read as its image.`);
  return beside;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
