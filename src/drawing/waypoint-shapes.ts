import { toRadians } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';
import type { Waypoint } from '../scene/scene.ts';
import { areSmall, CROWDED, ROOMY } from './crowding.ts';
import type { Look } from './look.ts';
import type { Pencils } from './route-shapes.ts';
import { Pen, type Shape, textWidth, toward } from './shapes.ts';
import { distanceBetween, isInView, toScreen } from './view.ts';
import { forEachInView, isFree } from './wedge-shapes.ts';

/** An arrow for the heading that the nose has at each waypoint. */
export function noseShapes(
  waypoints: readonly Waypoint[],
  headingsDeg: readonly number[],
  look: Look,
): Shape[] {
  const { palette, sizes } = look;
  if (areSmall(sizes) || headingsDeg.length !== waypoints.length) return [];
  return forEachInView(waypoints, look, (centre, index) => {
    if (isFree(waypoints[index]) && sizes !== ROOMY) return [];
    const heading = toRadians(headingsDeg[index]);
    const tip = toward(centre, heading, isFree(waypoints[index]) ? sizes.dot * 2.3 : sizes.wedge * 0.8);
    const barbs = [2.7, -2.7].map((turn) => toward(tip, heading + turn, sizes.dot * 0.8));
    return new Pen()
      .line(centre, tip)
      .polygon(tip, ...barbs)
      .shapes({ stroke: palette.ink, fill: palette.ink, width: 1.4 });
  });
}

/** A dot bears its waypoint's place in the list, whatever the order of visiting. */
export function dotShapes(waypoints: readonly Waypoint[], look: Look): Shape[] {
  const startLook = areSmall(look.sizes) ? { ...look, sizes: CROWDED } : look;
  // The start comes last, to stay on top.
  return [
    ...forEachInView(waypoints, look, (centre, index) =>
      index === 0 ? [] : oneDot(centre, index + 1, look),
    ),
    ...forEachInView(waypoints.slice(0, 1), look, (centre) => oneDot(centre, 1, startLook)),
  ];
}

export function oneDot(at: Point, number: number, { palette, sizes }: Pencils): Shape[] {
  const isStart = number === 1;
  const fill = isStart ? palette.start : palette.ink;
  const disc = new Pen().circle(at, sizes.dot);
  if (areSmall(sizes)) return disc.shapes({ fill });
  const text = String(number);
  const size = sizes.dot * [1.15, 1.05, 0.88, 0.7, 0.56][text.length - 1];
  const ring = new Pen().circle(at, sizes.dot + 3);
  return [
    ...(isStart ? ring.shapes({ fill: palette.paper, stroke: fill, width: 1.5 }) : []),
    ...disc.shapes({ fill, stroke: palette.paper, width: 1.25 }),
    { kind: 'text', at, text, size, fill: palette.paper, anchor: 'middle', bold: true },
  ];
}

/** With more stacks in view than this, their counts would be the crowd. */
const MOST_COUNTS = 30;

/** The dots in view that hide others, each with the number of waypoints there. */
function stacksInView(
  waypoints: readonly Waypoint[],
  { view, sizes }: Look,
): { at: Point; index: number; count: number }[] {
  const near = areSmall(sizes) ? sizes.dot / 4 : sizes.dot * 0.8;
  const inView = waypoints
    .map((waypoint, index) => ({ at: toScreen(view, waypoint), index, count: 1 }))
    .filter(({ at }) => isInView(view, at))
    .sort((a, b) => a.at.x - b.at.x);
  const tops: typeof inView = [];
  for (const dot of inView) {
    let place = tops.length - 1;
    const isInReach = (): boolean => place >= 0 && dot.at.x - tops[place].at.x <= near;
    while (isInReach() && distanceBetween(tops[place].at, dot.at) > near) place--;
    if (isInReach()) tops[place].count++;
    else tops.push(dot);
  }
  return tops.filter(({ count }) => count > 1);
}

export function stackShapes(waypoints: readonly Waypoint[], look: Look): Shape[] {
  const { palette, sizes, part } = look;
  const stacks = stacksInView(waypoints, look);
  if (stacks.length > (areSmall(sizes) ? MOST_COUNTS / 6 : MOST_COUNTS)) return [];
  const reach = Math.max(sizes.dot, CROWDED.dot);
  return stacks.flatMap(({ at: dot, index, count }): Shape[] => {
    if (part && !part(index)) return [];
    const text = `×${count}`;
    const half = textWidth(text, 10) / 2 - 3;
    const at = { x: dot.x + reach + half + 3, y: dot.y - reach - 3 };
    const pill = new Pen().line({ x: at.x - half, y: at.y }, { x: at.x + half, y: at.y });
    return [
      ...pill.shapes({ stroke: palette.mutedInk, width: 15 }),
      ...pill.shapes({ stroke: palette.paper, width: 13 }),
      { kind: 'text', at, text, size: 10, fill: palette.ink, anchor: 'middle', bold: true },
    ];
  });
}
