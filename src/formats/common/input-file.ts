import { InputError } from '../../scene/input-error.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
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
