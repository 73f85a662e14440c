import { formatLength } from '../../../common/format-number.ts';
import type { Look } from '../../../drawing/look.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { traceZone } from '../../../drawing/trace-zone.ts';
import { toScreen } from '../../../drawing/view.ts';
import type { Point } from '../../../geometry/path.ts';
import type { Zone } from '../../../zones/zone.ts';
import { closesOutline, spannedZone } from '../../editing/outline-commands.ts';
import { toPoint } from '../../editing/zone-edits.ts';
import { placeOf, pointerAt } from '../../gestures/gesture.ts';
import { handleSizes } from '../../gestures/handles.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { drawnShape, useTool } from '../../state/tool-store.ts';
import { ringsOf, type ZoneId, zoneOf } from '../../state/zone-id.ts';
import { readout } from './handle-shapes.ts';

/** The hovered zone, the selected one, and the one that is being drawn. */
export function zoneHighlights(look: Look): Shape[] {
  const { target, sketch, isDragging } = usePointer.getState();
  const { palette } = look;
  const edgeOf = (id: ZoneId | null, opacity: number): Shape[] => {
    const zone = id === null ? undefined : zoneOf(currentScene(), id);
    return zone ? outlineOf(zone, look).shapes({ stroke: palette.selection, width: 2, opacity }) : [];
  };
  const isOnEdge = target.kind === 'zone' && target.isGrip && !isDragging;
  return [
    ...edgeOf(isOnEdge ? target.zone : null, 0.55),
    ...edgeOf(useSelection.getState().zone, sketch ? 0.3 : 1),
    ...(sketch
      ? sketchShapes(sketch.zone, sketch.isRefused ? palette.violation : palette.selection, look)
      : []),
    ...outlineShapes(look),
  ];
}

function outlineOf(zone: Zone, { view }: Look): Pen {
  const pen = new Pen();
  traceZone(pen, zone, view, 10);
  return pen;
}

function sketchShapes(zone: Zone, colour: string, look: Look): Shape[] {
  const pen = outlineOf(zone, look);
  return [...pen.shapes({ fill: colour, opacity: 0.08 }), ...pen.shapes({ stroke: colour, width: 2 })];
}

/** What the drag of a corner or a radius has come to. */
export function zoneReadout(look: Look): Shape[] {
  const { target, sketch, isDragging, isTouch } = usePointer.getState();
  const scene = currentScene();
  const { zone: id, corner } = useSelection.getState();
  const zone = id !== null && isDragging && !sketch ? zoneOf(scene, id) : undefined;
  const above = (point: Point, text: string): Shape[] => [
    readout(text, toScreen(look.view, point), handleSizes(isTouch).radius * 4, look),
  ];
  if (zone && 'circle' in zone && target.kind === 'radius') {
    const { x, y, radius } = zone.circle;
    return above({ x: x + radius, y }, `Radius ${formatLength(radius, scene.unit)}`);
  }
  const vertex = corner && ringsOf(zone)[corner.ring]?.[corner.index];
  return vertex ? above(toPoint(vertex), vertex.join(', ')) : [];
}

/** The corners so far, and what a click at the mouse would make of them. */
function outlineShapes(look: Look): Shape[] {
  const { outline } = useTool.getState();
  if (outline.length === 0) return [];
  const { pixel, shift } = useMouse.getState();
  const { view, palette } = look;
  const closes = pixel !== null && closesOutline(pixel);
  const next = pixel && !closes ? [placeOf(pointerAt(pixel, shift))] : [];
  const pixels = [...outline, ...next].map((corner) => toScreen(view, corner));
  if (drawnShape() !== 'polygon')
    return next.flatMap((to) => sketchShapes(spannedZone(outline[0], to), palette.selection, look));
  return [
    ...new Pen().ring(pixels).shapes({ fill: palette.selection, opacity: 0.08 }),
    ...new Pen().through(pixels).shapes({ stroke: palette.selection, width: 2 }),
    ...new Pen()
      .line(pixels[pixels.length - 1], pixels[0])
      .shapes({ stroke: palette.selection, width: 1, dash: [3, 4] }),
  ];
}
