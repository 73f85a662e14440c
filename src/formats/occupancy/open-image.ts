import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';
import { openBmp } from './bmp.ts';
import type { Image } from './image.ts';
import { openPgm } from './pgm.ts';
import { openPng } from './png.ts';

const OTHER_KINDS: [RegExp, string][] = [
  [/^\xff\xd8\xff/, 'a JPEG'],
  [/^(II\*|MM.\*)/s, 'a TIFF'],
  [/^GIF8/, 'a GIF'],
  [/^P[14]\s/, 'a PBM'],
  [/^(\xff\xfe|\xfe\xff)/, 'text in UTF-16'],
];

/** Reads an image's header, and refuses one past the limits. */
export function openImage(bytes: Uint8Array): Image {
  const image = openByContent(bytes);
  const [width, height, limit, side] = [image.width, image.height, LIMITS.imagePixels, LIMITS.imageSide].map(
    (count) => count.toLocaleString('en'),
  );
  if (image.width * image.height === 0)
    throw new InputError(`The image is empty: ${width} × ${height} pixels.`);
  if (image.width * image.height > LIMITS.imagePixels) {
    throw new InputError(
      `The image has ${width} × ${height} pixels, and the limit is ${limit}. Crop it, or save the map at a coarser resolution.`,
    );
  }
  if (Math.max(image.width, image.height) > LIMITS.imageSide)
    throw new InputError(`The image has ${width} × ${height} pixels, and the limit for a side is ${side}.`);
  if (bytes.length > LIMITS.imageBytes)
    throw new InputError(`The image is larger than the limit of ${LIMITS.imageBytes / 2 ** 20} MB.`);
  return image;
}

function openByContent(bytes: Uint8Array): Image {
  const start = String.fromCharCode(...bytes.subarray(0, 40));
  if (start.startsWith('\x89PNG')) return openPng(bytes);
  if (/^(\xef\xbb\xbf)?P[2356]([\s#]|$)/.test(start)) return openPgm(bytes, start.indexOf('P'));
  if (start.startsWith('BM')) return openBmp(bytes);
  if (start === '') throw new InputError('The image is empty.');
  if (start.startsWith('version https://git-lfs'))
    throw new InputError('This is a pointer of Git LFS, and not the image. Fetch that with "git lfs pull".');
  const kind = OTHER_KINDS.find(([magic]) => magic.test(start))?.[1];
  throw new InputError(
    kind ? `The image is ${kind}. Save it as a PGM or a PNG.` : 'The image is no PGM, PNG or BMP.',
  );
}
