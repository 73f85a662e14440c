import { ROOMY } from '../../../drawing/crowding.ts';
import type { Look } from '../../../drawing/look.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { toScreen } from '../../../drawing/view.ts';
import { oneDot } from '../../../drawing/waypoint-shapes.ts';
import { isFree, oneWedge, oneWedgesSectors } from '../../../drawing/wedge-shapes.ts';
import { waypointsWithHandles } from '../../gestures/hit-test.ts';
import { useAnswer } from '../../solving/answer-store.ts';
import { hoveredWaypoint, usePointer } from '../../state/pointer-store.ts';
import { usePreferences } from '../../state/preferences-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { selectedWaypoints } from '../../state/selection-store.ts';
import { marqueeShapes, readoutShapes, ringShapes } from './handle-shapes.ts';

/** The waypoints that are drawn again above the handles. */
function raised(): Set<number> {
  const hovered = hoveredWaypoint(usePointer.getState());
  const isThere = hovered !== null && hovered < currentScene().waypoints.length;
  return new Set([...waypointsWithHandles(), ...(isThere ? [hovered] : [])]);
}

/** What lies beneath the handles: the selection's rings, and a free waypoint's circle of headings. */
export function selectionShapes(look: Look): Shape[] {
  const { waypoints } = currentScene();
  const onTop = raised();
  return [
    ...selectedWaypoints().flatMap((index) =>
      onTop.has(index) ? [] : ringShapes(waypoints[index], 1, look),
    ),
    ...waypointsWithHandles().flatMap((index) =>
      isFree(waypoints[index]) ? discShapes(index, { ...look, sizes: ROOMY }) : [],
    ),
  ];
}

/** What lies above the handles: their own dots, the faults, and what a drag has come to. */
export function waypointHighlights(look: Look): Shape[] {
  const { waypoints } = currentScene();
  const selected = selectedWaypoints();
  const pointer = usePointer.getState();
  const { target, isTouch, isDragging, marquee } = pointer;
  const hovered = hoveredWaypoint(pointer);
  const hoveredOne = hovered === null ? undefined : waypoints.at(hovered);
  const roomy = { ...look, sizes: ROOMY };
  return [
    // Drawn again and at full size, a waypoint comes to the top of a stack or a crowd.
    ...[...raised()].flatMap((index) => [
      ...oneDot(toScreen(look.view, waypoints[index]), index + 1, roomy),
      ...ringShapes(waypoints[index], selected.includes(index) ? 1 : 0.4, roomy),
    ]),
    ...faultShapes(look),
    ...(hoveredOne && (isDragging || target.kind === 'edge')
      ? readoutShapes(hoveredOne, target, isTouch, look)
      : []),
    ...(marquee ? marqueeShapes(marquee, look) : []),
  ];
}

/** A free waypoint shows its circle of headings only while it is selected. */
function discShapes(index: number, look: Look): Shape[] {
  const waypoint = currentScene().waypoints[index];
  const centre = toScreen(look.view, waypoint);
  const sectors = useAnswer.getState().answer?.detail.sectors[index];
  const showsSectors = sectors && usePreferences.getState().layers.sectors;
  return [
    ...oneWedge(waypoint, centre, look),
    ...(showsSectors ? oneWedgesSectors(sectors, centre, look) : []),
  ];
}

/** A red ring around each waypoint that leaves the scene with no route. */
function faultShapes({ view, palette }: Look): Shape[] {
  const pen = new Pen();
  for (const index of useAnswer.getState().noRoute?.waypoints ?? []) {
    const waypoint = currentScene().waypoints.at(index);
    if (waypoint) pen.circle(toScreen(view, waypoint), ROOMY.dot + 8);
  }
  return [
    ...pen.shapes({ fill: palette.violation, opacity: 0.15 }),
    ...pen.shapes({ stroke: palette.violation, width: 2.5 }),
  ];
}
