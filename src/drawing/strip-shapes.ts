import type { Point } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import { FreeSpace, ROOMY } from './crowding.ts';
import { cuspStyle } from './cusp-shapes.ts';
import type { Palette } from './palette.ts';
import { placedRoute } from './placed-route.ts';
import { segmentStyle } from './route-shapes.ts';
import { Pen, type Shape, textWidth } from './shapes.ts';
import { roundStep } from './view.ts';

export const STRIP = { height: 44, inset: 12, routeY: 29 };

const NUMBER_SIZE = 11;
/** With fewer pixels than this for each, diamonds would hide the route. */
const ROOM_FOR_A_CUSP = 22;

/** The pixel for a distance along the route. */
type Ruler = (distance: number, y?: number) => Point;

/** The route unrolled by distance. Marks that would touch are left out. */
export function stripShapes(result: Result, width: number, palette: Palette): Shape[] {
  if (result.length === 0) return [];
  const span = Math.max(1, width - 2 * STRIP.inset);
  const at: Ruler = (distance, y = STRIP.routeY) => ({
    x: STRIP.inset + (distance / result.length) * span,
    y,
  });
  return [
    ...segmentMarks(result, at, palette),
    ...waypointMarks(result, span, at, palette),
    ...cuspTicks(result, span, at, palette),
  ];
}

function segmentMarks(result: Result, at: Ruler, palette: Palette): Shape[] {
  const pencils = { palette, sizes: { ...ROOMY, route: 3.5 } };
  let drawnTo = at(0);
  return placedRoute(result).pieces.flatMap(({ segment, distance }) => {
    const [start, end] = [drawnTo, at(distance + segment.length)];
    if (end.x - start.x < 1) return [];
    drawnTo = end;
    return new Pen().line(start, end).shapes(segmentStyle(segment, pencils));
  });
}

/** Every waypoint, or where they are many, those that are first, tenth, twentieth and so on in the route. */
function waypointMarks({ legs, order }: Result, span: number, at: Ruler, palette: Palette): Shape[] {
  const roomFor = (text: string): number => textWidth(text, NUMBER_SIZE) + 3;
  const step = roundStep(Math.max(1, (1.5 * legs.length * roomFor(String(order.length))) / span));
  const space = new FreeSpace(2);
  const shapes: Shape[] = [];
  for (let place = 0, distance = 0; place <= legs.length; distance += legs[place++]?.length ?? 0) {
    const turn = (place % order.length) + 1;
    const text = String(order[turn - 1] + 1);
    if ((turn > 1 && turn % step !== 0) || !space.claim(at(distance), roomFor(text))) continue;
    const tick = new Pen().line(at(distance, STRIP.routeY - 10), at(distance, STRIP.routeY + 6));
    shapes.push(...tick.shapes({ stroke: palette.ink, width: 1.25 }), {
      kind: 'text',
      at: at(distance, 10),
      text,
      size: NUMBER_SIZE,
      fill: palette.mutedInk,
      anchor: 'middle',
    });
  }
  return shapes;
}

/** On the route, or where they are many, small and below it. */
function cuspTicks(result: Result, span: number, at: Ruler, palette: Palette): Shape[] {
  const areMany = result.cusps.length * ROOM_FOR_A_CUSP > span;
  const [reach, y, style] = areMany
    ? [2, STRIP.routeY + 10, { fill: palette.mutedInk }]
    : [ROOMY.cusp, STRIP.routeY, cuspStyle({ palette, sizes: ROOMY })];
  const space = new FreeSpace(2);
  return placedRoute(result).pieces.flatMap(({ startsAtCusp, distance }) =>
    startsAtCusp && space.claim(at(distance), reach)
      ? new Pen().diamond(at(distance, y), reach).shapes(style)
      : [],
  );
}
