import { InputError } from '../../scene/input-error.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** Of a shapefile: the `.prj`, `.dbf` and `.cpg` that lie beside it. */
  sidecars?: InputFile[];
}

/** Whether a file belongs to a shapefile, by their names. */
export function isSidecarOf(shp: string, name: string): boolean {
  const stem = /^(.*)\.shp$/i.exec(shp)?.[1].toLowerCase();
  return stem !== undefined && /^(.*)\.(prj|dbf|cpg)$/i.exec(name)?.[1].toLowerCase() === stem;
}

/** An occupancy map, as ROS saves it. */
export interface MapFiles {
  yaml: InputFile;
  image: InputFile;
}

/** An error that already names its file. */
const blamed = new WeakSet<InputError>();

/** Does some work on a file, and puts its name before whatever is wrong with it. */
export async function blaming<Value>(
  { name }: Pick<InputFile, 'name'>,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError && !blamed.has(error)) {
      error.message = `${name}: ${error.message}`;
      blamed.add(error);
    }
    throw error;
  }
}
