import { withSelectionShifted } from '../editing/selection-commands.ts';
import { roundPoint } from '../editing/snapping.ts';
import { areUnlocked } from '../editing/zone-commands.ts';
import { anchorOf } from '../editing/zone-edits.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectedZones, selectZone, toggleZone, useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { type ZoneId, zoneOf } from '../state/zone-id.ts';
import { carried, type Gesture, type Pointer } from './gesture.ts';

/** The rest of the selection goes along, if the zone is in it. */
export function movingZone(id: ZoneId, press: Pointer): Gesture {
  const start = currentScene();
  const zone = zoneOf(start, id);
  return {
    drag(pointer) {
      if (!selectedZones().includes(id) || useSelection.getState().corner) selectZone(id);
      if (!zone || !areUnlocked(selectedZones())) return;
      const from = anchorOf(zone);
      const to = roundPoint(carried(from, press, pointer), currentView(), pointer.snaps);
      showDraft(withSelectionShifted(start, { x: to.x - from.x, y: to.y - from.y }));
    },
    click: () => (press.adds ? toggleZone(id) : selectZone(id)),
  };
}
