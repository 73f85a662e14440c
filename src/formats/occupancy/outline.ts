import type { Point } from '../../geometry/path.ts';
import { LIMITS } from '../../scene/limits.ts';
import { faultOf } from '../../scene/zone-faults.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import type { CellGrid, Placement } from '../common/occupancy-map.ts';
import { rounded } from '../measures/units.ts';
import { Simplifier } from './simplify.ts';
import { type Patch, tooRough, tracePatches } from './trace.ts';

/** A map with no more corners than this keeps them all. Its cells are likely to be large. */
const FEW_CORNERS = 200;
/** Free specks within walls that span no more cells than this are filled. */
const SPECK = 2;

type PlacedGrid = CellGrid & Placement;

/** A place whose free cells must stay outside the zones. */
export interface Spot extends Point {
  radius: number;
}

/** Zones that cover every blocked cell, and the image's rim. They are in metres, in the map's frame. */
export function outlineMap(grid: PlacedGrid, spots: Spot[] = []): { obstacles: Zone[]; boundary: Ring } {
  const { width, height } = grid;
  const place = placing(grid);
  const zoneOf = ([outline, ...holes]: Patch): Zone => ({
    polygon: place(outline),
    ...(holes.length > 0 && { holes: holes.map(place) }),
  });
  const patches = tracePatches(grid);
  const isExact = countCorners(patches) <= FEW_CORNERS;
  const simplifier = new Simplifier(grid, cellsNear(grid, spots));
  let vertexCount = 4;
  const obstacles = patches.map((patch) => {
    const rings = isExact ? patch : patch.filter((ring, index) => index === 0 || !isSpeck(ring));
    const simple = isExact ? rings : rings.map((ring) => simplifier.simplify(ring));
    // A chord cannot see a scrap of wall that lies wholly behind it.
    const sound = faultOf(zoneOf(simple)) ? rings : simple;
    vertexCount += countCorners([sound]);
    if (vertexCount > LIMITS.zoneVertices) throw tooRough();
    return zoneOf(sound);
  });
  const rim: Ring = [
    [0, height],
    [width, height],
    [width, 0],
    [0, 0],
  ];
  return { obstacles, boundary: place(rim) };
}

const countCorners = (patches: Patch[]): number => patches.flat().reduce((sum, ring) => sum + ring.length, 0);

function isSpeck(ring: Ring): boolean {
  const [left, top] = ring[ring.length - 1];
  return ring.every(([x, y]) => Math.abs(x - left) <= SPECK && y - top <= SPECK);
}

/** From the image's coordinates to the map's frame. */
function placing({ x, y, yaw, resolution, height }: PlacedGrid): (ring: Ring) => Ring {
  const [cos, sin] = [resolution * Math.cos(yaw), resolution * Math.sin(yaw)];
  // Without a turn the corners are short decimals, which keeps files and links small.
  const tidy = (value: number): number => (yaw === 0 ? rounded(value, 12) : value);
  return (ring) =>
    ring.map(([column, row]) => [
      tidy(x + column * cos - (height - row) * sin),
      tidy(y + column * sin + (height - row) * cos),
    ]);
}

function cellsNear({ x, y, yaw, resolution, width, height }: PlacedGrid, spots: Spot[]): Set<number> {
  const [cos, sin] = [Math.cos(yaw) / resolution, Math.sin(yaw) / resolution];
  const near = new Set<number>();
  for (const spot of spots) {
    const column = (spot.x - x) * cos + (spot.y - y) * sin;
    const row = height + (spot.x - x) * sin - (spot.y - y) * cos;
    const reach = spot.radius / resolution + 1;
    for (let v = Math.max(0, Math.floor(row - reach)); v < Math.min(height, row + reach); v++) {
      for (let u = Math.max(0, Math.floor(column - reach)); u < Math.min(width, column + reach); u++)
        near.add(v * width + u);
    }
  }
  return near;
}
