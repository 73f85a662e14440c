import { toRadians, wrap } from '../geometry/angles.ts';
import { drive, type Point } from '../geometry/path.ts';
import type { Leg, Result } from '../result/result.ts';
import { toPose } from '../result/route-pieces.ts';
import type { Waypoint } from '../scene/scene.ts';
import { areSmall, ROOMY } from './crowding.ts';
import type { Look } from './look.ts';
import { piecesToDraw } from './placed-route.ts';
import { Pen, type Shape, toward } from './shapes.ts';
import { tracePiece } from './trace-piece.ts';
import { isInView, toScreen } from './view.ts';
import { isFree } from './wedge-shapes.ts';

/** A smaller jump is under a pixel wide. */
const LEAST_JUMP = toRadians(1);

/** The heading at which a leg ends, in radians. */
export function arrivalHeading(leg: Leg, radius: number): number {
  return leg.segments.reduce((pose, segment) => drive(pose, segment, radius), toPose(leg.start)).theta;
}

/** While another order may still be better, the band is no bound for the problem as asked. */
export function lowerBoundLabel({ relaxedLength, relaxedCost = relaxedLength, lowerBound }: Result): string {
  return `Lower-bound route${relaxedCost > lowerBound * (1 + 1e-9) ? ' for this order' : ''}`;
}

/** The band is opaque, so it never darkens where it crosses itself. */
export function bandShapes(result: Result, { view, palette, sizes, part }: Look): Shape[] {
  return piecesToDraw(result, 'relaxedPieces', part).flatMap((piece) => {
    const pen = new Pen();
    tracePiece(pen, piece, result.turningRadius, view);
    return pen.shapes({ stroke: palette.band, width: sizes.band });
  });
}

/** Where the lower-bound route arrives at one heading and leaves at another. In radians. */
export interface Jump {
  waypoint: number;
  at: Point;
  from: number;
  sweep: number;
}

export function headingJumps({ relaxedLegs: legs, turningRadius }: Result): Jump[] {
  return legs.flatMap((leaving, index) => {
    const arriving = legs[(index + legs.length - 1) % legs.length];
    if (arriving.to !== leaving.from) return [];
    const from = arrivalHeading(arriving, turningRadius);
    const sweep = wrap(toRadians(leaving.start.headingDeg) - from);
    return Math.abs(sweep) < LEAST_JUMP ? [] : [{ waypoint: leaving.from, at: leaving.start, from, sweep }];
  });
}

/** A bracket outside the wedge for each jump. */
export function jumpShapes(waypoints: readonly Waypoint[], result: Result, look: Look): Shape[] {
  const { view, palette, sizes, part } = look;
  if (areSmall(sizes) || result.order.length !== waypoints.length) return [];
  return headingJumps(result).flatMap(({ waypoint, at, from, sweep }) => {
    const centre = toScreen(view, at);
    if (!isInView(view, centre, sizes.wedge) || (part && !part(waypoint))) return [];
    const radius = isFree(waypoints[waypoint]) ? sizes.dot * 2.3 + 4 : sizes.wedge + 6;
    if (isFree(waypoints[waypoint]) && (sizes !== ROOMY || Math.abs(sweep) * radius < 4)) return [];
    return jumpBracket(centre, radius, from, sweep).shapes({ stroke: palette.jump, width: 1.75 });
  });
}

export function jumpBracket(centre: Point, radius: number, from: number, sweep: number): Pen {
  const pen = new Pen().arc({ centre, radius, from, sweep });
  for (const end of [from, from + sweep])
    pen.line(toward(centre, end, radius - 3), toward(centre, end, radius + 3));
  return pen;
}
