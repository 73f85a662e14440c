import { InputError } from '../../scene/input-error.ts';
import { cutOff, damaged, type Image, notInPalette, sampleAt, tooFewRows, visitColour } from './image.ts';

const FILE_HEADER = 14;
/** The sizes of the second header: OS/2's, the usual one, and the least that has a mask for alpha. */
const [CORE_HEADER, INFO_HEADER, ALPHA_HEADER] = [12, 40, 56];
/** The kinds of compression. */
const [PLAIN, RUNS_OF_8, RUNS_OF_4, MASKS, MASKS_WITH_ALPHA] = [0, 1, 2, 3, 6];
const DEPTHS: Record<number, number[] | undefined> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RUNS_OF_8]: [8],
  [RUNS_OF_4]: [4],
  [MASKS]: [16, 32],
  [MASKS_WITH_ALPHA]: [16, 32],
};
/** In a stream of runs, what may follow a count of 0. Any other byte counts pixels that are spelled out. */
const [END_OF_ROW, END_OF_IMAGE, SKIP] = [0, 1, 2];

interface Header {
  width: number;
  height: number;
  isTopDown: boolean;
  depth: number;
  compression: number;
  /** The bits of red, green, blue and alpha in a pixel of more than 8. */
  masks: number[];
  /** Blue, green and red, in entries of `entryBytes`. */
  palette: Uint8Array;
  entryBytes: number;
  pixels: Uint8Array;
}

/** A BMP with a palette or in colour, plain or in runs. */
export function openBmp(bytes: Uint8Array): Image {
  const header = headerOf(bytes);
  const { width, height, isTopDown, compression, masks, palette, entryBytes } = header;
  const [red, green, blue, alpha] = masks;
  const isInRuns = compression === RUNS_OF_8 || compression === RUNS_OF_4;
  const depth = isInRuns ? 8 : header.depth;
  const rowBytes = isInRuns ? width : 4 * Math.ceil((width * depth) / 32);

  const eachPixel: Image['eachPixel'] = (visit) => {
    const pixels = isInRuns ? unpackRuns(header) : header.pixels;
    for (let y = 0; y < height; y++) {
      const row = pixels.subarray(y * rowBytes, (y + 1) * rowBytes);
      if (8 * row.length < width * depth) throw tooFewRows(y, height);
      for (let x = 0, index = (isTopDown ? y : height - 1 - y) * width; x < width; x++, index++) {
        if (depth <= 8) {
          const at = entryBytes * sampleAt(row, x, depth);
          if (at + 2 >= palette.length) throw notInPalette();
          visitColour(visit, index, palette[at + 2], palette[at + 1], palette[at], true);
          continue;
        }
        let bits = 0;
        for (let byte = depth / 8 - 1; byte >= 0; byte--) bits = (bits << 8) | row[(x * depth) / 8 + byte];
        visitColour(
          visit,
          index,
          levelOf(bits, red),
          levelOf(bits, green),
          levelOf(bits, blue),
          (bits & alpha) === alpha,
        );
      }
    }
  };
  return { width, height, white: 3 * 255, eachPixel };
}

/** From 0 to 255, however many bits the colour has. */
const levelOf = (bits: number, mask: number): number =>
  mask && Math.round((255 * ((bits & mask) >>> 0)) / (mask >>> 0));

function headerOf(bytes: Uint8Array): Header {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const numberAt = (at: number, size: 2 | 4): number => {
    if (at + size > bytes.length) throw cutOff('it ends within its header');
    return size === 2 ? view.getUint16(at, true) : view.getInt32(at, true);
  };
  const [start, size] = [numberAt(10, 4), numberAt(14, 4)];
  const isCore = size === CORE_HEADER;
  const [width, rows, depth, compression] = isCore
    ? [numberAt(18, 2), numberAt(20, 2), numberAt(24, 2), PLAIN]
    : [numberAt(18, 4), numberAt(22, 4), numberAt(28, 2), numberAt(30, 4)];
  if ((!isCore && size < INFO_HEADER) || width < 0 || start < FILE_HEADER + size)
    throw damaged('its header is no BMP’s');
  if (!DEPTHS[compression]?.includes(depth))
    throw new InputError('The image is a rare kind of BMP. Save it as a PGM or a PNG.');
  const maskAt = (colour: number): number => numberAt(FILE_HEADER + INFO_HEADER + 4 * colour, 4);
  const hasAlpha = compression === MASKS_WITH_ALPHA || size >= ALPHA_HEADER;
  const usualMasks = depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  return {
    width,
    height: Math.abs(rows),
    isTopDown: rows < 0,
    depth,
    compression,
    masks: compression < MASKS ? usualMasks : [maskAt(0), maskAt(1), maskAt(2), hasAlpha ? maskAt(3) : 0],
    palette: bytes.subarray(FILE_HEADER + size, start),
    entryBytes: isCore ? 3 : 4,
    pixels: bytes.subarray(start),
  };
}

/** A byte for each pixel. Those that the runs skip have the palette's first colour. */
function unpackRuns({ width, height, depth, pixels: runs }: Header): Uint8Array {
  const pixels = new Uint8Array(width * height);
  for (let [at, x, y] = [0, 0, 0]; y < height && (y < height - 1 || x < width); ) {
    if (at + 2 > runs.length) throw tooFewRows(y, height);
    const count = runs[at++];
    const code = runs[at++];
    if (count === 0 && code === END_OF_IMAGE) break;
    if (count === 0 && code === END_OF_ROW) [x, y] = [0, y + 1];
    else if (count === 0 && code === SKIP) [x, y] = [x + runs[at++], y + runs[at++]];
    else {
      // A run repeats its one byte. Some writers pad a row with pixels, which are dropped.
      const perByte = 8 / depth;
      const [first, length] = count > 0 ? [at - 1, count] : [at, code];
      for (let step = 0; step < length && x < width; step++)
        pixels[y * width + x++] = sampleAt(
          runs,
          first * perByte + (count > 0 ? step % perByte : step),
          depth,
        );
      if (count === 0) at += 2 * Math.ceil(length / perByte / 2);
    }
    if (at > runs.length) throw tooFewRows(y, height);
  }
  return pixels;
}
