import type { InputFile } from '../../../formats/common/input-file.ts';
import { InputError } from '../../../scene/input-error.ts';
import { LIMITS } from '../../../scene/limits.ts';
import { refuseLargeFile } from '../../../scene/scene-text.ts';

// The files that go with another are told by their names, as other programs tell them.

export const isPrj = ({ name }: File): boolean => /\.prj$/i.test(name);

export const isWorldFile = ({ name }: File): boolean => /\.(pgw|pngw|jgw|jpgw|jpegw|tfw|wld)$/i.test(name);

/** An image that only a map's YAML can place. */
export const isMapImage = ({ name }: File): boolean => /\.(p[gpbn]m|bmp)$/i.test(name);

export const isImage = (file: File): boolean =>
  isMapImage(file) || /\.(png|jpe?g|jfif|gif|tiff?|webp|heic|avif)$/i.test(file.name);

export function refuseLargeImage({ size }: File): void {
  if (size > LIMITS.imageBytes)
    throw new InputError(`The image is larger than the limit of ${LIMITS.imageBytes / 2 ** 20} MB.`);
}

/** Refuses one past its limit, without reading it. */
export async function readFile(file: File): Promise<InputFile> {
  if (isImage(file)) refuseLargeImage(file);
  else refuseLargeFile(file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export async function readText(file: File): Promise<string> {
  const { bytes } = await readFile(file);
  const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isWide ? 'utf-16' : 'utf-8').decode(bytes).trim();
}

export const withoutEnding = (name: string): string => name.replace(/\.\w+$/, '');
