import { normalizeDeg, toRadians } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';
import type { WaypointSectors } from '../result/result.ts';
import { type Waypoint, wedgeOf } from '../scene/scene.ts';
import type { HeadingRange } from '../zones/footprint.ts';
import { areSmall, PACKED } from './crowding.ts';
import type { Look } from './look.ts';
import type { Palette } from './palette.ts';
import { type Arc, type PathShape, Pen, type Shape, toward } from './shapes.ts';
import { isInView, toScreen } from './view.ts';

const LEAST_TICK_SPACING = 2.5;

/** Any heading will do. Such a waypoint is a bare dot: a full disc would say nothing, and hide the route. */
export const isFree = (waypoint: Waypoint): boolean => wedgeOf(waypoint).fovDeg >= 360;

/** The waypoint's wedge, and the opposite one if it may be passed either way. */
export function wedgeArcs(waypoint: Waypoint, centre: Point, radius: number): Arc[] {
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const arc = {
    centre,
    radius,
    from: toRadians(normalizeDeg(headingDeg) - fovDeg / 2),
    sweep: toRadians(fovDeg),
  };
  return waypoint.eitherWay && fovDeg < 360 ? [arc, { ...arc, from: arc.from + Math.PI }] : [arc];
}

/** The shapes of each waypoint whose marks could show. */
export function forEachInView(
  waypoints: readonly Waypoint[],
  { view, part }: Look,
  shapesOf: (centre: Point, index: number) => Shape[],
): Shape[] {
  const shapes: Shape[] = [];
  waypoints.forEach((waypoint, index) => {
    if (part && !part(index)) return;
    const centre = toScreen(view, waypoint);
    if (isInView(view, centre, 50)) shapes.push(...shapesOf(centre, index));
  });
  return shapes;
}

export function wedgeShapes(waypoints: readonly Waypoint[], look: Look): Shape[] {
  return forEachInView(waypoints, look, (centre, index) =>
    isFree(waypoints[index]) ? [] : oneWedge(waypoints[index], centre, look),
  );
}

export function oneWedge(waypoint: Waypoint, centre: Point, { palette, sizes }: Look): Shape[] {
  return wedgeArcs(waypoint, centre, sizes.wedge).flatMap((arc) => {
    const pen = new Pen().pie(arc);
    if (arc.sweep === 0) return pen.shapes({ stroke: palette.wedge, width: sizes.route + 2, opacity: 0.45 });
    if (areSmall(sizes)) return pen.shapes({ fill: palette.wedge, opacity: 0.22 });
    return [
      ...pen.shapes({ fill: palette.wedge, opacity: 0.13 }),
      ...pen.shapes({ stroke: palette.wedge, width: 1, opacity: 0.6 }),
    ];
  });
}

export function sectorShapes(
  waypoints: readonly Waypoint[],
  sectors: readonly WaypointSectors[],
  look: Look,
): Shape[] {
  if (areSmall(look.sizes) || sectors.length !== waypoints.length) return [];
  return forEachInView(waypoints, look, (centre, index) =>
    wedgeOf(waypoints[index]).fovDeg === 0 || isFree(waypoints[index])
      ? []
      : oneWedgesSectors(sectors[index], centre, look),
  );
}

/** Ticks on the rim where the solver cut the wedge, and shade on the sector of the lower-bound route. */
export function oneWedgesSectors(
  { boundariesDeg, chosen }: WaypointSectors,
  centre: Point,
  { palette, sizes }: Look,
): Shape[] {
  const radius = sizes.wedge;
  const ticks = new Pen();
  let previous = Infinity;
  for (const angle of boundariesDeg.map(toRadians)) {
    if (Math.abs(angle - previous) * radius < LEAST_TICK_SPACING) continue;
    ticks.line(toward(centre, angle, radius * 0.86), toward(centre, angle, radius));
    previous = angle;
  }
  const shade = new Pen().pie({
    centre,
    radius,
    from: toRadians(chosen.fromDeg),
    sweep: toRadians(chosen.widthDeg),
  });
  return [
    ...shade.shapes({ fill: palette.wedge, opacity: 0.36 }),
    ...ticks.shapes({ stroke: palette.wedge, width: 1, opacity: 0.7 }),
  ];
}

/** The headings of a waypoint's wedges at which the body would be too near a zone. */
export type BlockedAt = (waypoint: Waypoint) => HeadingRange[];

/** Red over that part of the wedge. Where any heading will do there is no wedge, so they lie on a ring round the dot. */
export function blockedShapes(waypoints: readonly Waypoint[], blockedAt: BlockedAt, look: Look): Shape[] {
  const { palette, sizes } = look;
  if (sizes === PACKED) return [];
  return forEachInView(waypoints, look, (centre, index) => {
    const isRing = isFree(waypoints[index]);
    const radius = isRing ? sizes.dot * 2.1 : sizes.wedge;
    return blockedAt(waypoints[index]).flatMap(([from, to]) => {
      const arc = { centre, radius, from, sweep: to - from };
      if (from === to)
        return new Pen().pie(arc).shapes({ stroke: palette.violation, width: sizes.route + 2 });
      return isRing ? blockedRim(arc, palette) : oneBlockedPart(arc, palette);
    });
  });
}

const blockedRim = (arc: Arc, { violation }: Palette): PathShape[] =>
  new Pen().arc(arc).shapes({ stroke: violation, width: 2 });

/** Paper goes under the red, which over the wedge's green would be grey. */
export const oneBlockedPart = (arc: Arc, palette: Palette): PathShape[] => [
  ...new Pen().pie(arc).shapes({ fill: palette.paper, opacity: 0.7 }),
  ...new Pen().pie(arc).shapes({ fill: palette.violation, opacity: 0.22 }),
  ...blockedRim(arc, palette),
];
