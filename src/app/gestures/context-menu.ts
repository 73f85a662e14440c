import { clamp } from '../../common/clamp.ts';
import { toScreen, toWorld } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { anchorOf } from '../editing/zone-edits.ts';
import { EMPTY, type Target, useContextMenu } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import {
  selectedWaypoints,
  selectedZones,
  selectWaypoints,
  selectZone,
  useSelection,
} from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { zoneOf } from '../state/zone-id.ts';
import { hitAnything } from './hit-test.ts';

/** A menu acts on the selection, so what it is opened on becomes that. */
export function openMenuAt(pixel: Point): void {
  const target = hitAnything(pixel);
  if ('index' in target && !selectedWaypoints().includes(target.index)) selectWaypoints([target.index]);
  const isAmongSeveral =
    target.kind === 'zone' && useSelection.getState().zone === null && selectedZones().includes(target.zone);
  if ('zone' in target && !isAmongSeveral)
    selectZone(target.zone, target.kind === 'corner' ? target.corner : null);
  open(target, pixel);
}

/** For the menu key, which has no place of its own. */
export function openMenuOnSelection(): void {
  const waypoints = selectedWaypoints();
  const id = selectedZones().at(0) ?? null;
  const [scene, view] = [currentScene(), currentView()];
  const zone = id === null ? undefined : zoneOf(scene, id);
  const openAt = (target: Target, point: Point): void => {
    const { x, y } = toScreen(view, point);
    open(target, { x: clamp(x, 0, view.width), y: clamp(y, 0, view.height) });
  };
  if (id !== null && zone) openAt({ kind: 'zone', zone: id, isGrip: false }, anchorOf(zone));
  else if (waypoints.length > 0) openAt({ kind: 'dot', index: waypoints[0] }, scene.waypoints[waypoints[0]]);
  else openAt(EMPTY, view);
}

function open(target: Target, pixel: Point): void {
  useContextMenu.setState({ menu: { target, pixel, point: toWorld(currentView(), pixel) } });
}
