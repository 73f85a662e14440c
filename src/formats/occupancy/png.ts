import { Unzlib } from 'fflate';
import { causeOf } from '../common/wording.ts';
import { cutOff, damaged, type Image, notInPalette, sampleAt, visitColour } from './image.ts';

const PALETTE = 3;
/** By colour type: grey, colour, a palette's index, and the first two with alpha. */
const LAYOUTS: Record<number, { channels: number; colours: number; depths: number[] } | undefined> = {
  0: { channels: 1, colours: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, colours: 3, depths: [8, 16] },
  [PALETTE]: { channels: 1, colours: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, colours: 1, depths: [8, 16] },
  6: { channels: 4, colours: 3, depths: [8, 16] },
};

type Pass = [left: number, top: number, xStep: number, yStep: number];
const ONE_PASS: Pass[] = [[0, 0, 1, 1]];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Deflate packs about 1,000 to 1 at best, so this much unpacks to 16 MB at most. */
const PIECE_BYTES = 16_384;

/** Any PNG. It is decoded a row at a time, and no further than its header says, so memory stays small. */
export function openPng(bytes: Uint8Array): Image {
  if (bytes.length < 33) throw cutOff('it ends within its header');
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth, type, , , interlacing] = bytes.subarray(24);
  const layout = LAYOUTS[type];
  if (nameAt(bytes, 12) !== 'IHDR' || !layout?.depths.includes(depth))
    throw damaged('its header is no PNG’s');
  const { channels, colours } = layout;
  const most = 2 ** depth - 1;

  const eachPixel: Image['eachPixel'] = (visit) => {
    const chunks = chunksOf(bytes);
    const [[palette = []] = [], [clear] = []] = [chunks.get('PLTE'), chunks.get('tRNS')];
    /** The one colour that is transparent, in an image without alpha. */
    const keyed = [0, 1, 2].map((colour) =>
      clear && channels === colours ? sampleAt(clear, colour, 16) : -1,
    );
    const nextBytes = inflating(chunks.get('IDAT') ?? []);
    for (const [left, top, xStep, yStep] of interlacing ? ADAM7 : ONE_PASS) {
      const count = Math.ceil((width - left) / xStep);
      let above: Uint8Array = new Uint8Array(Math.ceil((count * channels * depth) / 8));
      for (let y = top; y < height && count > 0; y += yStep) {
        const line = nextBytes(1 + above.length);
        const row = line.subarray(1);
        unfilter(line[0], row, above, Math.ceil((channels * depth) / 8));
        for (let x = 0, index = y * width + left; x < count; x++, index += xStep) {
          const at = x * channels;
          const first = sampleAt(row, at, depth);
          const isOpaque = channels === colours || sampleAt(row, at + colours, depth) === most;
          if (type === PALETTE) {
            if (3 * first + 2 >= palette.length) throw notInPalette();
            const isSolid = (clear?.[first] ?? 255) === 255;
            visitColour(
              visit,
              index,
              palette[3 * first],
              palette[3 * first + 1],
              palette[3 * first + 2],
              isSolid,
            );
          } else if (colours === 1) visit(index, first, isOpaque && first !== keyed[0], first);
          else {
            const green = sampleAt(row, at + 1, depth);
            const blue = sampleAt(row, at + 2, depth);
            const isKeyed = first === keyed[0] && green === keyed[1] && blue === keyed[2];
            visitColour(visit, index, first, green, blue, isOpaque && !isKeyed);
          }
        }
        above = row;
      }
    }
  };
  return { width, height, white: type === PALETTE ? 3 * 255 : colours * most, eachPixel };
}

const nameAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

/** The contents of the chunks that hold the picture. Their checksums count, since a wrong bit can open a wall. */
function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const chunks = new Map<string, Uint8Array[]>(['IHDR', 'PLTE', 'tRNS', 'IDAT'].map((name) => [name, []]));
  for (let at = 8; nameAt(bytes, at + 4) !== 'IEND'; ) {
    const end = at + 8 + (at + 4 <= bytes.length ? view.getUint32(at) : 0);
    if (end + 4 > bytes.length) throw cutOff('its end is missing');
    const kept = chunks.get(nameAt(bytes, at + 4));
    if (kept && checksumOf(bytes.subarray(at + 4, end)) !== view.getUint32(end))
      throw damaged('a checksum is wrong');
    kept?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let bits = byte;
  for (let round = 0; round < 8; round++) bits = bits & 1 ? 0xedb88320 ^ (bits >>> 1) : bits >>> 1;
  return bits;
});

function checksumOf(bytes: Uint8Array): number {
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = CRC_TABLE[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

/** Returns the way to take the next so many unpacked bytes. */
function inflating(chunks: Uint8Array[]): (count: number) => Uint8Array {
  const unpacked: Uint8Array[] = [];
  const inflater = new Unzlib((piece) => void unpacked.push(piece));
  let [chunk, at] = [0, 0];
  const unpackMore = (): void => {
    if (chunk === chunks.length) throw cutOff('it has fewer pixels than its header says');
    const piece = chunks[chunk].subarray(at, at + PIECE_BYTES);
    at += PIECE_BYTES;
    if (at >= chunks[chunk].length) [chunk, at] = [chunk + 1, 0];
    try {
      inflater.push(piece, chunk === chunks.length);
    } catch (error) {
      throw damaged(causeOf(error));
    }
  };
  return (count) => {
    const taken = new Uint8Array(count);
    for (let filled = 0; filled < count; ) {
      while (unpacked.length === 0) unpackMore();
      const part = unpacked[0].subarray(0, count - filled);
      taken.set(part, filled);
      filled += part.length;
      if (part.length === unpacked[0].length) unpacked.shift();
      else unpacked[0] = unpacked[0].subarray(part.length);
    }
    return taken;
  };
}

/** Each byte was stored less a guess from its neighbours. `step` bytes lead to the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw damaged('a row has an unknown filter');
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : row[at - step];
    if (filter === 1) row[at] += left;
    else if (filter === 2) row[at] += above[at];
    else if (filter === 3) row[at] += (left + above[at]) >> 1;
    else row[at] += paeth(left, above[at], at < step ? 0 : above[at - step]);
  }
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}
