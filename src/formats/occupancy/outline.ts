import type { Point } from '../../geometry/path.ts';
import { LIMITS } from '../../scene/limits.ts';
import { faultOf } from '../../scene/zone-faults.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import type { CellGrid, MapOutlines, Placement } from '../common/occupancy-map.ts';
import { rounded } from '../measures/units.ts';
import { Simplifier, type Spot } from './simplify.ts';
import { type Patch, tooRough, tracePatches } from './trace.ts';

/** Where walls are simplified, free specks within them that span no more cells than this are filled. */
const SPECK = 2;
const RIM_VERTICES = 4;

type PlacedGrid = CellGrid & Placement;

/** The blocked cells themselves, since any thicker wall may shut a passage. Only past the limit are they simplified. */
export function outlineMap(grid: PlacedGrid): MapOutlines {
  const patches = tracePatches(grid);
  if (RIM_VERTICES + countCorners(patches) > LIMITS.zoneVertices) return simplifyMap(grid, [], patches);
  const place = placing(grid);
  const obstacles = patches.map((patch) => zoneOf(patch.map(place)));
  return { obstacles, boundary: place(rimOf(grid)), isSimplified: false };
}

/** Zones that cover every blocked cell, and a little more, but not near the spots. Those are in the map's frame. */
export function simplifyMap(grid: PlacedGrid, spots: Spot[], patches = tracePatches(grid)): MapOutlines {
  const place = placing(grid);
  const simplifier = new Simplifier(
    grid,
    spots.map((spot) => ({ ...onImage(grid, spot), radius: spot.radius / grid.resolution })),
  );
  let vertexCount = RIM_VERTICES;
  const obstacles = patches.map((patch) => {
    const rings = patch.filter((ring, index) => index === 0 || !isSpeck(ring));
    const simple = rings.map((ring) => simplifier.simplify(ring));
    // A chord cannot see a scrap of wall that lies wholly behind it.
    const sound = faultOf(zoneOf(simple.map(place))) ? rings : simple;
    vertexCount += countCorners([sound]);
    if (vertexCount > LIMITS.zoneVertices) throw tooRough();
    return zoneOf(sound.map(place));
  });
  return { obstacles, boundary: place(rimOf(grid)), isSimplified: true };
}

const zoneOf = ([polygon, ...holes]: Patch): Zone => ({ polygon, ...(holes.length > 0 && { holes }) });

const rimOf = ({ width, height }: CellGrid): Ring => [
  [0, height],
  [width, height],
  [width, 0],
  [0, 0],
];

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

/** From the map's frame to the image's coordinates. */
function onImage({ x, y, yaw, resolution, height }: PlacedGrid, point: Point): Point {
  const [cos, sin] = [Math.cos(yaw) / resolution, Math.sin(yaw) / resolution];
  const [east, north] = [point.x - x, point.y - y];
  return { x: east * cos + north * sin, y: height + east * sin - north * cos };
}
