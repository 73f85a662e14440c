import { type Body, reachOf } from '../geometry/body.ts';
import type { Pose } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import type { Waypoint } from '../scene/scene.ts';
import { cornersAt, onCar, standingPose } from './body-outline.ts';
import type { Look } from './look.ts';
import type { Palette } from './palette.ts';
import { piecesToDraw } from './placed-route.ts';
import { type PathShape, Pen } from './shapes.ts';
import { isInView, toScreen, type View } from './view.ts';
import { isFree } from './wedge-shapes.ts';

/** Its reach, in pixels. A smaller body would hide under a waypoint's dot, and a larger one is far out of view. */
const REACH_SHOWN = { least: 5, most: 100_000 };

export function isBodyShown(body: Body, { scale }: View): boolean {
  const pixels = reachOf(body) * scale;
  return pixels >= REACH_SHOWN.least && pixels <= REACH_SHOWN.most;
}

/** The body to scale, with a chevron in its nose. At a cusp it is fainter, since a manoeuvre has many. */
export function oneBody(pose: Pose, body: Body, view: View, palette: Palette, isAtCusp = false): PathShape[] {
  const { front, rear, width } = body;
  if (!isInView(view, toScreen(view, pose), reachOf(body) * view.scale)) return [];
  const outline = new Pen().ring(cornersAt(pose, body).map((corner) => toScreen(view, corner)));
  if (isAtCusp) return outline.shapes({ stroke: palette.mutedInk, width: 1, opacity: 0.6 });
  const depth = Math.min(width / 4, (front + rear) / 4);
  const nose = [-1, 0, 1].map((side) => onCar(pose, front - depth * Math.abs(side), (side * width) / 2));
  return [
    ...outline.shapes({ fill: palette.carBody, opacity: 0.6 }),
    ...new Pen()
      .through(nose.map((point) => toScreen(view, point)))
      .shapes({ stroke: palette.ink, width: 1, opacity: 0.35 }),
    ...outline.shapes({ stroke: palette.ink, width: 1.25, opacity: 0.75 }),
  ];
}

export function waypointBodyShapes(
  waypoints: readonly Waypoint[],
  result: Result | undefined,
  body: Body,
  { view, palette, part }: Look,
): PathShape[] {
  // Short of a route, nothing says how the car stands where any heading will do.
  const isDriven = result?.headingsDeg.length === waypoints.length;
  return waypoints.flatMap((waypoint, index) =>
    (part?.(index) ?? true) && (isDriven || !isFree(waypoint))
      ? oneBody(standingPose(waypoints, index, result), body, view, palette)
      : [],
  );
}

export function cuspBodyShapes(result: Result, body: Body, { view, palette, part }: Look): PathShape[] {
  return piecesToDraw(result, 'pieces', part).flatMap(({ start, startsAtCusp }) =>
    startsAtCusp ? oneBody(start, body, view, palette, true) : [],
  );
}
