import { formatLength } from '../../../common/format-number.ts';
import type { Look } from '../../../drawing/look.ts';
import { Pen, type Shape, toward } from '../../../drawing/shapes.ts';
import { traceZone } from '../../../drawing/trace-zone.ts';
import { toScreen } from '../../../drawing/view.ts';
import { QUARTER_TURN } from '../../../geometry/angles.ts';
import type { Zone } from '../../../zones/zone.ts';
import { closesOutline, spannedZone } from '../../editing/outline-commands.ts';
import { placeOf, pointerAt } from '../../gestures/gesture.ts';
import { handleSizes } from '../../gestures/handles.ts';
import { selectedZonesHandles } from '../../gestures/hit-zones.ts';
import type { ZoneHandle } from '../../gestures/zone-handles.ts';
import { isSameTarget, useMouse, usePointer } from '../../state/pointer-store.ts';
import { currentScene } from '../../state/scene-store.ts';
import { useSelection } from '../../state/selection-store.ts';
import { drawnShape, useTool } from '../../state/tool-store.ts';
import { type ZoneId, zoneOf } from '../../state/zone-id.ts';
import { handleStyle, readout } from './handle-shapes.ts';

/** The hovered zone, the selected one with its handles, and the one that is being drawn. */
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
      : selectedZonesHandles().flatMap((handle) => handleShapes(handle, look))),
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

function handleShapes({ at, target }: ZoneHandle, look: Look): Shape[] {
  const { target: pointed, isTouch, isDragging } = usePointer.getState();
  const { zone: id, corner } = useSelection.getState();
  const { radius } = handleSizes(isTouch);
  const isSelected =
    corner !== null && id !== null && isSameTarget(target, { kind: 'corner', zone: id, corner });
  const isActive = isSelected || (isSameTarget(target, pointed) && !(isDragging && target.kind === 'side'));
  const style = handleStyle(isActive, look);
  if (target.kind === 'side')
    return new Pen().circle(at, radius * 0.65).shapes({ ...style, opacity: isActive ? 1 : 0.75 });
  if (target.kind === 'zone') {
    const arrows = new Pen();
    for (const angle of [0, 1, 2, 3].map((quarters) => quarters * QUARTER_TURN)) {
      const tip = toward(at, angle, radius * 0.5 + 4);
      arrows.line(at, tip).chevron(tip, angle, 2.5);
    }
    const stroke = isActive ? look.palette.paper : look.palette.selection;
    return [...new Pen().circle(at, radius + 5).shapes(style), ...arrows.shapes({ stroke, width: 1.1 })];
  }
  const text = isDragging && isActive ? valueOfHandle() : undefined;
  return [
    ...new Pen().circle(at, radius).shapes(style),
    ...(text ? [readout(text, at, radius * 4, look)] : []),
  ];
}

/** What the drag of a corner or a radius has come to. */
function valueOfHandle(): string | undefined {
  const scene = currentScene();
  const { zone: id, corner } = useSelection.getState();
  const zone = id === null ? undefined : zoneOf(scene, id);
  if (zone && 'circle' in zone) return `Radius ${formatLength(zone.circle.radius, scene.unit)}`;
  return zone && corner
    ? [zone.polygon, ...(zone.holes ?? [])][corner.ring][corner.index].join(', ')
    : undefined;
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
  const { radius } = handleSizes(usePointer.getState().isTouch);
  const body =
    drawnShape() === 'polygon'
      ? [
          ...new Pen().ring(pixels).shapes({ fill: palette.selection, opacity: 0.08 }),
          ...new Pen().through(pixels).shapes({ stroke: palette.selection, width: 2 }),
          ...new Pen()
            .line(pixels[pixels.length - 1], pixels[0])
            .shapes({ stroke: palette.selection, width: 1, dash: [3, 4] }),
        ]
      : next.flatMap((to) => sketchShapes(spannedZone(outline[0], to), palette.selection, look));
  const canClose = outline.length >= 3;
  return [
    ...body,
    ...pixels.slice(0, outline.length).flatMap((at, index) => {
      const isLatch = index === 0 && canClose;
      return new Pen()
        .circle(at, radius * (isLatch ? 1.4 : 0.8))
        .shapes(handleStyle(isLatch && closes, look));
    }),
  ];
}
