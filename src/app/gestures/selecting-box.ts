import { toScreen } from '../../drawing/view.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectedWaypoints, selectWaypoints } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import type { Gesture, Pointer } from './gesture.ts';

const isBetween = (value: number, a: number, b: number): boolean =>
  Math.min(a, b) <= value && value <= Math.max(a, b);

export function selectingBox(press: Pointer, alreadySelected = selectedWaypoints()): Gesture {
  return {
    drag({ pixel, point }) {
      const inside = currentScene().waypoints.flatMap(({ x, y }, index) =>
        isBetween(x, press.point.x, point.x) && isBetween(y, press.point.y, point.y) ? [index] : [],
      );
      selectWaypoints([...new Set([...alreadySelected, ...inside])]);
      usePointer.setState({ marquee: [toScreen(currentView(), press.point), pixel] });
    },
    // A Shift-click that misses its dot must not cost the selection.
    click() {},
  };
}
