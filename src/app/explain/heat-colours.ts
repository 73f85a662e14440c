import type { HeatMap } from '../../worker/messages.ts';

/** Viridis, from bright for short to dark for long: even in lightness, and safe for colour-blind eyes. */
const RAMP = [
  [253, 231, 37],
  [94, 201, 98],
  [33, 145, 140],
  [59, 82, 139],
  [68, 1, 84],
];

export const HEAT_GRADIENT = `linear-gradient(to right, ${RAMP.map((colour) => `rgb(${colour.join(' ')})`).join(', ')})`;

export function rangeOf({ lengths }: HeatMap): { shortest: number; longest: number } {
  return {
    shortest: lengths.reduce((a, b) => Math.min(a, b)),
    longest: lengths.reduce((a, b) => Math.max(a, b)),
  };
}

export function heatImage(map: HeatMap): ImageData {
  const { size, lengths } = map;
  const { shortest, longest } = rangeOf(map);
  const image = new ImageData(size, size);
  lengths.forEach((length, cell) => {
    const place = ((length - shortest) / (longest - shortest || 1)) * (RAMP.length - 1);
    const stop = Math.min(Math.floor(place), RAMP.length - 2);
    // Arrival headings run up, and an image's rows run down.
    const pixel = 4 * ((size - 1 - Math.floor(cell / size)) * size + (cell % size));
    for (let channel = 0; channel < 3; channel++) {
      image.data[pixel + channel] =
        RAMP[stop][channel] + (place - stop) * (RAMP[stop + 1][channel] - RAMP[stop][channel]);
    }
    image.data[pixel + 3] = 255;
  });
  return image;
}
