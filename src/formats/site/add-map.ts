import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { blaming, type MapFiles } from '../common/input-file.ts';
import type { OccupancyMap } from '../common/occupancy-map.ts';
import type { Reading } from '../common/reading.ts';
import { movedSite, type Outlines } from '../measures/moved-site.ts';
import { outlineMap, type Spot } from '../occupancy/outline.ts';
import { boundsOf } from '../outlines/rings.ts';
import { freeSpaceOf } from './check-room.ts';
import { type Placing, placingOf, type Target } from './placing.ts';

/** The scene with a map's walls as zones, and its rim as the boundary. */
export async function addMap(
  given: MapFiles | OccupancyMap,
  target: Target,
  reading: Reading,
): Promise<ValidScene> {
  const map = 'yaml' in given ? await (await import('../occupancy/read-map.ts')).readMap(given) : given;
  for (const { message } of map.notes) reading.note(message);
  return blaming('yaml' in given ? given.yaml : { name: 'The map' }, async () => {
    const placing = await placingOf({ shapes: [], unit: 'm' }, target, reading);
    const scene = { ...target.scene, origin: placing.origin, unit: placing.unit };
    const place = (outlines: Outlines): Outlines =>
      movedSite(outlines, { place: placing.move, factor: placing.factor });
    const plain = place(map);
    const spots = swallowed({ ...scene, ...plain }, placing);
    const { obstacles = [], boundary: rim = [] } =
      spots.length > 0 ? place(outlineMap(map.picture, spots)) : plain;
    const beyond = scene.boundary ? await beyondRim(rim, scene.boundary) : [];
    return validateScene({
      ...scene,
      boundary: scene.boundary ?? rim,
      obstacles: [...(scene.obstacles ?? []), ...obstacles, ...beyond],
    });
  });
}

/** Simplified walls are a little thicker, and must not be why a waypoint is too near one. These are in the map's frame. */
function swallowed(scene: ValidScene, { move, factor }: Placing): Spot[] {
  const space = freeSpaceOf(scene);
  const corner = move({ x: 0, y: 0 });
  return scene.waypoints
    .filter((waypoint) => space.obstructionAt(waypoint))
    .map(({ x, y }) => ({
      x: (x - corner.x) / factor,
      y: (y - corner.y) / factor,
      radius: (scene.clearance ?? 0) / factor,
    }));
}

/** The scene keeps a boundary that it has. What lies inside that but off the map becomes a zone. */
async function beyondRim(rim: Ring, boundary: Ring): Promise<Zone[]> {
  if ((await import('../outlines/clipping.ts')).liesWithin(boundary, rim)) return [];
  const [left, bottom, right, top] = boundsOf([...rim, ...boundary]);
  const margin = (right - left) / 100;
  const polygon: Ring = [
    [left - margin, bottom - margin],
    [right + margin, bottom - margin],
    [right + margin, top + margin],
    [left - margin, top + margin],
  ];
  return [{ name: 'Beyond the map', polygon, holes: [rim] }];
}
