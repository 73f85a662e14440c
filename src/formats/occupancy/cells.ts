import type { CellGrid } from '../common/occupancy-map.ts';
import type { Image } from './image.ts';
import type { MapSettings } from './map-yaml.ts';

export const FREE = 0;
const UNKNOWN = 1;
export const OCCUPIED = 2;

/** What ROS's map saver paints where the robot has not looked. */
export const UNKNOWN_GREY = 205;

/** What the image has that the user may need to be told of. */
export interface Doubts {
  hasUnknownGrey: boolean;
  /** Coloured cells that are free if their colours are averaged, and blocked if they are weighed; or the reverse. */
  disputedCells: number;
}

/** What each cell is, by Nav2's rules. A mask's unknown cells are free. */
export function readCells(
  image: Image,
  settings: MapSettings,
  isMask: boolean,
): { grid: CellGrid; doubts: Doubts } {
  const { width, height, white } = image;
  const unknown = isMask ? FREE : UNKNOWN;
  const kinds = Uint8Array.from({ length: white + 1 }, (_, shade) => {
    const kind = kindOf(shade, white, settings);
    return kind === UNKNOWN ? unknown : kind;
  });
  const cells = new Uint8Array(width * height);
  const isUsed = new Uint8Array(white + 1);
  let disputedCells = 0;
  image.eachPixel((index, shade, isOpaque, luma) => {
    cells[index] = isOpaque ? kinds[shade] : unknown;
    isUsed[shade] = 1;
    if (luma !== shade && isOpaque && (kinds[luma] === FREE) !== (kinds[shade] === FREE)) disputedCells++;
  });
  const hasUnknownGrey = isUsed.some(
    (used, shade) => used && Math.round((255 * shade) / white) === UNKNOWN_GREY,
  );
  return {
    grid: { width, height, cells },
    doubts: { hasUnknownGrey: hasUnknownGrey && !isMask, disputedCells },
  };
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
