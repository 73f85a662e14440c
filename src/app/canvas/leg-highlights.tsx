import type { Look } from '../../drawing/look.ts';
import { placedRoute } from '../../drawing/placed-route.ts';
import { Pen, type Shape } from '../../drawing/shapes.ts';
import { type PlacedSegment, tracePiece, turningCentre } from '../../drawing/trace-piece.ts';
import { toScreen } from '../../drawing/view.ts';
import { FULL_TURN } from '../../geometry/angles.ts';
import { middleOfLeg } from '../gestures/handles.ts';
import { currentResult, latestResult, useAnswer } from '../solving/answer-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { insertHandleShapes } from './handle-shapes.ts';
import { Shapes } from './shapes.tsx';
import { useLook } from './use-look.ts';

/** The hovered segment, the selected leg with its turning circles, and their handles for inserting. */
export function LegHighlights() {
  const result = useAnswer(latestResult);
  const isCurrent = useAnswer(currentResult) !== undefined;
  const selectedFrom = useSelection(({ legFrom }) => legFrom);
  const { target, isTouch, isDragging } = usePointer();
  const look = useLook();
  if (!result) return null;

  const { pieces, radius } = placedRoute(result);
  const selected =
    selectedFrom === null ? [] : pieces.filter(({ legIndex }) => result.legs[legIndex].from === selectedFrom);
  const isIdle = isCurrent && !isDragging;
  const hoveredFrom = 'from' in target ? target.from : null;
  const withHandles = isIdle
    ? result.legs.filter(({ from }) => from === selectedFrom || from === hoveredFrom)
    : [];
  const shapes = [
    ...selected.flatMap((piece) => turningCircleShapes(piece, radius, look)),
    ...glowShapes(selected, radius, look),
    ...(isIdle && target.kind === 'segment' ? glowShapes([target.piece], radius, look) : []),
    ...withHandles.flatMap((leg) => {
      const isActive = target.kind === 'insert' && target.from === leg.from;
      return insertHandleShapes(toScreen(look.view, middleOfLeg(leg, radius)), isActive, isTouch, look);
    }),
  ];
  return <Shapes shapes={shapes} />;
}

function glowShapes(pieces: PlacedSegment[], radius: number, { view, palette, sizes }: Look): Shape[] {
  const pen = new Pen();
  for (const piece of pieces) tracePiece(pen, piece, radius, view);
  return pen.shapes({ stroke: palette.selection, width: sizes.route + 7, opacity: 0.22 });
}

function turningCircleShapes(piece: PlacedSegment, radius: number, { view, palette }: Look): Shape[] {
  const { start, segment } = piece;
  if (segment.steer === 'straight') return [];
  const circle = new Pen();
  tracePiece(circle, { start, segment: { ...segment, length: FULL_TURN * radius } }, radius, view);
  const colour = palette[segment.steer];
  return [
    ...circle.shapes({ stroke: colour, width: 1, dash: [2, 4] }),
    ...new Pen().circle(toScreen(view, turningCentre(piece, radius)), 2).shapes({ fill: colour }),
  ];
}
