import { cornersOfBox, zoneBox } from '../../drawing/trace-zone.ts';
import { toScreen } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { select, toggleZone, useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import { type ZoneId, zoneIds, zoneOf } from '../state/zone-id.ts';
import { isLocked } from '../state/zone-locks.ts';
import type { Gesture, Pointer } from './gesture.ts';

const isBetween = (value: number, a: number, b: number): boolean =>
  Math.min(a, b) <= value && value <= Math.max(a, b);

/** Adds the waypoints in a box to the selection, and the zones that lie wholly in it. `pressed` is the zone under the press. */
export function selectingBox(press: Pointer, pressed?: ZoneId): Gesture {
  const scene = currentScene();
  const { waypoints, isDeliberate, zones } = useSelection.getState();
  return {
    drag({ pixel, point }) {
      const isInside = ({ x, y }: Point): boolean =>
        isBetween(x, press.point.x, point.x) && isBetween(y, press.point.y, point.y);
      const indices = [...scene.waypoints.keys()].filter((index) => isInside(scene.waypoints[index]));
      const ids = zoneIds(scene).filter((id) => {
        const zone = zoneOf(scene, id);
        return zone && !isLocked(id) && cornersOfBox(zoneBox(zone)).every(isInside);
      });
      select(
        [...new Set([...(isDeliberate ? waypoints : []), ...indices])],
        [...new Set([...zones, ...ids])],
      );
      usePointer.setState({ marquee: [toScreen(currentView(), press.point), pixel] });
    },
    // A Shift-click that misses must not cost the selection.
    click: () => pressed !== undefined && toggleZone(pressed),
  };
}
