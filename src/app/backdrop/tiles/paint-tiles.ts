import { toScreen, type View } from '../../../drawing/view.ts';
import type { Point } from '../../../geometry/path.ts';
import type { Origin } from '../../../scene/scene.ts';
import type { Tile } from '../../state/tile-source.ts';
import { pointOfTile } from './tile-grid.ts';
import type { TileSet } from './tile-set.ts';

/** In pixels: how far a patch may be from its place, and how far it reaches under the next to hide the seam. */
const SLACK = 0.5;
const MOST_PATCHES_ACROSS = 16;
const MOST_LEVELS_UP = 6;

export function paintTiles(
  context: CanvasRenderingContext2D,
  view: View,
  origin: Origin,
  tiles: Tile[],
  set: TileSet,
): void {
  for (const tile of tiles) {
    const source = sourceOf(tile, set);
    if (source) paintTile(context, source, (u, v) => toScreen(view, pointOfTile(origin, tile, u, v)));
  }
}

/** A square of an image, in shares of its side. */
interface Source extends Point {
  image: HTMLImageElement;
  side: number;
}

/** Until a tile arrives, a part of a coarser one that is at hand stands in. */
function sourceOf(tile: Tile, set: TileSet): Source | undefined {
  if (set.isMissing(tile)) return undefined;
  for (let up = 0; up <= Math.min(MOST_LEVELS_UP, tile.z); up++) {
    const image = set.imageOf({ z: tile.z - up, x: tile.x >> up, y: tile.y >> up });
    const side = 2 ** -up;
    if (image) return { image, side, x: (tile.x * side) % 1, y: (tile.y * side) % 1 };
  }
  return undefined;
}

/** A canvas draws only parallelograms, so a tile that the projection bends is drawn in patches. */
function paintTile(
  context: CanvasRenderingContext2D,
  source: Source,
  pixelAt: (u: number, v: number) => Point,
): void {
  const [a, b, c, d] = [pixelAt(0, 0), pixelAt(1, 0), pixelAt(0, 1), pixelAt(1, 1)];
  const bend = Math.hypot(a.x - b.x - c.x + d.x, a.y - b.y - c.y + d.y);
  const count = Math.min(Math.ceil(Math.sqrt(bend / SLACK)) || 1, MOST_PATCHES_ACROSS);
  const { image, x, y } = source;
  const { naturalWidth: width, naturalHeight: height } = image;
  const side = source.side / count;
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < count; column++) {
      const corner = pixelAt(column / count, row / count);
      const right = pixelAt((column + 1) / count, row / count);
      const below = pixelAt(column / count, (row + 1) / count);
      const spill = SLACK / Math.hypot(right.x - corner.x, right.y - corner.y);
      context.save();
      context.transform(
        right.x - corner.x,
        right.y - corner.y,
        below.x - corner.x,
        below.y - corner.y,
        corner.x,
        corner.y,
      );
      const [left, top] = [(x + column * side) * width, (y + row * side) * height];
      context.drawImage(
        image,
        left,
        top,
        side * width,
        side * height,
        -spill,
        -spill,
        1 + 2 * spill,
        1 + 2 * spill,
      );
      context.restore();
    }
  }
}
