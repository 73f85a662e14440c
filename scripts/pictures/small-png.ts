import { decode, encode } from 'fast-png';

const PALETTE_SIZE = 256;
/** In steps of 255. Without it, the many shades of the text's edges would crowd out the rare, strong colours. */
const LEAST_SPACING = 10;

type Colour = [red: number, green: number, blue: number];
const channelsOf = (packed: number): Colour => [packed >> 16, (packed >> 8) & 255, packed & 255];
const apart = (a: Colour, b: Colour): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** A screenshot with a palette of its commonest colours, at about a third of the size. */
export function smallPng(screenshot: Uint8Array): Uint8Array {
  const { width, height, channels, data } = decode(screenshot);
  const pixels = Uint32Array.from({ length: width * height }, (_, pixel) => {
    const at = pixel * channels;
    return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
  });
  const counts = new Map<number, number>();
  for (const packed of pixels) counts.set(packed, (counts.get(packed) ?? 0) + 1);

  const palette: Colour[] = [];
  const indices = new Map<number, number>();
  for (const [packed, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    const distances = palette.map((colour) => apart(colour, channelsOf(packed)));
    const nearest = Math.min(...distances);
    const isFill = count > width;
    const isNew = palette.length < PALETTE_SIZE && (isFill || nearest > LEAST_SPACING);
    indices.set(packed, isNew ? palette.push(channelsOf(packed)) - 1 : distances.indexOf(nearest));
  }
  const indexed = Uint8Array.from(pixels, (packed) => indices.get(packed) ?? 0);
  return encode({ width, height, channels: 1, data: indexed, palette }, { zlib: { level: 9 } });
}
