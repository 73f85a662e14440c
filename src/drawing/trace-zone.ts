import type { Point } from '../geometry/path.ts';
import type { Ring, Zone } from '../zones/zone.ts';
import type { Pen } from './shapes.ts';
import { toScreen, type View } from './view.ts';

/** Corners closer than this many pixels are drawn as one. */
const LEAST_STEP = 1;

/** In the scene's unit. */
export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

type Survey = Box & { isCounterClockwise: boolean };

const surveys = new WeakMap<Ring, Survey>();

/** Worked out once for a ring, however often it is drawn or pointed at. */
function survey(ring: Ring): Survey {
  const known = surveys.get(ring);
  if (known) return known;
  const [[x0, y0]] = ring;
  let [left, right, bottom, top, area] = [x0, x0, y0, y0, 0];
  for (let i = 1; i < ring.length; i++) {
    const [x, y] = ring[i];
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
    area += (ring[i - 1][0] - x0) * (y - y0) - (ring[i - 1][1] - y0) * (x - x0);
  }
  const found = { left, right, bottom, top, isCounterClockwise: area > 0 };
  surveys.set(ring, found);
  return found;
}

export function zoneBox(zone: Zone): Box {
  if ('polygon' in zone) return survey(zone.polygon);
  const { x, y, radius } = zone.circle;
  return { left: x - radius, right: x + radius, bottom: y - radius, top: y + radius };
}

export const cornersOfBox = ({ left, right, bottom, top }: Box): Point[] => [
  { x: left, y: bottom },
  { x: right, y: top },
];

export const middleOfBox = ({ left, right, bottom, top }: Box): Point => ({
  x: (left + right) / 2,
  y: (bottom + top) / 2,
});

export const overlap = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;

/** What the view shows, with `margin` pixels more all round. */
function windowOf({ x, y, width, height, scale }: View, margin: number): Box {
  const [across, up] = [(width / 2 + margin) / scale, (height / 2 + margin) / scale];
  return { left: x - across, right: x + across, bottom: y - up, top: y + up };
}

/**
 * Adds what is within `margin` pixels of the view to a path. Outlines run counter-clockwise and holes clockwise,
 * so that one path can hold many zones, and fills as their union.
 */
export function traceZone(pen: Pen, zone: Zone, view: View, margin: number): void {
  const window = windowOf(view, margin);
  if (!overlap(zoneBox(zone), window)) return;
  if ('circle' in zone) {
    pen.circle(toScreen(view, zone.circle), zone.circle.radius * view.scale);
    return;
  }
  traceRing(pen, zone.polygon, true, view, window);
  for (const hole of zone.holes ?? []) traceRing(pen, hole, false, view, window);
}

/** Adds everything near the view that is not within a ring. */
export function traceOutside(pen: Pen, ring: Ring, view: View, margin: number): void {
  const window = windowOf(view, margin);
  const { left, right, bottom, top } = window;
  const frame: Ring = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  traceRing(pen, frame, true, view, window);
  traceRing(pen, ring, false, view, window);
}

function traceRing(pen: Pen, ring: Ring, counterClockwise: boolean, view: View, window: Box): void {
  const box = survey(ring);
  if (!overlap(box, window)) return;
  // A canvas loses its precision far from the window, so a deep zoom draws only what is near it.
  let kept = ring;
  if (box.left < window.left) kept = cutOff(kept, 0, window.left, 1);
  if (box.right > window.right) kept = cutOff(kept, 0, window.right, -1);
  if (box.bottom < window.bottom) kept = cutOff(kept, 1, window.bottom, 1);
  if (box.top > window.top) kept = cutOff(kept, 1, window.top, -1);
  const least = LEAST_STEP / view.scale;
  const pixels: Point[] = [];
  let [lastX, lastY] = [Infinity, Infinity];
  for (const [x, y] of kept) {
    if (pixels.length > 2 && Math.abs(x - lastX) < least && Math.abs(y - lastY) < least) continue;
    pixels.push(toScreen(view, { x, y }));
    [lastX, lastY] = [x, y];
  }
  pen.ring(box.isCounterClockwise === counterClockwise ? pixels : pixels.reverse());
}

/** Keeps the part of a ring on one side of a level or upright line. */
function cutOff(ring: Ring, axis: 0 | 1, limit: number, side: 1 | -1): Ring {
  const kept: Ring = [];
  for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
    const to = ring[i];
    const [before, after] = [side * (from[axis] - limit), side * (to[axis] - limit)];
    if (before < 0 !== after < 0) {
      const share = before / (before - after);
      kept.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
    }
    if (after >= 0) kept.push(to);
  }
  return kept;
}
