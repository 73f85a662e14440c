import { normalizeDeg, toRadians } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';
import type { WaypointSectors } from '../result/result.ts';
import { type Waypoint, wedgeOf } from '../scene/scene.ts';
import { PACKED } from './crowding.ts';
import type { Look } from './look.ts';
import { type Arc, Pen, type Shape, toward } from './shapes.ts';
import { isInView, toScreen, type View } from './view.ts';

const LEAST_TICK_SPACING = 2.5;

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
  view: View,
  shapesOf: (centre: Point, index: number) => Shape[],
): Shape[] {
  const shapes: Shape[] = [];
  waypoints.forEach((waypoint, index) => {
    const centre = toScreen(view, waypoint);
    if (isInView(view, centre, 50)) shapes.push(...shapesOf(centre, index));
  });
  return shapes;
}

export function wedgeShapes(waypoints: readonly Waypoint[], { view, palette, sizes }: Look): Shape[] {
  return forEachInView(waypoints, view, (centre, index) =>
    wedgeArcs(waypoints[index], centre, sizes.wedge).flatMap((arc) => {
      const pen = new Pen().pie(arc);
      if (arc.sweep === 0)
        return pen.shapes({ stroke: palette.wedge, width: sizes.route + 2, opacity: 0.45 });
      if (sizes === PACKED) return pen.shapes({ fill: palette.wedge, opacity: 0.22 });
      return [
        ...pen.shapes({ fill: palette.wedge, opacity: 0.13 }),
        ...pen.shapes({ stroke: palette.wedge, width: 1, opacity: 0.6 }),
      ];
    }),
  );
}

/** Ticks on the rim where the solver cut the wedge, and shade on the sector of the lower-bound route. */
export function sectorShapes(
  waypoints: readonly Waypoint[],
  sectors: readonly WaypointSectors[],
  { view, palette, sizes }: Look,
): Shape[] {
  if (sizes === PACKED || sectors.length !== waypoints.length) return [];
  const radius = sizes.wedge;
  return forEachInView(waypoints, view, (centre, index) => {
    if (wedgeOf(waypoints[index]).fovDeg === 0) return [];
    const { boundariesDeg, chosen } = sectors[index];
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
  });
}
