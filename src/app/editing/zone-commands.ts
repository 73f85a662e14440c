import { countOf } from '../../common/format-number.ts';
import type { Point } from '../../geometry/path.ts';
import type { ValidScene } from '../../scene/scene.ts';
import type { Zone } from '../../zones/zone.ts';
import { showMessage } from '../state/message-store.ts';
import { commitScene, currentScene } from '../state/scene-store.ts';
import { selectZone, useSelection } from '../state/selection-store.ts';
import { reveal } from '../state/view-store.ts';
import { ringsOf, type ZoneId, zoneIds, zoneLabel, zoneOf } from '../state/zone-id.ts';
import { isLocked } from '../state/zone-locks.ts';
import { withoutMarks } from '../state/zone-marks.ts';
import { turnedZone } from './boxes.ts';
import { edit } from './edit.ts';
import { shifted } from './list-edits.ts';
import {
  anchorOf,
  cornersOf,
  toPoint,
  withCornerAt,
  withoutCorner,
  withoutZones,
  withZone,
} from './zone-edits.ts';

/** One undo step. Returns whether it was allowed. */
export function replaceZone(id: ZoneId, zone: Zone): boolean {
  // A boundary that is drawn in place of a locked one is another zone.
  return commitScene(withZone(currentScene(), id, zone), ({ marks }) =>
    id === 'boundary' && isLocked(id) ? { marks: withoutMarks(marks, id) } : {},
  );
}

export const nextZoneId = (): number => currentScene().obstacles?.length ?? 0;

export function addZone(zone: Zone, id: ZoneId = nextZoneId()): boolean {
  const isAdded = replaceZone(id, zone);
  if (isAdded) selectZone(id);
  return isAdded;
}

export function renameZone(id: ZoneId, name: string): void {
  const zone = zoneOf(currentScene(), id);
  if (!zone) return;
  const { name: _, ...unnamed } = zone;
  replaceZone(id, name ? { ...unnamed, name } : unnamed);
}

export function deleteZones(ids: readonly ZoneId[]): void {
  edit((scene) => withoutZones(scene, ids));
}

function selected(): { id: ZoneId; zone: Zone } | undefined {
  const id = useSelection.getState().zone;
  const zone = id === null ? undefined : zoneOf(currentScene(), id);
  return id !== null && zone ? { id, zone } : undefined;
}

/** Says so, if one is locked. */
export function areUnlocked(ids: readonly ZoneId[]): boolean {
  const locked = ids.find(isLocked);
  if (locked === undefined) return true;
  const text = `${zoneLabel(currentScene(), locked)} is locked. Unlock it under Site to change it.`;
  showMessage({ topic: 'zone', tone: 'info', text });
  return false;
}

/** A selection that has zones in it. */
export function describeSelection(scene: ValidScene): string {
  const { waypoints, zones, zone } = useSelection.getState();
  if (zone !== null) return zoneLabel(scene, zone);
  return `${waypoints.length > 0 ? `${countOf(waypoints.length, 'waypoint')} and ` : ''}${countOf(zones.length, 'zone')}`;
}

/** Changes the zone that is selected alone, and returns its id if that was allowed. */
function changeSelected(change: (zone: Zone) => Zone): ZoneId | undefined {
  const found = selected();
  return found && areUnlocked([found.id]) && replaceZone(found.id, change(found.zone)) ? found.id : undefined;
}

export function deleteSelectedCorner(): void {
  const { corner } = useSelection.getState();
  const id = corner ? changeSelected((zone) => withoutCorner(zone, corner)) : undefined;
  if (id !== undefined) selectZone(id);
}

export function nudgeCorner(by: Point): void {
  const { corner } = useSelection.getState();
  if (!corner) return;
  changeSelected((zone) =>
    withCornerAt(zone, corner, shifted(toPoint(ringsOf(zone)[corner.ring][corner.index]), by)),
  );
}

export function turnSelectedZone(byDeg: number): void {
  changeSelected((zone) => ('circle' in zone ? zone : turnedZone(zone, byDeg)));
}

export function selectNextZone(step: 1 | -1): void {
  const scene = currentScene();
  const ids = zoneIds(scene).filter((id) => !isLocked(id));
  const place = ids.indexOf(useSelection.getState().zone ?? -1);
  const id = ids.at(place < 0 ? Math.min(step, 0) : (place + step) % ids.length);
  const zone = id === undefined ? undefined : zoneOf(scene, id);
  if (id === undefined || !zone) return;
  selectZone(id);
  reveal([anchorOf(zone)]);
}

/** Steps through the selected zone's corners, its holes' too. */
export function selectNextCorner(step: 1 | -1): void {
  const found = selected();
  const current = useSelection.getState().corner;
  const corners = ringsOf(found?.zone).flatMap((vertices, ring) =>
    cornersOf(vertices).map((vertex, index) => ({ ring, index, at: toPoint(vertex) })),
  );
  const place = corners.findIndex(({ ring, index }) => ring === current?.ring && index === current.index);
  const next = corners.at(place < 0 ? Math.min(step, 0) : (place + step) % corners.length);
  if (!found || !next) return;
  selectZone(found.id, { ring: next.ring, index: next.index });
  reveal([next.at]);
}
