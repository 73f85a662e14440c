import { clamp } from '../../common/clamp.ts';
import { middleOfBox, zoneBox } from '../../drawing/trace-zone.ts';
import { distanceBetween } from '../../drawing/view.ts';
import { rounded } from '../../formats/measures/units.ts';
import { normalizeDeg, toDegrees, toRadians } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Zone } from '../../zones/zone.ts';
import { ringsOf } from '../state/zone-id.ts';
import { placed } from './list-edits.ts';
import { cornersOf, toPoint, toVertex, withVerticesMoved } from './zone-edits.ts';

/** A rectangle at any angle, which is that of its width, counter-clockwise from +x. */
export interface TurnedBox {
  centre: Point;
  width: number;
  height: number;
  angleDeg: number;
}

/** As a share of the shorter side. A file's rectangle is only as true as its decimals. */
const MOST_OUT_OF_TRUE = 2e-3;
/** A box's measures keep so many digits of its size, and its corners more, so that typed measures read back as typed. */
const DIGITS = { measures: 6, corners: 9 };

const decimalsAt = (digits: number, size: number): number =>
  clamp(digits - Math.floor(Math.log10(size)), 0, 100);

/** A scene knows only polygons. Those with four corners and equal diagonals that halve each other are rectangles. */
export function rectangleOf(zone: Zone): TurnedBox | undefined {
  if ('circle' in zone || zone.holes?.length || cornersOf(zone.polygon).length !== 4) return undefined;
  const [a, b, c, d] = zone.polygon.map(toPoint);
  const [width, height] = [distanceBetween(a, b), distanceBetween(b, c)];
  const faults = [
    a.x + c.x - b.x - d.x,
    a.y + c.y - b.y - d.y,
    distanceBetween(a, c) - distanceBetween(b, d),
  ];
  const shorter = Math.min(width, height);
  if (faults.some((fault) => Math.abs(fault) >= MOST_OUT_OF_TRUE * shorter)) return undefined;
  const measure = (length: number): number => rounded(length, decimalsAt(DIGITS.measures, shorter));
  return {
    centre: { x: measure((a.x + c.x) / 2), y: measure((a.y + c.y) / 2) },
    width: measure(width),
    height: measure(height),
    angleDeg: rounded(normalizeDeg(toDegrees(Math.atan2(b.y - a.y, b.x - a.x))), DIGITS.measures) % 360,
  };
}

/** What a zone is resized and turned by: a rectangle by itself, and any other by its upright bounds. */
export function boxOf(zone: Zone): TurnedBox {
  const bounds = zoneBox(zone);
  const size = { width: bounds.right - bounds.left, height: bounds.top - bounds.bottom };
  return rectangleOf(zone) ?? { centre: middleOfBox(bounds), ...size, angleDeg: 0 };
}

/** The point that lies so far along a box's width and height from its centre. */
export function pointInBox({ centre, angleDeg }: TurnedBox, along: number, across: number): Point {
  const [cos, sin] = [Math.cos(toRadians(angleDeg)), Math.sin(toRadians(angleDeg))];
  return { x: centre.x + along * cos - across * sin, y: centre.y + along * sin + across * cos };
}

/** The polygon as it is when its box becomes another. */
export function refitted(zone: Zone, to: TurnedBox): Zone {
  const from = boxOf(zone);
  const isRectangle = rectangleOf(zone) !== undefined;
  const unturned = { ...from, centre: { x: 0, y: 0 }, angleDeg: -from.angleDeg };
  const decimals = decimalsAt(DIGITS.corners, Math.min(to.width, to.height));
  // A rectangle's corners go exactly to the box's, so that no error of rounding grows as it is stretched.
  const share = (offset: number, size: number): number =>
    isRectangle ? Math.sign(offset) / 2 : offset / size;
  return withVerticesMoved(zone, ([x, y]) => {
    const local = pointInBox(unturned, x - from.centre.x, y - from.centre.y);
    const at = pointInBox(to, share(local.x, from.width) * to.width, share(local.y, from.height) * to.height);
    return toVertex(placed(at, { x: rounded(at.x, decimals), y: rounded(at.y, decimals) }));
  });
}

/** About the mean of its corners, which unlike the middle of its bounds stays put, so that a turn back undoes a turn. */
export function turnedZone(zone: Zone, byDeg: number): Zone {
  const corners = cornersOf(ringsOf(zone)[0]);
  const [x, y] = [0, 1].map(
    (axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length,
  );
  const box = boxOf(zone);
  const centre = pointInBox(
    { ...box, centre: { x, y }, angleDeg: byDeg },
    box.centre.x - x,
    box.centre.y - y,
  );
  return refitted(zone, { ...box, centre, angleDeg: box.angleDeg + byDeg });
}
