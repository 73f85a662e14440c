import { LIMITS } from '../../scene/limits.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { vertexCountOf } from '../../scene/zone-faults.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { blaming, type MapFiles } from '../common/input-file.ts';
import type { MapOutlines, OccupancyMap } from '../common/occupancy-map.ts';
import type { Reading } from '../common/reading.ts';
import { movedSite } from '../measures/moved-site.ts';
import { simplifyMap } from '../occupancy/outline.ts';
import { DEPTH, type Spot, simplifiedNote } from '../occupancy/simplify.ts';
import { boundsOf } from '../outlines/rings.ts';
import { freeSpaceOf } from './check-room.ts';
import { type Placing, placingOf, type Target } from './placing.ts';

/** Of each zone of a mask. A map's own walls have no name. */
const MASK_ZONE_NAME = 'Keep-out';

/** The scene with a map's walls as zones, and its rim as the boundary. Files after the first are masks. */
export async function addMaps(
  given: (MapFiles | OccupancyMap)[],
  target: Target,
  reading: Reading,
): Promise<ValidScene> {
  const maps: OccupancyMap[] = [];
  for (const each of given) {
    const isMask = maps.length > 0;
    maps.push('yaml' in each ? await (await import('../occupancy/read-map.ts')).readMap(each, isMask) : each);
  }
  reading.notices.push(...maps.flatMap(({ notes }) => notes));
  return blaming(maps[0], async () => {
    const placing = await placingOf({ shapes: [], unit: 'm' }, target, reading);
    const bare = { ...target.scene, origin: placing.origin, unit: placing.unit };
    const sceneWith = async (outlinesOf: (map: OccupancyMap) => MapOutlines): Promise<ValidScene> => {
      let scene: ValidScene = bare;
      for (const map of maps) scene = await withOutlines(scene, outlinesOf(map), map.isMask, placing);
      return scene;
    };
    const whole = await sceneWith((map) => map);
    if (!maps.some((map) => map.isSimplified) && vertexCountOf(whole) <= LIMITS.zoneVertices)
      return validateScene(whole);

    reading.warn(simplifiedNote(maps));
    const simple = await sceneWith((map) => (map.isSimplified ? map : simplifyMap(map.picture, [])));
    const spots = swallowed(
      simple,
      placing,
      DEPTH * Math.max(...maps.map(({ picture }) => picture.resolution)),
    );
    return validateScene(
      spots.length > 0 ? await sceneWith((map) => simplifyMap(map.picture, spots)) : simple,
    );
  });
}

async function withOutlines(
  scene: ValidScene,
  outlines: MapOutlines,
  isMask: boolean,
  { move, factor }: Placing,
): Promise<ValidScene> {
  const { obstacles = [], boundary: rim = [] } = movedSite(outlines, { place: move, factor });
  const own = scene.obstacles ?? [];
  if (isMask)
    return { ...scene, obstacles: [...own, ...obstacles.map((zone) => ({ name: MASK_ZONE_NAME, ...zone }))] };
  const beyond = scene.boundary ? await beyondRim(rim, scene.boundary) : [];
  return { ...scene, boundary: scene.boundary ?? rim, obstacles: [...own, ...obstacles, ...beyond] };
}

/**
 * Simplified walls are thicker by up to `depth` metres, and must not be why a waypoint is too near one. These are in
 * the map's frame.
 */
function swallowed(scene: ValidScene, { move, factor }: Placing, depth: number): Spot[] {
  const space = freeSpaceOf(scene);
  const corner = move({ x: 0, y: 0 });
  return scene.waypoints
    .filter((waypoint) => {
      const { x, y } = space.toLocal(waypoint);
      return space.obstructionAt(waypoint) && !space.nearest(x, y, (-2 * depth * factor) / space.radius);
    })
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
