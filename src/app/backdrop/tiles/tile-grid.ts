import { clamp } from '../../../common/clamp.ts';
import { toScreen, toWorld, type View } from '../../../drawing/view.ts';
import { toEarth, toPlane } from '../../../formats/measures/earth.ts';
import { toDegrees, toRadians } from '../../../geometry/angles.ts';
import type { Point } from '../../../geometry/path.ts';
import type { Origin } from '../../../scene/scene.ts';
import type { Tile } from '../../state/tile-source.ts';

const TILE_PIXELS = 256;
const EQUATOR = 40_075_017;
/** In metres from the origin. Beyond, the scene's plane is no map that anyone would know. */
const REACH = 8_000_000;
/** Web Mercator ends here. */
const LAST_LATITUDE = 85.0511;
/** More than any screen needs. Only a view over a pole comes to it. */
const MOST_TILES = 600;
const SHARES = [0, 0.25, 0.5, 0.75, 1];

/** Where a place is among the tiles of a zoom level, with fractions. */
function amongTiles({ lat, lon }: Origin, z: number): Point {
  const north = Math.asinh(Math.tan(toRadians(clamp(lat, -LAST_LATITUDE, LAST_LATITUDE))));
  return { x: (lon / 360 + 0.5) * 2 ** z, y: (0.5 - north / (2 * Math.PI)) * 2 ** z };
}

/** The point of the scene that is these shares of the way across and down a tile. */
export function pointOfTile(origin: Origin, { z, x, y }: Tile, u: number, v: number): Point {
  const lat = toDegrees(Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + v)) / 2 ** z))));
  return toPlane(origin, { lat, lon: ((x + u) / 2 ** z - 0.5) * 360 });
}

/** The tiles that a view shows, at the level whose pixels are nearest the screen's, from the middle outward. */
export function tilesInView(origin: Origin, view: View, lastZoom: number): Tile[] {
  const points = SHARES.flatMap((u) =>
    SHARES.map((v) => toWorld(view, { x: u * view.width, y: v * view.height })),
  );
  if (points.some(({ x, y }) => Math.hypot(x, y) > REACH)) return [];
  const centre = toEarth(origin, view);
  const worldPixels = EQUATOR * Math.cos(toRadians(centre.lat)) * view.scale;
  const z = clamp(Math.round(Math.log2(worldPixels / TILE_PIXELS)), 0, lastZoom);
  const count = 2 ** z;
  const middle = amongTiles(centre, z);
  const spots = points.map((point) => amongTiles(toEarth(origin, point), z));
  // Columns go on counting across the date line.
  const columns = spots.map(({ x }) => Math.floor(x - count * Math.round((x - middle.x) / count)));
  const rows = spots.map(({ y }) => Math.floor(y));
  const left = Math.min(...columns);
  const right = Math.min(Math.max(...columns), left + count - 1);
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  if ((right - left + 1) * (bottom - top + 1) > MOST_TILES) return [];

  const tiles: Tile[] = [];
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) tiles.push({ z, x, y });
  const remoteness = ({ x, y }: Tile): number => Math.hypot(x + 0.5 - middle.x, y + 0.5 - middle.y);
  return tiles
    .filter((tile) => touches(origin, tile, view))
    .sort((a, b) => remoteness(a) - remoteness(b))
    .map(({ x, y }) => ({ z, x: (x + count) % count, y }));
}

/** Far from the origin the tiles lie askew, so the rows and columns of a view hold some that it does not show. */
function touches(origin: Origin, tile: Tile, view: View): boolean {
  const pixels = [0, 0.5, 1].flatMap((u) =>
    [0, 0.5, 1].map((v) => toScreen(view, pointOfTile(origin, tile, u, v))),
  );
  return (
    pixels.some(({ x }) => x > 0) &&
    pixels.some(({ x }) => x < view.width) &&
    pixels.some(({ y }) => y > 0) &&
    pixels.some(({ y }) => y < view.height)
  );
}
