import { countOf } from '../../common/format-number.ts';
import type { Point } from '../../geometry/path.ts';
import { InputError } from '../../scene/input-error.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { movedRing, movedZone } from '../../zones/moved.ts';
import type { Ring } from '../../zones/zone.ts';
import type { Reading } from '../common/reading.ts';
import { metresPerUnit } from '../measures/units.ts';
import type { Mark } from '../outlines/area.ts';
import { boundsOf } from '../outlines/rings.ts';
import type { Placing } from './placing.ts';
import type { Shape } from './read-areas.ts';
import { shapeOfMark } from './read-marks.ts';
import type { Skipped } from './skipped.ts';

/** In metres: of a wire or a post, where the file gives none. The clearance does the rest. */
const LEAST_WIDTH = 0.02;
/** Enough to show where an outline lies. */
const SKETCH_CORNERS = 16;

export function placed(shape: Shape, { move, factor }: Placing): Shape {
  return { ...shape, zone: movedZone(shape.zone, { place: move, factor }), asWritten: shape.zone };
}

/** A council's layer has hundreds of fields, and projecting all their corners takes seconds. Those far from the waypoints are only sketched. */
export function placedIfNear(shape: Shape, placing: Placing, waypoints: Point[]): Shape {
  const { zone } = shape;
  if ('circle' in zone || shape.isBoundary || zone.polygon.length < 4 * SKETCH_CORNERS)
    return placed(shape, placing);
  const extremes = boundsOf(zone.polygon);
  const step = Math.ceil(zone.polygon.length / SKETCH_CORNERS);
  const few = zone.polygon.filter(
    (corner, index) => index % step === 0 || extremes.some((side, at) => corner[at % 2] === side),
  );
  const polygon = movedRing(few, { place: placing.move, factor: placing.factor });
  const [left, bottom, right, top] = boundsOf(polygon);
  // The sketch has the outermost corners, and a grid's turn cannot take any other this far beyond them.
  const margin = Math.max(right - left, top - bottom);
  const isNear = waypoints.some(
    ({ x, y }) => x > left - margin && x < right + margin && y > bottom - margin && y < top + margin,
  );
  return isNear ? placed(shape, placing) : { ...shape, zone: { name: zone.name, polygon }, isSketch: true };
}

/** The way to place a line or a point, with at least a wire's width. A waypoint itself, or a route between two, gives none. */
function markPlacer({ move, factor }: Placing, scene: ValidScene): (mark: Shape) => Shape | undefined {
  const least = LEAST_WIDTH / metresPerUnit(scene);
  const isWaypoint = finderOf(scene.waypoints, least);
  return ({ place, zone, width = 0 }) => {
    const { name } = zone;
    if ('polygon' in zone) {
      const polygon = movedRing(zone.polygon, { place: move, factor });
      if ([polygon[0], polygon[polygon.length - 1]].every(isWaypoint)) return undefined;
      return { place, zone: { name, polygon }, width: Math.max(width * factor, least) };
    }
    const { x, y } = move(zone.circle);
    const radius = Math.max(zone.circle.radius * factor, least / 2);
    return isWaypoint([x, y]) ? undefined : { place, zone: { name, circle: { x, y, radius } } };
  };
}

/** Whether a place is one of the points, give or take a square or two of this size. */
function finderOf(points: Point[], size: number): (place: Ring[number]) => boolean {
  const squareOf = (value: number): number => Math.round(value / size);
  const rowsByColumn = new Map<number, Set<number>>();
  for (const { x, y } of points)
    rowsByColumn.set(squareOf(x), (rowsByColumn.get(squareOf(x)) ?? new Set()).add(squareOf(y)));
  const shifts = [-size / 2, size / 2];
  return ([x, y]) =>
    shifts.some((dx) => shifts.some((dy) => rowsByColumn.get(squareOf(x + dx))?.has(squareOf(y + dy))));
}

/** The lines and points that are to be zones. */
export function takenMarks(marks: Shape[], placing: Placing, scene: ValidScene, reading: Reading): Shape[] {
  const taken = marks.map(markPlacer(placing, scene)).filter((shape) => shape !== undefined);
  const count = marks.length - taken.length;
  if (count > 0) reading.note(`Skipped ${countOf(count, 'shape')} on the waypoints themselves.`);
  return taken;
}

/** Those that are not. */
export function skippedMarks(marks: Mark[], placing: Placing, scene: ValidScene): Skipped {
  let found: Shape[] | undefined;
  return () => (found ??= placedMarks(marks, placing, scene));
}

function placedMarks(marks: Mark[], placing: Placing, scene: ValidScene): Shape[] {
  const place = markPlacer(placing, scene);
  const shapes: Shape[] = [];
  for (const mark of marks) {
    try {
      const shape = place(shapeOfMark(mark));
      if (shape) shapes.push(shape);
    } catch (error) {
      // A damaged one lies nowhere, and is no reason to refuse the polygons.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return shapes;
}
