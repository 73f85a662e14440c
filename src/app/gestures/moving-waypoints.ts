import { placed, withChanged } from '../editing/list-edits.ts';
import { withSelectionShifted } from '../editing/selection-commands.ts';
import { roundPoint } from '../editing/snapping.ts';
import { areUnlocked } from '../editing/zone-commands.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import {
  selectedWaypoints,
  selectedZones,
  selectWaypoints,
  toggleWaypoint,
} from '../state/selection-store.ts';
import { useTool } from '../state/tool-store.ts';
import { currentView, reveal } from '../state/view-store.ts';
import { carried, type Gesture, type Pointer } from './gesture.ts';
import { handleSizes } from './handles.ts';
import { dotsAt } from './hit-test.ts';

export function movingWaypoints(index: number, press: Pointer): Gesture {
  const start = currentScene();
  const grabbed = start.waypoints[index];
  return {
    drag(pointer) {
      // A finger that picks several may wobble, and must not lose the others.
      const kept = useTool.getState().picksSeveral ? selectedWaypoints() : [];
      if (!selectedWaypoints().includes(index)) selectWaypoints([...kept, index]);
      const to = roundPoint(carried(grabbed, press, pointer), currentView(), pointer.snaps);
      if (!areUnlocked(selectedZones())) return;
      const moved = withSelectionShifted(start, { x: to.x - grabbed.x, y: to.y - grabbed.y });
      showDraft(withChanged(moved, [index], () => placed(grabbed, to)));
    },
    click() {
      if (press.adds) return toggleWaypoint(index);
      // Clicking again reaches the next waypoint of a stack.
      const stack = dotsAt(press.pixel);
      const isAgain = selectedWaypoints().join() === String(index);
      selectWaypoints([isAgain ? stack[(stack.indexOf(index) + 1) % stack.length] : index]);
      // On a small screen, its handles would often lie past the edge.
      const { turn, reach } = handleSizes(true);
      if (usePointer.getState().isTouch) reveal([grabbed], turn + reach);
    },
  };
}
