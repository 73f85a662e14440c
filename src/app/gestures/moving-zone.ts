import { roundPoint } from '../editing/snapping.ts';
import { anchorOf, shiftedZone, withZone } from '../editing/zone-edits.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectZone, useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { type ZoneId, zoneOf } from '../state/zone-id.ts';
import { carried, type Gesture, type Pointer } from './gesture.ts';

export function movingZone(id: ZoneId, press: Pointer): Gesture {
  const start = currentScene();
  const zone = zoneOf(start, id);
  return {
    drag(pointer) {
      if (!zone) return;
      const { zone: selected, corner } = useSelection.getState();
      if (selected !== id || corner) selectZone(id);
      const from = anchorOf(zone);
      const to = roundPoint(carried(from, press, pointer), currentView(), pointer.snaps);
      showDraft(withZone(start, id, shiftedZone(zone, { x: to.x - from.x, y: to.y - from.y })));
    },
    click: () => selectZone(id),
  };
}
