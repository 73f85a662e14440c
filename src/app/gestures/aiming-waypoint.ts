import { toDegrees } from '../../geometry/angles.ts';
import { wedgeOf } from '../../scene/scene.ts';
import { addWaypoint } from '../editing/commands.ts';
import { FIRST_FOV_DEG, withChanged, withInserted } from '../editing/list-edits.ts';
import { roundDeg } from '../editing/snapping.ts';
import { isFree, withWedge } from '../editing/wedge-edits.ts';
import { hover } from '../state/pointer-store.ts';
import { currentScene, showDraft } from '../state/scene-store.ts';
import { selectWaypoints } from '../state/selection-store.ts';
import { type Gesture, type Pointer, placeOf } from './gesture.ts';

/** Places a waypoint at the press, with a wedge that faces the pointer and is as wide as the last one. */
export function aimingWaypoint(press: Pointer): Gesture {
  const start = currentScene();
  const [index, at] = [start.waypoints.length, placeOf(press)];
  const last = start.waypoints.findLast((waypoint) => !isFree(waypoint));
  const fovDeg = last ? wedgeOf(last).fovDeg : FIRST_FOV_DEG;
  const added = withInserted(start, index, at);
  return {
    drag({ point, snaps }) {
      const headingDeg = roundDeg(toDegrees(Math.atan2(point.y - at.y, point.x - at.x)), snaps);
      const aimed = withChanged(added, [index], (waypoint) => withWedge(waypoint, { headingDeg, fovDeg }));
      if (!showDraft(aimed)) return;
      selectWaypoints([index], false);
      hover({ kind: 'wedge', index });
    },
    click: () => addWaypoint(at),
  };
}
