import type { MapFiles } from '../../../formats/common/input-file.ts';
import type { CellGrid, OccupancyMap } from '../../../formats/common/occupancy-map.ts';
import { FREE } from '../../../formats/occupancy/cells.ts';
import type { Point } from '../../../geometry/path.ts';
import { InputError } from '../../../scene/input-error.ts';
import { LIMITS } from '../../../scene/limits.ts';
import { imageSize } from './image-size.ts';

/** A phone refuses to draw more. */
const MOST_DRAWN_PIXELS = 16e6;
const LONGEST_DRAWN_SIDE = 8192;
const LEAST_HALVED_SIDE = 512;
/** How opaque the ink is, by the kind of cell: free, unknown, occupied. */
const INK = [0, 48, 255];

export interface Decoded {
  /** What is stored. */
  image: Blob;
  width: number;
  height: number;
  /** Each half as wide as the one before, so that a picture is quick to draw and smooth at any zoom. */
  levels: ImageBitmap[];
}

export interface MapJob extends MapFiles {
  isMask: boolean;
}

export interface DecodedMap extends Decoded {
  map: OccupancyMap;
  freePart: Point[];
}

export async function decodePicture(file: Blob): Promise<Decoded> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const size = imageSize(bytes);
  if (size.width * size.height > LIMITS.imagePixels) {
    const [wide, high] = [size.width, size.height].map((pixels) => pixels.toLocaleString('en'));
    throw new InputError(
      `The picture has ${wide} × ${high} pixels, and the limit is ${LIMITS.imagePixels / 1e6} million. Save it smaller.`,
    );
  }
  // A copy, since a file on disk may be changed or moved.
  const image = new Blob([bytes]);
  const whole = await createImageBitmap(image).catch(() => {
    throw new InputError('The picture is damaged, and cannot be shown.');
  });
  // A camera may have asked for it to be turned, so its size is that of the bitmap.
  return { image, width: whole.width, height: whole.height, levels: await levelsOf(whole) };
}

export async function decodeMap(job: MapJob): Promise<DecodedMap> {
  const { readMap } = await import('../../../formats/occupancy/read-map.ts');
  const map = await readMap(job, job.isMask);
  const { width, height, cells } = map.picture;
  const ink = new ImageData(width, height);
  const { data } = ink;
  for (let cell = 0; cell < cells.length; cell++) data[4 * cell + 3] = INK[cells[cell]];
  const levels = await levelsOf(await createImageBitmap(ink));
  const canvas = new OffscreenCanvas(levels[0].width, levels[0].height);
  canvas.getContext('2d')?.drawImage(levels[0], 0, 0);
  return {
    image: await canvas.convertToBlob(),
    width,
    height,
    levels,
    freePart: freePartOf(map.picture),
    map,
  };
}

/** The corners of the box around the free cells, as shares of the map's sides. */
function freePartOf({ width, height, cells }: CellGrid): Point[] {
  let [left, right] = [width, 0];
  const [top, bottom] = [cells.indexOf(FREE), cells.lastIndexOf(FREE)].map((cell) =>
    Math.floor(cell / width),
  );
  for (let row = top; row <= bottom; row++) {
    const line = cells.subarray(row * width, (row + 1) * width);
    const first = line.indexOf(FREE);
    if (first >= 0) [left, right] = [Math.min(left, first), Math.max(right, line.lastIndexOf(FREE))];
  }
  return [left, right + 1].flatMap((x) => [top, bottom + 1].map((y) => ({ x: x / width, y: y / height })));
}

async function levelsOf(whole: ImageBitmap): Promise<ImageBitmap[]> {
  const longest = ({ width, height }: ImageBitmap): number => Math.max(width, height);
  const share = Math.min(
    Math.sqrt(MOST_DRAWN_PIXELS / (whole.width * whole.height)),
    LONGEST_DRAWN_SIDE / longest(whole),
  );
  const levels = [share < 1 ? await shrunk(whole, share) : whole];
  for (let last = levels[0]; longest(last) > LEAST_HALVED_SIDE; levels.push(last))
    last = await shrunk(last, 0.5);
  return levels;
}

function shrunk(bitmap: ImageBitmap, share: number): Promise<ImageBitmap> {
  return createImageBitmap(bitmap, {
    resizeWidth: Math.ceil(bitmap.width * share),
    resizeHeight: Math.ceil(bitmap.height * share),
    resizeQuality: 'low',
  });
}
