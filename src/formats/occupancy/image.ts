import { InputError } from '../../scene/input-error.ts';

/** An image whose header is read. Nothing is decoded until `eachPixel` is called. */
export interface Image {
  width: number;
  height: number;
  /** The shade of a white pixel. Black is 0. */
  white: number;
  /** In any order. `index` counts along the rows from the top left. */
  eachPixel(visit: (index: number, shade: number, isOpaque: boolean) => void): void;
}

export const cutOff = (detail: string): InputError => new InputError(`The image is cut off: ${detail}.`);
export const damaged = (detail: string): InputError => new InputError(`The image is damaged: ${detail}.`);
