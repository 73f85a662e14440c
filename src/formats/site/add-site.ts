import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { blaming, type InputFile } from '../common/input-file.ts';
import { Reading } from '../common/reading.ts';
import type { Outlines } from '../measures/moved-site.ts';
import type { Content } from '../table/table.ts';
import { checkRoom, noteDistance } from './check-room.ts';
import { type AddedOutlines, outlinesOf } from './choose-boundary.ts';
import { placed, placedIfNear, skippedMarks, takenMarks } from './place-shapes.ts';
import { placingOf, type Target } from './placing.ts';
import { siteOfScene, type Use } from './read-areas.ts';
import { siteOfTable } from './read-site.ts';
import { rememberSkipped, type Skipped, skippedIn } from './skipped.ts';

type ReadContent = (file: InputFile, reading: Reading) => Promise<Content>;

/** The scene with the zones, the boundary and the map that the options name. */
export async function addSite(
  target: Target,
  reading: Reading,
  readContent: ReadContent,
): Promise<ValidScene> {
  const { zones = [], boundary, map, origin, crs, coordinates, linesAndPoints } = reading.options;
  const uses = zones.map((file): [InputFile, Use] => [file, 'zones']);
  if (boundary) uses.push([boundary, 'boundary']);
  let { scene } = target;
  let skipped = skippedIn(scene);
  for (const [file, use] of uses) {
    // How to read the file of waypoints says nothing about this one.
    const asked = use === 'boundary' ? { boundary } : { linesAndPoints };
    const own = new Reading(
      { origin, crs, coordinates, ...asked, ...(zones.length > 0 && { zones }) },
      'zones',
    );
    const added = await blaming(file, async () =>
      addFile(await readContent(file, own), use, { ...target, scene }, own),
    );
    scene = added.scene;
    skipped = skipped.concat(added.skipped);
    reading.adopt(file.name, own);
  }
  const maps = [map ?? []].flat();
  if (maps.length > 0)
    scene = await (await import('./add-map.ts')).addMaps(maps, { ...target, scene }, reading);
  const last = uses.at(-1)?.[0] ?? maps.at(-1);
  if (last) await blaming('yaml' in last ? last.yaml : last, () => checkRoom(scene, reading));
  rememberSkipped(scene, skipped);
  return scene;
}

async function addFile(
  content: Content,
  use: Use,
  target: Target,
  reading: Reading,
): Promise<{ scene: ValidScene; skipped: Skipped[] }> {
  const found = 'scene' in content ? siteOfScene(content.scene) : await siteOfTable(content, use, reading);
  const placing = await placingOf(found, target, reading);
  const scene = { ...target.scene, origin: placing.origin, unit: placing.unit };
  const isChoice = use === 'boundary' && found.shapes.length > 1;
  const shapes = [
    ...found.shapes.map((shape) =>
      isChoice ? placedIfNear(shape, placing, scene.waypoints) : placed(shape, placing),
    ),
    ...takenMarks(found.marks ?? [], placing, scene, reading),
  ];
  const outlines = await outlinesOf(shapes, use, scene.waypoints, reading);
  noteDistance(outlines.obstacles ?? [], scene, reading);
  return {
    scene: validateScene({ ...scene, ...merged(scene, outlines, reading) }),
    skipped: found.skipped?.length ? [skippedMarks(found.skipped, placing, scene)] : [],
  };
}

/** One file may be given twice, or both for zones and as the boundary, so no shape is taken a second time. */
function merged(scene: ValidScene, added: AddedOutlines, reading: Reading): Outlines {
  const keyOf = (zone: Zone): string =>
    JSON.stringify('circle' in zone ? zone.circle : [zone.polygon, zone.holes]);
  const isAddedBoundary = (ring: Ring): boolean => JSON.stringify(ring) === JSON.stringify(added.boundary);
  if (scene.boundary && added.boundary && !isAddedBoundary(scene.boundary))
    reading.note('A scene has only one boundary, so this file’s replaced the one before.');
  const twins = new Set(added.twins?.map(keyOf));
  const kept = (scene.obstacles ?? []).filter(
    (zone) =>
      !twins.has(keyOf(zone)) &&
      !('polygon' in zone && added.boundary?.length === zone.polygon.length && isAddedBoundary(zone.polygon)),
  );
  const known = new Set(kept.map(keyOf));
  return {
    boundary: added.boundary ?? scene.boundary,
    obstacles: [...kept, ...(added.obstacles ?? []).filter((zone) => !known.has(keyOf(zone)))],
  };
}
