import type { ValidScene } from '../../scene/scene.ts';
import type { Site } from '../../zones/zone.ts';
import { followZones } from './follow.ts';
import { tracedFromCells } from './traced.ts';
import { type ZoneId, zoneIds, zoneOf } from './zone-id.ts';

/** What the app knows of a scene's zones, and the scene does not. */
export interface ZoneMarks {
  /** These cannot be picked on the canvas, or changed. */
  locked: ReadonlySet<ZoneId>;
  /** These came from an occupancy map, and are listed as one. */
  walls: ReadonlySet<ZoneId>;
  mapName?: string;
}

export const NO_MARKS: ZoneMarks = { locked: new Set(), walls: new Set() };

/** With no more zones than this, a list of them all is no burden. */
const LEAST_GUESSED_WALLS = 20;

/** A map's walls are polygons without a name. Its masks' zones have one. */
export function unnamedPolygons(site: Site): ZoneId[] {
  return zoneIds(site).filter((id) => {
    const zone = zoneOf(site, id);
    return zone && 'polygon' in zone && !zone.name;
  });
}

export function withWalls({ locked, walls }: ZoneMarks, ids: ZoneId[], mapName?: string): ZoneMarks {
  return { locked: new Set([...locked, ...ids]), walls: new Set([...walls, ...ids]), mapName };
}

/** For a scene that comes without marks, as one in a file or a link does. */
export function guessMarks(scene: ValidScene): ZoneMarks {
  const ids = scene.boundary ? tracedFromCells(scene, unnamedPolygons(scene)) : [];
  return ids.length > LEAST_GUESSED_WALLS ? withWalls(NO_MARKS, ids, scene.name) : NO_MARKS;
}

/** The marks of the same zones after an edit. */
export function marksAfter(marks: ZoneMarks, before: Site, after: Site): ZoneMarks {
  if (before.obstacles === after.obstacles && before.boundary === after.boundary) return marks;
  const follow = followZones(before, after);
  const followed = (ids: ReadonlySet<ZoneId>): Set<ZoneId> => new Set([...ids].flatMap(follow));
  return { ...marks, locked: followed(marks.locked), walls: followed(marks.walls) };
}

export function withoutMarks(marks: ZoneMarks, id: ZoneId): ZoneMarks {
  const others = (ids: ReadonlySet<ZoneId>): Set<ZoneId> => new Set([...ids].filter((each) => each !== id));
  return { ...marks, locked: others(marks.locked), walls: others(marks.walls) };
}
