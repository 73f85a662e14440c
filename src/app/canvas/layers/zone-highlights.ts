import type { Look } from '../../../drawing/look.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { traceZone, zoneBox } from '../../../drawing/trace-zone.ts';
import { toScreen } from '../../../drawing/view.ts';
import type { Zone } from '../../../zones/zone.ts';
import { rectangleOf } from '../../editing/boxes.ts';
import { describeZone } from '../../editing/describe-zone.ts';
import { closesOutline, spannedZone } from '../../editing/outline-commands.ts';
import { toPoint } from '../../editing/zone-edits.ts';
import { placeOf, pointerAt } from '../../gestures/gesture.ts';
import { handleSizes } from '../../gestures/handles.ts';
import { useMouse, usePointer } from '../../state/pointer-store.ts';
import { currentScene, useSceneStore } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { drawnShape, useTool } from '../../state/tool-store.ts';
import { ringsOf, type ZoneId, zoneOf } from '../../state/zone-id.ts';
import { readout } from './handle-shapes.ts';

/** The hovered zone, the selected ones, and the one that is being drawn. */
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
    ...useSelection.getState().zones.flatMap((id) => edgeOf(id, sketch ? 0.3 : 1)),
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

/** What a drag or a drawing has come to: a corner's place, or the zone's measures. */
export function zoneReadout(look: Look): Shape[] {
  const { isTouch, isDragging } = usePointer.getState();
  const scene = currentScene();
  const { radius, reach } = handleSizes(isTouch);
  const { zone: id, corner } = useSelection.getState();
  const vertex =
    isDragging && id !== null && corner && ringsOf(zoneOf(scene, id))[corner.ring]?.[corner.index];
  if (vertex) return [readout(vertex.join(', '), toScreen(look.view, toPoint(vertex)), 4 * radius, look)];
  const zone = zoneBeingSized();
  if (!zone || ('polygon' in zone && !rectangleOf(zone))) return [];
  const { left, right, bottom } = zoneBox(zone);
  const { x, y } = toScreen(look.view, { x: (left + right) / 2, y: bottom });
  // Under the zone, since the knob that turns it stands above.
  const at = { x, y: Math.min(y + 2 * reach, look.view.height - 2 * reach) };
  return [readout(describeZone(zone, scene.unit), at, 0, look)];
}

function zoneBeingSized(): Zone | undefined {
  const { target, sketch } = usePointer.getState();
  const { outline } = useTool.getState();
  const { pixel, shift } = useMouse.getState();
  if (sketch) return sketch.isRefused ? undefined : sketch.zone;
  if (outline.length > 0 && pixel && drawnShape() !== 'polygon')
    return spannedZone(outline[0], placeOf(pointerAt(pixel, shift)));
  const { draft } = useSceneStore.getState();
  const { zone: id } = useSelection.getState();
  return draft && id !== null && target.kind !== 'zone' ? zoneOf(draft, id) : undefined;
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
