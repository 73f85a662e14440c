import { clamp } from '../../common/clamp.ts';
import type { Look } from '../../drawing/look.ts';
import { headingJumps, type Jump, jumpBracket } from '../../drawing/lower-bound-shapes.ts';
import { piecesToDraw } from '../../drawing/placed-route.ts';
import { Pen, type Shape, toward } from '../../drawing/shapes.ts';
import { tracePiece } from '../../drawing/trace-piece.ts';
import { toScreen } from '../../drawing/view.ts';
import { dotShapes } from '../../drawing/waypoint-shapes.ts';
import { toDegrees } from '../../geometry/angles.ts';
import type { Result } from '../../result/result.ts';
import { currentResult } from '../solving/answer-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { useTour } from '../state/tour-store.ts';

export function largestJump(result: Result): Jump | undefined {
  return headingJumps(result).sort((a, b) => Math.abs(b.sweep) - Math.abs(a.sweep))[0];
}

export const degreesOf = ({ sweep }: Jump): string => `${Math.round(Math.abs(toDegrees(sweep)))}°`;

/** During the tour, the lower-bound route is a line of its own, and its worst cheat is pointed out. */
export function tourShapes(look: Look): Shape[] {
  const result = useTour.getState().isOn ? currentResult() : undefined;
  if (!result) return [];
  const pen = new Pen();
  for (const piece of piecesToDraw(result, 'relaxedPieces', undefined)) {
    tracePiece(pen, piece, result.turningRadius, look.view);
  }
  const jump = largestJump(result);
  return [
    ...pen.shapes({ stroke: look.palette.jump, width: 1.5 }),
    ...dotShapes(currentScene().waypoints, look),
    ...(jump ? calloutShapes(jump, look) : []),
  ];
}

function calloutShapes(jump: Jump, { view, palette, sizes }: Look): Shape[] {
  const centre = toScreen(view, jump.at);
  const radius = Math.max(sizes.wedge, 20) + 6;
  const middle = jump.from + jump.sweep / 2;
  const { x, y } = toward(centre, middle, radius + 14);
  const at = { x: clamp(x + 32 * Math.cos(middle), 42, view.width - 42), y };
  return [
    ...jumpBracket(centre, radius, jump.from, jump.sweep).shapes({ stroke: palette.jump, width: 3.5 }),
    {
      kind: 'text',
      at,
      text: `Jumps ${degreesOf(jump)}`,
      size: 13,
      bold: true,
      fill: palette.jump,
      halo: palette.paper,
      anchor: 'middle',
    },
  ];
}
