import { cutOff, damaged, type Image, tooFewRows, visitColour } from './image.ts';

const [HASH, ZERO, NINE, SPACE, LINE_FEED, RETURN] = [...'#09 \n\r'].map((mark) => mark.charCodeAt(0));

/** A PGM or its coloured twin, the PPM, in text or binary. `start` is where its "P" stands. */
export function openPgm(bytes: Uint8Array, start: number): Image {
  const kind = bytes[start + 1] - ZERO;
  const channels = kind === 3 || kind === 6 ? 3 : 1;
  const numbers = new Numbers(bytes, start + 2);
  const [width, height, most] = ['width', 'height', 'largest grey'].map((field) => {
    const value = numbers.next();
    if (value === undefined) throw cutOff(`its header ends before the ${field}`);
    return value;
  });
  if (most < 1 || most > 65_535) throw damaged(`its largest grey is ${most}, and must be from 1 to 65,535`);
  const count = width * height * channels;
  return {
    width,
    height,
    white: most * channels,
    eachPixel(visit) {
      const next =
        kind < 4 ? () => numbers.next() : binarySamples(bytes, numbers.at, count, most > 255 ? 2 : 1);
      const sampleOf = (index: number): number => {
        const sample = next();
        if (sample === undefined) throw tooFewRows(index / width, height);
        if (sample > most) throw damaged(`a pixel is ${sample}, but its header makes ${most} the largest`);
        return sample;
      };
      for (let index = 0; index < width * height; index++) {
        const first = sampleOf(index);
        if (channels === 1) visit(index, first, true, first);
        else visitColour(visit, index, first, sampleOf(index), sampleOf(index), true);
      }
      if (kind < 4 && numbers.next() !== undefined) throw damaged('it has more pixels than its header says');
    },
  };
}

/** One blank parts the header from the pixels, but programs on Windows write a line's end as two. */
function binarySamples(
  bytes: Uint8Array,
  headerEnd: number,
  count: number,
  size: number,
): () => number | undefined {
  let at = headerEnd;
  if (bytes[at] === HASH) while (at < bytes.length && bytes[at] !== LINE_FEED) at++;
  const spare = bytes.length - (at + 1) - count * size;
  at += bytes[at] === RETURN && bytes[at + 1] === LINE_FEED && spare > 0 ? 2 : 1;
  // Every later pixel would be out of place. Only a final line's end, or a second image, may follow.
  const rest = bytes.subarray(at + count * size);
  if (rest.some((byte) => byte > SPACE) && !/^\s*P[1-7]\s/.test(String.fromCharCode(...rest.subarray(0, 8))))
    throw damaged('it has more pixels than its header says, as happens when it is copied as text');
  return () => {
    at += size;
    if (at > bytes.length) return undefined;
    return size === 1 ? bytes[at - 1] : 256 * bytes[at - 2] + bytes[at - 1];
  };
}

/** Whole numbers in text, between blanks and comments. */
class Numbers {
  at: number;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array, at: number) {
    this.bytes = bytes;
    this.at = at;
  }

  next(): number | undefined {
    const { bytes } = this;
    let { at } = this;
    for (let inComment = false; at < bytes.length; at++) {
      inComment = bytes[at] === HASH || (inComment && bytes[at] !== LINE_FEED && bytes[at] !== RETURN);
      if (!inComment && bytes[at] > SPACE) break;
    }
    if (at >= bytes.length) return undefined;
    let value = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + bytes[at] - ZERO;
    if (bytes[at] > SPACE && bytes[at] !== HASH)
      throw damaged(`at byte ${(at + 1).toLocaleString('en')}, a whole number is expected`);
    this.at = at;
    return value;
  }
}
