import { clamp } from '../../../common/clamp.ts';
import { formatNumber } from '../../../common/format-number.ts';
import type { Look } from '../../../drawing/look.ts';
import { Pen, type Shape, type Style, toward } from '../../../drawing/shapes.ts';
import { isInView, toScreen } from '../../../drawing/view.ts';
import { isFree, wedgeArcs } from '../../../drawing/wedge-shapes.ts';
import { toRadians } from '../../../geometry/angles.ts';
import type { Point } from '../../../geometry/path.ts';
import { type Waypoint, wedgeOf } from '../../../scene/scene.ts';
import { handleSizes, wedgeHandles } from '../../gestures/handles.ts';
import type { Target } from '../../state/pointer-store.ts';

export function ringShapes(waypoint: Point, opacity: number, { view, palette, sizes }: Look): Shape[] {
  const centre = toScreen(view, waypoint);
  if (!isInView(view, centre, 20)) return [];
  return new Pen()
    .circle(centre, sizes.dot + 3)
    .shapes({ stroke: palette.selection, width: sizes.route, opacity });
}

export const handleStyle = (isActive: boolean, { palette }: Look): Style => ({
  fill: isActive ? palette.selection : palette.paper,
  stroke: palette.selection,
  width: 1.75,
});

/** `active` is the part of this waypoint that the pointer is on, if any. */
export function wedgeHandleShapes(
  waypoint: Waypoint,
  active: Target | null,
  isTouch: boolean,
  look: Look,
): Shape[] {
  const { palette, view } = look;
  const { centre, turn, edges } = wedgeHandles(waypoint, view, isTouch);
  const { radius, edges: rim } = handleSizes(isTouch);
  const heading = toRadians(wedgeOf(waypoint).headingDeg);
  const outline = new Pen();
  for (const arc of wedgeArcs(waypoint, centre, rim)) outline.pie(arc);
  const edgeShapes = edges.flatMap(({ side, at }) =>
    new Pen().circle(at, radius).shapes(handleStyle(active?.kind === 'edge' && active.side === side, look)),
  );
  const style = { stroke: palette.selection, width: 1.25 };
  // Turning a full circle would change nothing.
  if (isFree(waypoint)) return [...outline.shapes(style), ...edgeShapes];
  const isTurning = active?.kind === 'wedge';
  const arrow = { centre: turn, radius: radius * 0.8, from: 0.9, sweep: 4.7 };
  return [
    ...outline.line(toward(centre, heading, rim), turn).shapes(style),
    ...edgeShapes,
    ...new Pen().circle(turn, radius * 1.7).shapes(handleStyle(isTurning, look)),
    ...new Pen()
      .arc(arrow)
      .chevron(toward(turn, 5.9, arrow.radius), 5.9 + 1.2, radius * 0.6)
      .shapes({ stroke: isTurning ? palette.paper : palette.selection, width: 1.25 }),
  ];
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

export function insertHandleShapes(
  at: Point,
  isActive: boolean,
  isTouch: boolean,
  { palette }: Look,
): Shape[] {
  const radius = handleSizes(isTouch).radius + 3;
  const plus = new Pen();
  for (const angle of [0, Math.PI / 2])
    plus.line(toward(at, angle, -radius / 2), toward(at, angle, radius / 2));
  const [fill, stroke] = isActive ? [palette.selection, palette.paper] : [palette.paper, palette.selection];
  return [
    ...new Pen().circle(at, radius).shapes({ fill, stroke: palette.selection, width: 1.5 }),
    ...plus.shapes({ stroke, width: 1.5 }),
  ];
}

export function marqueeShapes([a, b]: [Point, Point], { palette }: Look): Shape[] {
  const box = new Pen().box(a, b);
  return [
    ...box.shapes({ fill: palette.selection, opacity: 0.08 }),
    ...box.shapes({ stroke: palette.selection, width: 1 }),
  ];
}
