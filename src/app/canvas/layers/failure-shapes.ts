import { clamp } from '../../../common/clamp.ts';
import type { Look } from '../../../drawing/look.ts';
import { segmentStyle } from '../../../drawing/route-shapes.ts';
import { Pen, type Shape } from '../../../drawing/shapes.ts';
import { tracePiece } from '../../../drawing/trace-piece.ts';
import { traceZone, zoneBox } from '../../../drawing/trace-zone.ts';
import { distanceBetween, toScreen } from '../../../drawing/view.ts';
import type { Point } from '../../../geometry/path.ts';
import { routePieces } from '../../../result/route-pieces.ts';
import type { ValidScene } from '../../../scene/scene.ts';
import type { Failure, WallMark } from '../../../worker/failure/failure.ts';
import { toPoint } from '../../editing/zone-edits.ts';
import { ringsOf, zoneOf } from '../../state/zone-id.ts';

/** In pixels. A map's wall may run all round the building, so it is bold only near the trouble, and outlined only if it is small. */
const BOLD_WITHIN = 35;
const LARGEST_OUTLINED = 220;
const NARROWS_RING = 16;

/** In place of a route: the legs that can be driven, those that cannot, and what is in their way. */
export function failureShapes(
  { legs, radius, blocked, walls, narrows }: Failure,
  scene: ValidScene,
  look: Look,
): Shape[] {
  const { view, palette, sizes } = look;
  const driven = routePieces(legs, radius).flatMap((piece) => {
    const pen = new Pen();
    tracePiece(pen, piece, radius, view);
    return pen.shapes(segmentStyle(piece.segment, look));
  });
  const lines = new Pen();
  for (const ends of blocked) {
    const [from, to] = ends.map((index) => scene.waypoints.at(index));
    if (from && to) lines.line(toScreen(view, from), toScreen(view, to));
  }
  const ring = new Pen();
  if (narrows) ring.circle(toScreen(view, narrows), NARROWS_RING);
  return [
    ...driven,
    ...walls.flatMap((wall) => wallShapes(wall, scene, look)),
    ...lines.shapes({ stroke: palette.violation, width: sizes.route, dash: [9, 7] }),
    ...ring.shapes({ fill: palette.violation, opacity: 0.15 }),
    ...ring.shapes({ stroke: palette.violation, width: 2 }),
  ];
}

function wallShapes({ zone: id, at }: WallMark, scene: ValidScene, { view, palette }: Look): Shape[] {
  const zone = zoneOf(scene, id);
  if (!zone) return [];
  const [whole, near] = [new Pen(), new Pen()];
  const { left, right, bottom, top } = zoneBox(zone);
  const isSmall = Math.max(right - left, top - bottom) * view.scale <= LARGEST_OUTLINED;
  if (isSmall || 'circle' in zone) traceZone(whole, zone, view, 10);
  for (const ring of ringsOf(zone)) {
    const corners = ring.map((corner) => toScreen(view, toPoint(corner)));
    corners.forEach((corner, index) => {
      const part = partNear(toScreen(view, at), corner, corners[(index + 1) % corners.length]);
      if (part) near.line(...part);
    });
  }
  return [
    ...whole.shapes({ stroke: palette.violation, width: 'circle' in zone ? 3 : 1.25 }),
    ...near.shapes({ stroke: palette.violation, width: 3.5 }),
  ];
}

function partNear(centre: Point, a: Point, b: Point): [Point, Point] | undefined {
  const length = distanceBetween(a, b);
  const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
  const along = (centre.x - a.x) * dx + (centre.y - a.y) * dy;
  const half = Math.sqrt(BOLD_WITHIN ** 2 - ((centre.x - a.x) * dy - (centre.y - a.y) * dx) ** 2);
  const [from, to] = [along - half, along + half].map((distance) => clamp(distance, 0, length));
  const at = (distance: number): Point => ({ x: a.x + distance * dx, y: a.y + distance * dy });
  return from < to ? [at(from), at(to)] : undefined;
}
