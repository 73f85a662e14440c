import { placed, shifted, withChanged } from '../editing/list-edits.ts';
import { roundPoint } from '../editing/snapping.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectedWaypoints, selectWaypoints, toggleWaypoint } from '../state/selection-store.ts';
import { currentView, reveal } from '../state/view-store.ts';
import type { Gesture, Pointer } from './gesture.ts';
import { handleSizes } from './handles.ts';
import { dotsAt } from './hit-test.ts';

export function movingWaypoints(index: number, press: Pointer): Gesture {
  const start = currentScene();
  const grabbed = start.waypoints[index];
  return {
    drag({ point, shift }) {
      if (!selectedWaypoints().includes(index)) selectWaypoints([index]);
      const wanted = { x: grabbed.x + point.x - press.point.x, y: grabbed.y + point.y - press.point.y };
      const to = roundPoint(wanted, currentView(), shift);
      const by = { x: to.x - grabbed.x, y: to.y - grabbed.y };
      showDraft(
        withChanged(start, selectedWaypoints(), (each) =>
          each === grabbed ? placed(each, to) : shifted(each, by),
        ),
      );
    },
    click() {
      if (press.shift) return toggleWaypoint(index);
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
