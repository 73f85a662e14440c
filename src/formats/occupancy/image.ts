import { InputError } from '../../scene/input-error.ts';

/** An image whose header is read. Nothing is decoded until `eachPixel` is called. */
export interface Image {
  width: number;
  height: number;
  /** The shade of a white pixel. Black is 0. */
  white: number;
  /** In any order. */
  eachPixel(visit: Visit): void;
}

/**
 * `index` counts along the rows from the top left. `shade` weighs all colours alike, and `luma` as the eye does.
 * They are the same for a grey.
 */
export type Visit = (index: number, shade: number, isOpaque: boolean, luma: number) => void;

/** White is then three times the largest sample. The weights are those of Rec. 601. */
export function visitColour(
  visit: Visit,
  index: number,
  red: number,
  green: number,
  blue: number,
  isOpaque: boolean,
): void {
  visit(index, red + green + blue, isOpaque, Math.round(3 * (0.299 * red + 0.587 * green + 0.114 * blue)));
}

/** One of the samples of `depth` bits that are packed into a row, the highest bits first. */
export function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index];
  if (depth === 16) return 256 * row[2 * index] + row[2 * index + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

export function tooFewRows(found: number, height: number): InputError {
  return cutOff(
    `it has ${Math.floor(found).toLocaleString('en')} of its ${height.toLocaleString('en')} rows`,
  );
}

export const notInPalette = (): InputError => damaged('a pixel has a colour that its palette lacks');

export const cutOff = (detail: string): InputError => new InputError(`The image is cut off: ${detail}.`);
export const damaged = (detail: string): InputError => new InputError(`The image is damaged: ${detail}.`);
