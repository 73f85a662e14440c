import { faultOf } from '../../scene/zone-faults.ts';
import type { Zone } from '../../zones/zone.ts';
import { drawnZoneId, spannedZone } from '../editing/outline-commands.ts';
import { roundPoint } from '../editing/snapping.ts';
import { replaceZone } from '../editing/zone-commands.ts';
import { circleThrough, toPoint, withCornerAt, withCornerInserted, withZone } from '../editing/zone-edits.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectZone } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { type Corner, ringsOf, type ZoneId, zoneOf } from '../state/zone-id.ts';
import { carried, type Gesture, type Pointer, placeOf } from './gesture.ts';

interface Shaping {
  id: ZoneId;
  corner?: Corner;
  zoneAt: (pointer: Pointer) => Zone;
  /** False keeps the zone out of the scene until it is dropped. */
  isLive?: boolean;
}

/** While the outline is no zone, as when it crosses itself, it is only sketched. Dropped so, it is refused. */
function shaping({ id, corner, zoneAt, isLive = true }: Shaping): Gesture {
  const start = currentScene();
  let zone: Zone | undefined;
  return {
    drag(pointer) {
      zone = zoneAt(pointer);
      const isRefused = faultOf(zone) !== undefined || (isLive && !showDraft(withZone(start, id, zone)));
      usePointer.setState({ sketch: isRefused || !isLive ? { zone, isRefused } : null });
      if (isLive && !isRefused) selectZone(id, corner);
    },
    drop() {
      if (zone && replaceZone(id, zone)) selectZone(id, corner);
    },
    click: () => selectZone(id, corner),
  };
}

/** The zone that a handle belongs to. */
const grabbed = (id: ZoneId): Zone => zoneOf(currentScene(), id) ?? { polygon: [] };

export function movingCorner(id: ZoneId, corner: Corner, press: Pointer): Gesture {
  const zone = grabbed(id);
  const from = toPoint(ringsOf(zone)[corner.ring][corner.index]);
  const zoneAt = (pointer: Pointer): Zone =>
    withCornerAt(zone, corner, roundPoint(carried(from, press, pointer), currentView(), pointer.snaps));
  return shaping({ id, corner, zoneAt });
}

/** `corner` is the place that the new one takes. */
export function insertingCorner(id: ZoneId, corner: Corner, press: Pointer): Gesture {
  const zone = grabbed(id);
  const zoneAt = (pointer: Pointer): Zone => withCornerInserted(zone, corner, placeOf(pointer));
  return {
    ...shaping({ id, corner, zoneAt }),
    click() {
      if (replaceZone(id, zoneAt(press))) selectZone(id, corner);
    },
  };
}

export function resizingCircle(id: ZoneId): Gesture {
  const zone = grabbed(id);
  const zoneAt = ({ point, snaps }: Pointer): Zone =>
    'circle' in zone ? { ...zone, ...circleThrough(zone.circle, point, currentView(), snaps) } : zone;
  return shaping({ id, zoneAt });
}

/** A rectangle from corner to corner, or a circle from its centre. */
export function drawingZone(press: Pointer): Gesture {
  const id = drawnZoneId();
  const zoneAt = (pointer: Pointer): Zone => spannedZone(placeOf(press), placeOf(pointer));
  // A boundary that is still growing would shut out the waypoints.
  return shaping({ id, zoneAt, isLive: id !== 'boundary' });
}
