import { clamp } from '../../../common/clamp.ts';
import { formatNumber } from '../../../common/format-number.ts';
import type { Look } from '../../../drawing/look.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { isInView, toScreen } from '../../../drawing/view.ts';
import type { Point } from '../../../geometry/path.ts';
import { type Waypoint, wedgeOf } from '../../../scene/scene.ts';
import { handleSizes } from '../../gestures/handles.ts';
import type { Target } from '../../state/pointer-store.ts';

export function ringShapes(waypoint: Point, opacity: number, { view, palette, sizes }: Look): Shape[] {
  const centre = toScreen(view, waypoint);
  if (!isInView(view, centre, 20)) return [];
  return new Pen()
    .circle(centre, sizes.dot + 3)
    .shapes({ stroke: palette.selection, width: sizes.route, opacity });
}

/** The value that a drag changes. */
export function readoutShapes(waypoint: Waypoint, { kind }: Target, isTouch: boolean, look: Look): Shape[] {
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const width =
    fovDeg === 0 ? 'Exact heading' : fovDeg === 360 ? 'Any heading' : `${formatNumber(fovDeg)}° wide`;
  const place = `${waypoint.x}, ${waypoint.y}`;
  const text = kind === 'wedge' ? `${formatNumber(headingDeg)}°` : kind === 'edge' ? width : place;
  return [readout(text, toScreen(look.view, waypoint), handleSizes(isTouch).turn + 22, look)];
}

/** Above a pixel, where no finger hides it, unless it would be cut off there. */
export function readout(text: string, { x, y }: Point, rise: number, { view, palette }: Look): Shape {
  const at = { x: clamp(x, 45, view.width - 45), y: y > rise + 10 ? y - rise : y + rise };
  return {
    kind: 'text',
    at,
    text,
    size: 12,
    bold: true,
    fill: palette.selection,
    halo: palette.paper,
    anchor: 'middle',
  };
}

export function marqueeShapes([a, b]: [Point, Point], { palette }: Look): Shape[] {
  const box = new Pen().box(a, b);
  return [
    ...box.shapes({ fill: palette.selection, opacity: 0.08 }),
    ...box.shapes({ stroke: palette.selection, width: 1 }),
  ];
}
