import type { Look } from '../../../drawing/look.ts';
import { piecesToDraw } from '../../../drawing/placed-route.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { type PlacedSegment, tracePiece, turningCentre } from '../../../drawing/trace-piece.ts';
import { toScreen } from '../../../drawing/view.ts';
import { FULL_TURN } from '../../../geometry/angles.ts';
import { currentResult, latestResult, useAnswer } from '../../solving/answer-store.ts';
import { usePointer } from '../../state/pointer-store.ts';
import { useSelection } from '../../state/selection-store.ts';

/** The hovered segment, and the selected leg with the turning circles of its arcs at full lock. */
export function legHighlights(look: Look): Shape[] {
  const result = latestResult(useAnswer.getState());
  if (!result) return [];
  const { legFrom } = useSelection.getState();
  const { target, isDragging } = usePointer.getState();
  const radius = result.turningRadius;
  const leg = legFrom === null ? undefined : result.legs.find(({ from }) => from === legFrom);
  const pieces = leg ? piecesToDraw(result, 'pieces', (from) => from === legFrom) : [];
  const isIdle = currentResult() !== undefined && !isDragging;
  return [
    ...pieces.flatMap((piece) => turningCircleShapes(piece, radius, look)),
    ...glowShapes(pieces, radius, look),
    ...(isIdle && target.kind === 'segment' ? glowShapes([target.piece], radius, look) : []),
  ];
}

function glowShapes(pieces: PlacedSegment[], radius: number, { view, palette, sizes }: Look): Shape[] {
  const pen = new Pen();
  for (const piece of pieces) tracePiece(pen, piece, radius, view);
  return pen.shapes({ stroke: palette.selection, width: sizes.route + 7, opacity: 0.22 });
}

function turningCircleShapes(piece: PlacedSegment, radius: number, { view, palette }: Look): Shape[] {
  const { start, segment } = piece;
  if (segment.steer === 'straight' || segment.curvature) return [];
  const circle = new Pen();
  tracePiece(circle, { start, segment: { ...segment, length: FULL_TURN * radius } }, radius, view);
  const colour = palette[segment.steer];
  return [
    ...circle.shapes({ stroke: colour, width: 1, dash: [2, 4] }),
    ...new Pen().circle(toScreen(view, turningCentre(piece, radius)), 2).shapes({ fill: colour }),
  ];
}
