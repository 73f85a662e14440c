import { drive, type Segment } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import type { Piece } from '../result/route-pieces.ts';
import { areSmall, FreeSpace, PACKED } from './crowding.ts';
import type { Look } from './look.ts';
import { piecesToDraw } from './placed-route.ts';
import { Pen, type Shape, type Style } from './shapes.ts';
import { tracePiece } from './trace-piece.ts';
import { isInView, toScreen } from './view.ts';

const CHEVRON_SPACING = 170;
const LEAST_CHEVRON_ROOM = 56;

export type Pencils = Pick<Look, 'palette' | 'sizes'>;

/** Steering is the hue, and the gear is the dash. */
export function segmentStyle({ steer, gear }: Omit<Segment, 'length'>, { palette, sizes }: Pencils): Style {
  const style = { stroke: palette[steer], width: sizes.route };
  return gear === 'forward' ? style : { ...style, dash: [1 + sizes.route * 1.4, 1 + sizes.route * 1.7] };
}

/** Each segment of the route, in the style that `styleOf` gives it. */
export function routeShapes(result: Result, look: Look, styleOf = segmentStyle): Shape[] {
  return piecesToDraw(result, 'pieces', look.part).flatMap((piece) => {
    const pen = new Pen();
    tracePiece(pen, piece, result.turningRadius, look.view);
    return pen.shapes(styleOf(piece.segment, look));
  });
}

/** They point the way of travel, which in reverse is not the way of the nose. */
export function chevronShapes(result: Result, { view, palette, sizes, part }: Look): Shape[] {
  if (sizes === PACKED) return [];
  const radius = result.turningRadius;
  const space = new FreeSpace(20);
  // Near a waypoint they would be mistaken for the arrow of its heading.
  for (const { start } of result.legs) {
    const centre = toScreen(view, start);
    if (isInView(view, centre)) space.block(centre, 1.5 * sizes.wedge, 1.5 * sizes.wedge);
  }
  return stretchesOf(piecesToDraw(result, 'pieces', part)).flatMap((pieces) => {
    const [{ start, distance }] = pieces;
    const length = pieces.reduce((sum, { segment }) => sum + segment.length, 0);
    const pixels = length * view.scale;
    if (
      pixels < LEAST_CHEVRON_ROOM * (areSmall(sizes) ? 0.75 : 1) ||
      !isInView(view, toScreen(view, start), pixels)
    )
      return [];
    const count = Math.min(200, Math.ceil(pixels / CHEVRON_SPACING));
    const pens = new Map<Segment['steer'], Pen>();
    for (let i = 0; i < count; i++) {
      const along = (length * (i + 0.5)) / count;
      const piece = pieces.findLast((other) => other.distance - distance <= along) ?? pieces[0];
      const { steer, gear } = piece.segment;
      const pose = drive(piece.start, piece.segment, radius, along - (piece.distance - distance));
      const tip = toScreen(view, pose);
      const travel = pose.theta + (gear === 'forward' ? 0 : Math.PI);
      if (isInView(view, tip) && space.claim(tip, 8, 8))
        pens.set(steer, (pens.get(steer) ?? new Pen()).chevron(tip, travel, 2 + 2 * sizes.route));
    }
    return [...pens].flatMap(([steer, pen]) =>
      pen.shapes({ stroke: palette[steer], width: sizes.route * 0.8 }),
    );
  });
}

/** Each piece alone, but a curve with those that it runs into: a smooth turn is many pieces, each too short to mark. */
function stretchesOf(pieces: Piece[]): Piece[][] {
  const stretches: Piece[][] = [];
  pieces.forEach((piece, index) => {
    const last = pieces[index - 1];
    const runsOn = last?.legIndex === piece.legIndex && !piece.startsAtCusp;
    if (runsOn && (last.segment.curvature || piece.segment.curvature))
      stretches[stretches.length - 1].push(piece);
    else stretches.push([piece]);
  });
  return stretches;
}
