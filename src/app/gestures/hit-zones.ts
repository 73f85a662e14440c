import { overlap, zoneBox } from '../../drawing/trace-zone.ts';
import { distanceBetween, toWorld } from '../../drawing/view.ts';
import { crossingsAt, isDetailed, nearestSide } from '../../drawing/zone-shapes.ts';
import type { Point } from '../../geometry/path.ts';
import type { Zone } from '../../zones/zone.ts';
import { rectangleOf } from '../editing/boxes.ts';
import { type Target, usePointer } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { ringsOf, type ZoneId, zoneIds, zoneOf } from '../state/zone-id.ts';
import { isLocked } from '../state/zone-locks.ts';
import { handleSizes } from './handles.ts';
import { type ZoneHandle, zoneHandles } from './zone-handles.ts';

const reach = (): number => handleSizes(usePointer.getState().isTouch).reach;

export function selectedZonesHandles(): ZoneHandle[] {
  const { zone: id, corner } = useSelection.getState();
  const zone = id === null ? undefined : zoneOf(currentScene(), id);
  if (id === null || !zone || isLocked(id)) return [];
  // A rectangle's corners resize it, until one is picked to be moved alone.
  if (!corner && rectangleOf(zone)) return [];
  return zoneHandles(id, zone, currentView(), usePointer.getState().isTouch);
}

/** The nearest, so that each can be reached on a zone that is small on screen. */
export function zoneHandleAt(pixel: Point): Target | undefined {
  const away = ({ at }: ZoneHandle): number => distanceBetween(pixel, at);
  return selectedZonesHandles()
    .filter((handle) => away(handle) <= reach())
    .sort((a, b) => away(a) - away(b))[0]?.target;
}

/** The zone whose edge is nearest, or else the topmost one that covers the pixel. A selected one comes before all. */
export function zoneAt(pixel: Point): Extract<Target, { kind: 'zone' }> | undefined {
  const selected = new Set(useSelection.getState().zones);
  const scene = currentScene();
  const view = currentView();
  const point = toWorld(view, pixel);
  const within = (0.7 * reach()) / view.scale;
  const around = {
    left: point.x - within,
    right: point.x + within,
    bottom: point.y - within,
    top: point.y + within,
  };
  let nearest: { id: ZoneId; distance: number } | undefined;
  let covering: ZoneId | undefined;
  for (const id of zoneIds(scene)) {
    const zone = zoneOf(scene, id);
    if (!zone || !overlap(zoneBox(zone), around) || isLocked(id)) continue;
    const distance = distanceToEdge(zone, point);
    // The inside of the boundary is where the route is.
    const isInside = id !== 'boundary' && covers(zone, point);
    if (selected.has(id) && (isInside || distance <= within)) return { kind: 'zone', zone: id, isGrip: true };
    if (distance <= (nearest?.distance ?? within)) nearest = { id, distance };
    else if (isInside) covering = id;
  }
  if (!nearest) return covering === undefined ? undefined : { kind: 'zone', zone: covering, isGrip: false };
  // A map has walls everywhere, so there a drag pans unless the wall was selected first.
  return { kind: 'zone', zone: nearest.id, isGrip: !isDetailed(scene) };
}

function distanceToEdge(zone: Zone, point: Point): number {
  if ('polygon' in zone) return nearestSide(ringsOf(zone), point).distance;
  return Math.abs(distanceBetween(point, zone.circle) - zone.circle.radius);
}

function covers(zone: Zone, point: Point): boolean {
  if ('circle' in zone) return distanceBetween(point, zone.circle) <= zone.circle.radius;
  return crossingsAt(ringsOf(zone), point.y).filter((x) => x < point.x).length % 2 === 1;
}
