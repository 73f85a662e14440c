import { wedgeOf } from '../../scene/scene.ts';
import { withChanged } from '../editing/list-edits.ts';
import { roundDeg } from '../editing/snapping.ts';
import { withEdgeTurned } from '../editing/wedge-edits.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectedWaypoints, selectWaypoints } from '../state/selection-store.ts';
import { type Gesture, type Pointer, windingAround } from './gesture.ts';

export function movingEdge(index: number, side: 1 | -1, press: Pointer): Gesture {
  const start = currentScene();
  const waypoint = start.waypoints[index];
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const edgeDeg = headingDeg + (side * fovDeg) / 2;
  const turnTo = windingAround(waypoint, press);
  return {
    drag(pointer) {
      if (!selectedWaypoints().includes(index)) selectWaypoints([index]);
      const turn = turnTo(pointer);
      const byDeg = pointer.snaps ? roundDeg(edgeDeg + turn, true) - edgeDeg : roundDeg(turn, false);
      showDraft(withChanged(start, [index], () => withEdgeTurned(waypoint, side, byDeg)));
    },
    click: () => selectWaypoints([index]),
  };
}
