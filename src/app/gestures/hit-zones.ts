import { overlap, zoneBox } from '../../drawing/trace-zone.ts';
import { distanceBetween, toWorld } from '../../drawing/view.ts';
import { crossingsAt, isDetailed, nearestSide } from '../../drawing/zone-shapes.ts';
import type { Point } from '../../geometry/path.ts';
import type { Zone } from '../../zones/zone.ts';
import { type Target, usePointer } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { ringsOf, type ZoneId, zoneIds, zoneOf } from '../state/zone-id.ts';
import { isHidden, isLocked } from '../state/zone-store.ts';
import { handleSizes } from './handles.ts';
import { type ZoneHandle, zoneHandles } from './zone-handles.ts';

const reach = (): number => handleSizes(usePointer.getState().isTouch).reach;

const canBePicked = (id: ZoneId): boolean => !isHidden(id) && !isLocked(id);

export function selectedZonesHandles(): ZoneHandle[] {
  const id = useSelection.getState().zone;
  const zone = id === null ? undefined : zoneOf(currentScene(), id);
  if (id === null || !zone || !canBePicked(id)) return [];
  return zoneHandles(id, zone, currentView(), usePointer.getState().isTouch);
}

/** The nearest, so that each can be reached on a zone that is small on screen. */
export function zoneHandleAt(pixel: Point): Target | undefined {
  const away = ({ at }: ZoneHandle): number => distanceBetween(pixel, at);
  return selectedZonesHandles()
    .filter((handle) => away(handle) <= reach())
    .sort((a, b) => away(a) - away(b))[0]?.target;
}

/** The zone whose edge is nearest, or else the topmost one that covers the pixel. Only an edge is a grip. */
export function zoneAt(pixel: Point): Target | undefined {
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
    if (!zone || !overlap(zoneBox(zone), around) || !canBePicked(id)) continue;
    const distance = distanceToEdge(zone, point);
    if (distance <= (nearest?.distance ?? within)) nearest = { id, distance };
    else if (id !== 'boundary' && covers(zone, point)) covering = id;
  }
  if (!nearest) return covering === undefined ? undefined : { kind: 'zone', zone: covering, isGrip: false };
  // A map has walls everywhere, so there a drag pans unless the wall was selected first.
  const isGrip = nearest.id === useSelection.getState().zone || !isDetailed(scene);
  return { kind: 'zone', zone: nearest.id, isGrip };
}

function distanceToEdge(zone: Zone, point: Point): number {
  if ('polygon' in zone) return nearestSide(ringsOf(zone), point).distance;
  return Math.abs(distanceBetween(point, zone.circle) - zone.circle.radius);
}

function covers(zone: Zone, point: Point): boolean {
  if ('circle' in zone) return distanceBetween(point, zone.circle) <= zone.circle.radius;
  return crossingsAt(ringsOf(zone), point.y).filter((x) => x < point.x).length % 2 === 1;
}
