import type { Point } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import type { Piece } from '../result/route-pieces.ts';
import { areSmall } from './crowding.ts';
import type { Look } from './look.ts';
import { piecesToDraw, poseOnLeg } from './placed-route.ts';
import type { Pencils } from './route-shapes.ts';
import { Pen, type Shape, type Style } from './shapes.ts';
import { distanceBetween, isInView, toScreen } from './view.ts';

export interface CuspMark {
  /** The segment that the car drives next. */
  piece: Piece;
  at: Point;
  /** From the diamond's middle to its corners. */
  reach: number;
  isAroundDot: boolean;
}

export function cuspStyle({ palette, sizes }: Pencils): Style {
  const outline = areSmall(sizes)
    ? { stroke: palette.mutedInk, width: 0.75 }
    : { stroke: palette.ink, width: 1.6 };
  return { fill: palette.paper, ...outline };
}

/** The cusps in view. One that a waypoint's dot would hide goes around that dot. */
export function cuspMarks(result: Result, { view, sizes, part }: Omit<Look, 'palette'>): CuspMark[] {
  const { legs } = result;
  return piecesToDraw(result, 'pieces', part).flatMap((piece): CuspMark[] => {
    if (!piece.startsAtCusp) return [];
    const at = toScreen(view, piece.start);
    if (!isInView(view, at, 20)) return [];
    const dot = [legs[piece.legIndex].start, endOfLeg(result, piece.legIndex)]
      .map((end) => toScreen(view, end))
      .find((end) => distanceBetween(end, at) <= sizes.dot);
    return [
      { piece, at: dot ?? at, reach: dot ? sizes.dot * 1.8 : sizes.cusp, isAroundDot: dot !== undefined },
    ];
  });
}

function endOfLeg({ legs, turningRadius }: Result, legIndex: number): Point {
  return legs.at(legIndex + 1)?.start ?? poseOnLeg(legs[legIndex], turningRadius, legs[legIndex].length);
}

export function cuspShapes(result: Result, look: Look): Shape[] {
  return cuspMarks(result, look).flatMap(({ at, reach }) =>
    new Pen().diamond(at, reach).shapes(cuspStyle(look)),
  );
}
