import { toRadians } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';
import { type Waypoint, wedgeOf } from '../scene/scene.ts';
import { CROWDED, FreeSpace, PACKED, ROOMY } from './crowding.ts';
import type { Look } from './look.ts';
import type { Pencils } from './route-shapes.ts';
import { Pen, type Shape, textWidth, toward } from './shapes.ts';
import { forEachInView } from './wedge-shapes.ts';

const NAME_SIZE = 12;
const LONGEST_NAME = 28;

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

/** Names go beside the wedge, where the route is least likely to be. One with no room is left out. */
export function nameShapes(waypoints: readonly Waypoint[], { view, palette, sizes }: Look): Shape[] {
  if (sizes === PACKED || !waypoints.some(({ name }) => name)) return [];
  const space = new FreeSpace(6);
  forEachInView(waypoints, view, (centre) => {
    space.block(centre, 2 * sizes.dot, 2 * sizes.dot);
    return [];
  });
  return forEachInView(waypoints, view, (centre, index) => {
    const text = shorten(waypoints[index].name ?? '', LONGEST_NAME);
    if (!text) return [];
    const size = sizes === ROOMY ? NAME_SIZE : NAME_SIZE - 1;
    const width = textWidth(text, size);
    const heading = toRadians(wedgeOf(waypoints[index]).headingDeg);
    const at = [-1, 1, 2]
      .map((quarters) => heading + (quarters * Math.PI) / 2)
      .map((side) => {
        const edge = toward(centre, side, sizes.dot + 11);
        return { x: edge.x + (Math.cos(side) * width) / 2, y: edge.y - (Math.sin(side) * size) / 2 };
      })
      .find(
        (spot) => spot.x > width / 2 && spot.x < view.width - width / 2 && space.claim(spot, width, size),
      );
    return at
      ? [{ kind: 'text', at, text, size, fill: palette.ink, halo: palette.paper, anchor: 'middle' }]
      : [];
  });
}

export function shorten(text: string, longest: number): string {
  const letters = [...text.slice(0, 2 * longest + 2)];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : text;
}
