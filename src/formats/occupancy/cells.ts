import type { CellGrid } from '../common/occupancy-map.ts';
import type { Image } from './image.ts';
import type { MapSettings } from './map-yaml.ts';

export const FREE = 0;
export const UNKNOWN = 1;
export const OCCUPIED = 2;

/** What each cell is, by Nav2's rules, and its grey from 0 to 255. */
export function readCells(image: Image, settings: MapSettings): CellGrid & { grey: Uint8Array } {
  const { width, height, white } = image;
  const kinds = Uint8Array.from({ length: white + 1 }, (_, shade) => kindOf(shade, white, settings));
  const cells = new Uint8Array(width * height);
  const grey = new Uint8Array(width * height);
  image.eachPixel((index, shade, isOpaque) => {
    cells[index] = isOpaque ? kinds[shade] : UNKNOWN;
    grey[index] = (255 * shade) / white + 0.5;
  });
  return { width, height, cells, grey };
}

/** Nothing is rounded: the usual grey for "unknown" is 0.19608 occupied, against a threshold of 0.196. */
export function kindOf(shade: number, white: number, settings: MapSettings): number {
  const { mode, negate, freeUpTo, occupiedAbove } = settings;
  const occupancy =
    mode === 'raw' ? Math.round((255 * shade) / white) / 100 : (negate ? shade : white - shade) / white;
  if (occupancy > 1) return UNKNOWN;
  if (occupancy > occupiedAbove) return OCCUPIED;
  return occupancy <= freeUpTo ? FREE : UNKNOWN;
}
