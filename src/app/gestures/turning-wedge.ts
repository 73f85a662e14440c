import { wedgeOf } from '../../scene/scene.ts';
import { withChanged } from '../editing/list-edits.ts';
import { roundDeg } from '../editing/snapping.ts';
import { withWedge } from '../editing/wedge-edits.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectedWaypoints, selectWaypoints, toggleWaypoint } from '../state/selection-store.ts';
import { type Gesture, type Pointer, windingAround } from './gesture.ts';

export function turningWedge(index: number, press: Pointer): Gesture {
  const start = currentScene();
  const waypoint = start.waypoints[index];
  const turnTo = windingAround(waypoint, press);
  return {
    drag(pointer) {
      if (!selectedWaypoints().includes(index)) selectWaypoints([index]);
      const headingDeg = roundDeg(wedgeOf(waypoint).headingDeg + turnTo(pointer), pointer.snaps);
      showDraft(withChanged(start, [index], () => withWedge(waypoint, { headingDeg })));
    },
    click: () => (press.adds ? toggleWaypoint(index) : selectWaypoints([index])),
  };
}
