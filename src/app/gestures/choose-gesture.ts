import { hasZones } from '../../zones/zone.ts';
import { addWaypoint } from '../editing/commands.ts';
import { addCorner } from '../editing/outline-commands.ts';
import { currentResult } from '../solving/answer-store.ts';
import { type Target, usePointer } from '../state/pointer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { deselect, selectLeg, selectZone } from '../state/selection-store.ts';
import { drawnShape, drawsZones, useTool } from '../state/tool-store.ts';
import { aimingWaypoint } from './aiming-waypoint.ts';
import { TRANSFORMING } from './box-handles.ts';
import { type Gesture, type Pointer, placeOf } from './gesture.ts';
import { insertingWaypoint } from './inserting-waypoint.ts';
import { lentCanvas } from './lent-canvas.ts';
import { movingEdge } from './moving-edge.ts';
import { movingWaypoints } from './moving-waypoints.ts';
import { movingZone } from './moving-zone.ts';
import { panning } from './panning.ts';
import { selectingBox } from './selecting-box.ts';
import { drawingZone, insertingCorner, movingCorner, resizingCircle } from './shaping-zone.ts';
import { turningWedge } from './turning-wedge.ts';

/** A drag does what its target suggests, in any tool. A click does what the tool says. */
export function chooseGesture(target: Target, press: Pointer): Gesture {
  if (target.kind === 'box') return TRANSFORMING;
  if (lentCanvas.choose) return lentCanvas.choose(press);
  const { tool, outline } = useTool.getState();
  if (drawsZones(tool)) {
    const isDraggedOut = target.kind === 'empty' && drawnShape() !== 'polygon' && outline.length === 0;
    const gesture = isDraggedOut ? drawingZone(press) : gestureOn(target, { ...press, adds: false });
    return { ...gesture, click: () => addCorner(placeOf(press), press.pixel) };
  }
  const places = tool === 'waypoint' && !press.adds && placesOver(target);
  if (places && aimsAt(target)) return aimingWaypoint(press);
  const gesture = gestureOn(target, press);
  return places ? { ...gesture, click: () => addWaypoint(placeOf(press)) } : gesture;
}

/** Whether a click of the Waypoint tool places one here. Dots, and the handles that add things, keep their click. */
const placesOver = ({ kind }: Target): boolean => !['dot', 'insert', 'corner', 'side'].includes(kind);

/** Among zones a click gives no heading, so a drag does. A finger, which has no other way to pan with one hand, pans. */
const aimsAt = ({ kind }: Target): boolean =>
  (kind === 'empty' || kind === 'segment') && hasZones(currentScene()) && !usePointer.getState().isTouch;

function gestureOn(target: Target, press: Pointer): Gesture {
  const result = currentResult();
  if (target.kind === 'dot') return movingWaypoints(target.index, press);
  if (target.kind === 'wedge') return turningWedge(target.index, press);
  if (target.kind === 'edge') return movingEdge(target.index, target.side, press);
  if (target.kind === 'insert' && result) return insertingWaypoint(result, target.from);
  if (target.kind === 'corner') return movingCorner(target.zone, target.corner, press);
  if (target.kind === 'side') return insertingCorner(target.zone, target.corner, press);
  if (target.kind === 'radius') return resizingCircle(target.zone);
  if (target.kind === 'zone' && target.isGrip) return movingZone(target.zone, press);
  if (press.adds) return selectingBox(press, target.kind === 'zone' ? target.zone : undefined);
  if (target.kind === 'segment') return panning(press, () => selectLeg(target.from));
  if (target.kind === 'zone') return panning(press, () => selectZone(target.zone));
  return panning(press, deselect);
}
