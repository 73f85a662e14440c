import { InputError } from '../../scene/input-error.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { faultOf } from '../../scene/zone-faults.ts';
import { movedZone } from '../../zones/moved.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { blaming, type InputFile } from '../common/input-file.ts';
import { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import type { Outlines } from '../measures/moved-site.ts';
import { circleWithin } from '../outlines/rings.ts';
import type { Content } from '../table/table.ts';
import { checkRoom, noteDistance } from './check-room.ts';
import { outlinesOf, type Use } from './choose-boundary.ts';
import { type Placing, placingOf, type Target } from './placing.ts';
import { type Shape, siteOfScene, siteOfTable } from './read-areas.ts';

type ReadContent = (file: InputFile, reading: Reading) => Promise<Content>;

/** The scene with the zones, the boundary and the map that the options name. */
export async function addSite(
  target: Target,
  reading: Reading,
  readContent: ReadContent,
): Promise<ValidScene> {
  const { zones = [], boundary, map, origin, crs, coordinates } = reading.options;
  const uses = zones.map((file): [InputFile, Use] => [file, 'zones']);
  if (boundary) uses.push([boundary, 'boundary']);
  let { scene } = target;
  for (const [file, use] of uses) {
    // How to read the file of waypoints says nothing about this one.
    const own = new Reading({ origin, crs, coordinates, ...(zones.length > 0 && { zones }) }, 'zones');
    scene = await blaming(file, async () =>
      addFile(await readContent(file, own), use, { ...target, scene }, own),
    );
    reading.adopt(file.name, own);
  }
  const maps = [map ?? []].flat();
  if (maps.length > 0)
    scene = await (await import('./add-map.ts')).addMaps(maps, { ...target, scene }, reading);
  const last = uses.at(-1)?.[0] ?? maps.at(-1);
  if (last) await blaming('yaml' in last ? last.yaml : last, () => checkRoom(scene, reading));
  return scene;
}

async function addFile(content: Content, use: Use, target: Target, reading: Reading): Promise<ValidScene> {
  const found = 'scene' in content ? siteOfScene(content.scene) : siteOfTable(content, reading);
  const placing = await placingOf(found, target, reading);
  const scene = { ...target.scene, origin: placing.origin, unit: placing.unit };
  const shapes = found.shapes.map((shape) => placed(shape, placing));
  const outlines = outlinesOf(shapes, use, scene.waypoints, reading);
  noteDistance(outlines.obstacles ?? [], scene, reading);
  return validateScene({ ...scene, ...merged(scene, outlines, reading) });
}

function placed(shape: Shape, { move, factor }: Placing): Shape {
  const zone = movedZone(shape.zone, { place: move, factor });
  const fault = faultOf(zone);
  if (fault) {
    // The place of a crossing is of more use in the file's own coordinates.
    const title = zone.name === undefined ? 'the polygon' : quote(zone.name);
    throw new InputError(`${shape.place}: ${title} ${faultOf(shape.zone) ?? fault}.`);
  }
  const circle = 'polygon' in zone && shape.standsFor && circleWithin(zone.polygon, shape.standsFor);
  return { ...shape, zone: circle ? { name: zone.name, circle } : zone };
}

/** One file may be given twice, or both for zones and as the boundary, so no shape is taken a second time. */
function merged(scene: ValidScene, added: Outlines, reading: Reading): Outlines {
  const keyOf = (zone: Zone): string =>
    JSON.stringify('circle' in zone ? zone.circle : [zone.polygon, zone.holes]);
  const isAddedBoundary = (ring: Ring): boolean => JSON.stringify(ring) === JSON.stringify(added.boundary);
  if (scene.boundary && added.boundary && !isAddedBoundary(scene.boundary))
    reading.note('A scene has only one boundary, so this file’s replaced the one before.');
  const kept = (scene.obstacles ?? []).filter(
    (zone) =>
      !('polygon' in zone && added.boundary?.length === zone.polygon.length && isAddedBoundary(zone.polygon)),
  );
  const known = new Set(kept.map(keyOf));
  return {
    boundary: added.boundary ?? scene.boundary,
    obstacles: [...kept, ...(added.obstacles ?? []).filter((zone) => !known.has(keyOf(zone)))],
  };
}
