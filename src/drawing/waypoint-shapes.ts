import { toRadians } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';
import type { Waypoint } from '../scene/scene.ts';
import { CROWDED, PACKED } from './crowding.ts';
import type { Look } from './look.ts';
import type { Pencils } from './route-shapes.ts';
import { Pen, type Shape, toward } from './shapes.ts';
import { forEachInView } from './wedge-shapes.ts';

/** Each waypoint's place in the route, from 1, by its index. With no order yet, its place in the list. */
export function visitingNumbers(count: number, order: readonly number[] = []): number[] {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  if (order.length === count) for (const [place, index] of order.entries()) numbers[index] = place + 1;
  return numbers;
}

/** An arrow for the heading that the nose has at each waypoint. */
export function noseShapes(
  waypoints: readonly Waypoint[],
  headingsDeg: readonly number[],
  look: Look,
): Shape[] {
  const { view, palette, sizes } = look;
  if (sizes === PACKED || headingsDeg.length !== waypoints.length) return [];
  return forEachInView(waypoints, view, (centre, index) => {
    const heading = toRadians(headingsDeg[index]);
    const tip = toward(centre, heading, sizes.wedge * 0.8);
    const barbs = [2.7, -2.7].map((turn) => toward(tip, heading + turn, sizes.dot * 0.8));
    return new Pen()
      .line(centre, tip)
      .polygon(tip, ...barbs)
      .shapes({ stroke: palette.ink, fill: palette.ink, width: 1.4 });
  });
}

export function dotShapes(waypoints: readonly Waypoint[], numbers: readonly number[], look: Look): Shape[] {
  const startLook = look.sizes === PACKED ? { ...look, sizes: CROWDED } : look;
  const dotAt = (centre: Point, index: number): Shape[] => oneDot(centre, numbers[index], look);
  // The start comes last, to stay on top.
  return [
    ...forEachInView(waypoints, look.view, (centre, index) => (index === 0 ? [] : dotAt(centre, index))),
    ...forEachInView(waypoints.slice(0, 1), look.view, (centre) => oneDot(centre, 1, startLook)),
  ];
}

export function oneDot(at: Point, number: number, { palette, sizes }: Pencils): Shape[] {
  const isStart = number === 1;
  const fill = isStart ? palette.start : palette.ink;
  const disc = new Pen().circle(at, sizes.dot);
  if (sizes === PACKED) return disc.shapes({ fill });
  const text = String(number);
  const size = sizes.dot * [1.15, 1.05, 0.88, 0.7, 0.56][text.length - 1];
  const ring = new Pen().circle(at, sizes.dot + 3);
  return [
    ...(isStart ? ring.shapes({ fill: palette.paper, stroke: fill, width: 1.5 }) : []),
    ...disc.shapes({ fill, stroke: palette.paper, width: 1.25 }),
    { kind: 'text', at, text, size, fill: palette.paper, anchor: 'middle', bold: true },
  ];
}
