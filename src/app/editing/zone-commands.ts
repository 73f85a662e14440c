import { messageOf } from '../../common/message-of.ts';
import { gridStep } from '../../drawing/grid-shapes.ts';
import type { Point } from '../../geometry/path.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { refuseBadZones, refuseTooManyVertices } from '../../scene/zone-faults.ts';
import type { Zone } from '../../zones/zone.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectZone, useSelection } from '../state/selection-store.ts';
import { currentView, reveal } from '../state/view-store.ts';
import { ringsOf, type ZoneId, zoneIds, zoneLabel, zoneOf } from '../state/zone-id.ts';
import { isHidden, isLocked } from '../state/zone-store.ts';
import { copyText } from './copy-text.ts';
import { edit } from './edit.ts';
import { shifted } from './list-edits.ts';
import {
  anchorOf,
  cornersOf,
  shiftedZone,
  toPoint,
  withCornerAt,
  withoutCorner,
  withoutZone,
  withZone,
} from './zone-edits.ts';

export { zoneLabel, zoneOf };

/** Says why, if one of the scene's zones is no zone, or there are too many. */
function acceptsZones(scene: ValidScene): boolean {
  try {
    refuseTooManyVertices(scene);
    refuseBadZones(scene);
    dismissMessage('zone');
    return true;
  } catch (error) {
    showMessage({ topic: 'zone', tone: 'error', text: `That change was not made. ${messageOf(error)}` });
    return false;
  }
}

/** One undo step. Returns whether it was allowed. */
export function replaceZone(id: ZoneId, zone: Zone): boolean {
  const next = withZone(currentScene(), id, zone);
  return acceptsZones(next) && edit(() => next);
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

export function deleteZone(id: ZoneId): void {
  edit((scene) => withoutZone(scene, id));
}

/** A scene has one boundary, so that is not copied. */
export function duplicateZone(id: ZoneId): void {
  const zone = zoneOf(currentScene(), id);
  const step = gridStep(currentView());
  if (zone && id !== 'boundary') addZone(shiftedZone(zone, { x: step, y: -step }));
}

function selected(): { id: ZoneId; zone: Zone } | undefined {
  const id = useSelection.getState().zone;
  const zone = id === null ? undefined : zoneOf(currentScene(), id);
  return id !== null && zone ? { id, zone } : undefined;
}

function unlockedSelected(): ReturnType<typeof selected> {
  const found = selected();
  if (!found || !isLocked(found.id)) return found;
  const text = `${zoneLabel(currentScene(), found.id)} is locked. Unlock it under Site to change it.`;
  showMessage({ topic: 'zone', tone: 'info', text });
  return undefined;
}

/** The selected corner, or else the whole zone. */
export function deleteSelectedZone(): void {
  const { corner } = useSelection.getState();
  const found = unlockedSelected();
  if (!found) return;
  if (!corner) deleteZone(found.id);
  else if (replaceZone(found.id, withoutCorner(found.zone, corner))) selectZone(found.id);
}

/** As a scene that holds only this zone, which any tab can paste. */
export function copySelectedZone(): boolean {
  const found = selected();
  if (!found) return false;
  const scene = currentScene();
  const { unit, origin, turningRadius } = scene;
  const alone = withZone(
    validateScene({ unit, origin, turningRadius, waypoints: [] }),
    found.id === 'boundary' ? found.id : 0,
    found.zone,
  );
  return copyText(JSON.stringify(validateScene(alone)), `${zoneLabel(scene, found.id)} is on the clipboard.`);
}

export function cutSelectedZone(): void {
  const found = unlockedSelected();
  if (found && copySelectedZone()) deleteZone(found.id);
}

export function duplicateSelectedZone(): void {
  const found = selected();
  if (found) duplicateZone(found.id);
}

/** Moves the selected corner, or else the whole zone. */
export function nudgeZone(by: Point): void {
  const { corner } = useSelection.getState();
  const found = unlockedSelected();
  if (!found) return;
  const { id, zone } = found;
  const at = corner && shifted(toPoint(ringsOf(zone)[corner.ring][corner.index]), by);
  replaceZone(id, corner && at ? withCornerAt(zone, corner, at) : shiftedZone(zone, by));
}

export function selectNextZone(step: 1 | -1): void {
  const scene = currentScene();
  const ids = zoneIds(scene).filter((id) => !isHidden(id));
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
