import type { Result } from '../solver/result.ts';
import { CROWDED, FreeSpace, ROOMY } from './crowding.ts';
import type { Palette } from './palette.ts';
import { placedRoute } from './placed-route.ts';
import { cuspStyle, segmentStyle } from './route-shapes.ts';
import { Pen, type Shape } from './shapes.ts';

export const STRIP = { height: 44, inset: 12, routeY: 29 };

/** The route unrolled by distance. Marks that would touch are left out. */
export function stripShapes(result: Result, width: number, palette: Palette): Shape[] {
  if (result.length === 0) return [];
  const pencils = { palette, sizes: { ...ROOMY, route: 4 } };
  const at = (distance: number, y = STRIP.routeY) => ({
    x: STRIP.inset + (distance / result.length) * (width - 2 * STRIP.inset),
    y,
  });
  const { pieces } = placedRoute(result);
  const shapes: Shape[] = [];

  let drawnTo = 0;
  for (const { segment, distance } of pieces) {
    const end = at(distance + segment.length);
    if (end.x - at(drawnTo).x < 1) continue;
    shapes.push(...new Pen().line(at(drawnTo), end).shapes(segmentStyle(segment, pencils)));
    drawnTo = distance + segment.length;
  }

  const numberSpace = new FreeSpace(4);
  let distance = 0;
  for (let place = 0; place <= result.legs.length; place++) {
    const text = String((place % result.order.length) + 1);
    if (numberSpace.claim(at(distance), 7 * text.length ** 1.5)) {
      const tick = new Pen().line(at(distance, STRIP.routeY - 10), at(distance, STRIP.routeY + 6));
      shapes.push(...tick.shapes({ stroke: palette.ink, width: 1.25 }));
      shapes.push({
        kind: 'text',
        at: at(distance, 10),
        text,
        size: 11,
        fill: palette.mutedInk,
        anchor: 'middle',
      });
    }
    distance += result.legs[place]?.length ?? 0;
  }

  const cuspSpace = new FreeSpace(4);
  const reach = result.cusps.length > 40 ? CROWDED.cusp : ROOMY.cusp;
  for (const piece of pieces) {
    if (piece.startsAtCusp && cuspSpace.claim(at(piece.distance), reach)) {
      shapes.push(...new Pen().diamond(at(piece.distance), reach).shapes(cuspStyle(pencils)));
    }
  }
  return shapes;
}
