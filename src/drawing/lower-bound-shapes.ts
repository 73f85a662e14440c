import { toRadians, wrap } from '../geometry/angles.ts';
import { drive, type Point } from '../geometry/path.ts';
import type { Leg, Result } from '../result/result.ts';
import { toPose } from '../result/route-pieces.ts';
import { PACKED } from './crowding.ts';
import type { Look } from './look.ts';
import { placedRoute } from './placed-route.ts';
import { Pen, type Shape, toward } from './shapes.ts';
import { tracePiece } from './trace-piece.ts';
import { isInView, toScreen } from './view.ts';

/** A smaller jump is under a pixel wide. */
const LEAST_JUMP = toRadians(1);

/** The heading at which a leg ends, in radians. */
export function arrivalHeading(leg: Leg, radius: number): number {
  return leg.segments.reduce((pose, segment) => drive(pose, segment, radius), toPose(leg.start)).theta;
}

/** While another order may still be better, the band is no bound for the problem as asked. */
export function lowerBoundLabel({ relaxedLength, lowerBound }: Result): string {
  return relaxedLength > lowerBound * (1 + 1e-9) ? 'Lower-bound route for this order' : 'Lower-bound route';
}

/** The band is opaque, so it does not darken where it crosses itself. */
export function bandShapes(result: Result, { view, palette, sizes }: Look): Shape[] {
  const { relaxedPieces, radius } = placedRoute(result);
  return relaxedPieces.flatMap((piece) => {
    const pen = new Pen();
    tracePiece(pen, piece, radius, view);
    return pen.shapes({ stroke: palette.band, width: sizes.band });
  });
}

/** A bracket outside the wedge, from the heading that the band arrives at to the one that it leaves at. */
export function jumpShapes({ relaxedLegs: legs, turningRadius }: Result, look: Look): Shape[] {
  const { view, palette, sizes } = look;
  if (sizes === PACKED) return [];
  return legs.flatMap((leaving, index) => {
    const arriving = legs[(index + legs.length - 1) % legs.length];
    const centre = toScreen(view, leaving.start);
    if (arriving.to !== leaving.from || !isInView(view, centre, sizes.wedge)) return [];
    const from = arrivalHeading(arriving, turningRadius);
    const sweep = wrap(toRadians(leaving.start.headingDeg) - from);
    if (Math.abs(sweep) < LEAST_JUMP) return [];
    return jumpBracket(centre, sizes.wedge + 6, from, sweep).shapes({ stroke: palette.jump, width: 1.75 });
  });
}

export function jumpBracket(centre: Point, radius: number, from: number, sweep: number): Pen {
  const pen = new Pen().arc({ centre, radius, from, sweep });
  for (const end of [from, from + sweep])
    pen.line(toward(centre, end, radius - 3), toward(centre, end, radius + 3));
  return pen;
}
