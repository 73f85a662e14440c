import type { HeatMap } from '../../worker/heat-map.ts';

/** Viridis, from bright for cheap to dark for dear: even in lightness, and safe for colour-blind eyes. */
const RAMP = [
  [253, 231, 37],
  [94, 201, 98],
  [33, 145, 140],
  [59, 82, 139],
  [68, 1, 84],
];

export const HEAT_GRADIENT = `linear-gradient(to right, ${RAMP.map((colour) => `rgb(${colour.join(' ')})`).join(', ')})`;

export function rangeOf({ costs }: HeatMap): { least: number; most: number } {
  return {
    least: costs.reduce((a, b) => Math.min(a, b)),
    most: costs.reduce((a, b) => Math.max(a, b)),
  };
}

export function heatImage(map: HeatMap): ImageData {
  const { size, costs } = map;
  const { least, most } = rangeOf(map);
  const image = new ImageData(size, size);
  costs.forEach((cost, cell) => {
    const place = ((cost - least) / (most - least || 1)) * (RAMP.length - 1);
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
