import { addWaypoint } from '../editing/commands.ts';
import { roundPoint } from '../editing/snapping.ts';
import { currentResult } from '../solving/answer-store.ts';
import type { Target } from '../state/pointer-store.ts';
import { deselect, selectLeg, useSelection } from '../state/selection-store.ts';
import { currentView } from '../state/view-store.ts';
import type { Gesture, Pointer } from './gesture.ts';
import { insertingWaypoint } from './inserting-waypoint.ts';
import { movingEdge } from './moving-edge.ts';
import { movingWaypoints } from './moving-waypoints.ts';
import { panning } from './panning.ts';
import { selectingBox } from './selecting-box.ts';
import { turningWedge } from './turning-wedge.ts';

export function chooseGesture(target: Target, press: Pointer): Gesture {
  const { waypoints, isDeliberate, legFrom } = useSelection.getState();
  const result = currentResult();
  if (target.kind === 'dot') return movingWaypoints(target.index, press);
  if (target.kind === 'wedge') return turningWedge(target.index, press);
  if (target.kind === 'edge') return movingEdge(target.index, target.side, press);
  if (target.kind === 'insert' && result) return insertingWaypoint(result, target.from);
  if (press.shift) return selectingBox(press, isDeliberate ? waypoints : []);
  if (target.kind === 'segment') return panning(press, () => selectLeg(target.from));
  if (isDeliberate || legFrom !== null) return panning(press, deselect);
  return panning(press, () => addWaypoint(roundPoint(press.point, currentView())));
}
