import { formatLength } from '../../common/format-number.ts';
import type { Point } from '../../geometry/path.ts';
import { InputError } from '../../scene/input-error.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { zoneTitle } from '../../scene/zone-faults.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import type { Reading } from '../common/reading.ts';
import { metresPerUnit, NEARBY } from '../measures/units.ts';
import { boundsOf, ringOf } from '../outlines/rings.ts';
import { hasRoom } from './has-room.ts';

/** Along each side. */
const PROBES = 16;

export const freeSpaceOf = (scene: ValidScene): FreeSpace =>
  new FreeSpace(scene, scene.turningRadius, scene.waypoints[0]);

/** Refuses a site with no room anywhere, and tells of a zone that holds all waypoints. The solver names single ones. */
export async function checkRoom(scene: ValidScene, reading: Reading): Promise<void> {
  const { boundary, clearance, unit, waypoints, obstacles } = scene;
  const space = freeSpaceOf(scene);
  if (waypoints.some((point) => !space.obstructionAt(point))) return;
  if (boundary && !probesOver(boundary).some((point) => !space.obstructionAt(point))) {
    if (obstacles && (await import('../outlines/clipping.ts')).isCovered(boundary, obstacles))
      throw new InputError('The zones cover all that is inside the boundary, which leaves no room.');
    if (clearance && !hasRoom(boundary, scene)) {
      throw new InputError(
        `The boundary${obstacles ? ' and the zones leave' : ' leaves'} no room at a clearance of ${formatLength(clearance, unit)}.`,
      );
    }
  }
  const found = waypoints.map((point) => space.obstructionAt(point));
  const zone = found[0]?.zone;
  if (zone === undefined || !found.every((each) => each?.isInside && each.zone === zone)) return;
  if (zone === 'boundary') reading.note('Every waypoint lies outside the boundary.');
  else if (reading.options.zones) {
    reading.note(
      `Every waypoint lies inside ${zoneTitle(scene, zone)}, which is a place to keep out of. It may be meant as the boundary.`,
      'boundary',
    );
  }
}

/** Points spread over a ring's bounds. One that is free spares clipping all the zones. */
function probesOver(ring: Ring): Point[] {
  const [left, bottom, right, top] = boundsOf(ring);
  return Array.from({ length: PROBES ** 2 }, (_, index) => ({
    x: left + ((right - left) * ((index % PROBES) + 0.5)) / PROBES,
    y: bottom + ((top - bottom) * (Math.floor(index / PROBES) + 0.5)) / PROBES,
  }));
}

/** Zones far from every waypoint were most likely placed wrongly, and would keep the route from nothing. */
export function noteDistance(zones: Zone[], scene: ValidScene, reading: Reading): void {
  if (zones.length === 0 || scene.waypoints.length === 0) return;
  const [left, bottom, right, top] = boundsOf(
    zones.flatMap((zone) => ('circle' in zone ? ringOf(zone.circle, 'around') : zone.polygon)),
  );
  const [west, south, east, north] = boundsOf(scene.waypoints.map(({ x, y }) => [x, y]));
  const gap = Math.hypot(Math.max(left - east, west - right, 0), Math.max(bottom - north, south - top, 0));
  const metres = gap * metresPerUnit(scene);
  if (metres < NEARBY) return;
  reading.note(
    `Its zones lie ${Math.round(metres / 1000).toLocaleString('en')} km from the waypoints. Their coordinates may be swapped, or in another system.`,
    'zones',
  );
}
