/** Lines and points: a fence or a tree beside zones, or an outline that was not saved as a polygon. */
import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import type { Ring } from '../../zones/zone.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import { describedBy, type Mark } from '../outlines/area.ts';
import { boundsOf, hasReturnPoint, RETURN_POINT_NOTE, withoutClosingCorner } from '../outlines/rings.ts';
import { cornerOf, nameOf, numberOf, type Shape } from './read-areas.ts';

/** A track that ends within this share of its size from its start has gone round. */
const CLOSING_GAP = 0.1;

export function describeMarks(marks: Mark[]): string {
  const counts = new Map<string, number>();
  for (const { kind } of marks) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return listed([...counts].map(([kind, count]) => countOf(count, kind)));
}

const cornersOf = ({ place, positions }: Mark): Ring =>
  positions.map((position, index) =>
    cornerOf(position, index === 0 ? place : `${place}, point ${index + 1}`),
  );

/** A point is a circle, and a line has a width. Either size is 0 where the file gives none. */
export function shapeOfMark(mark: Mark): Shape {
  const { place, properties = [] } = mark;
  const corners = cornersOf(mark);
  const own = [...properties];
  const { name } = nameOf(place, describedBy(own).name);
  const sizeBy = (key: RegExp): number => numberOf(own.find(([title]) => key.test(title))?.[1]);
  if (corners.length > 1) return { place, zone: { name, polygon: corners }, width: sizeBy(/^width$/i) || 0 };
  const [[x, y]] = corners;
  const radius = sizeBy(/^(circle)?radius([ _]?\(?m\)?)?$/i) || sizeBy(/^diameter([ _]?\(?m\)?)?$/i) / 2;
  return { place, zone: { name, circle: { x, y, radius: radius || 0 } } };
}

function isClosed(line: Ring): boolean {
  const [left, bottom, right, top] = boundsOf(line);
  const [[x, y], [endX, endY]] = [line[0], line[line.length - 1]];
  return Math.hypot(endX - x, endY - y) <= CLOSING_GAP * Math.hypot(right - left, top - bottom);
}

/** The outlines in a file without polygons: its closed lines, or else its one line, or else its points in their order. */
export function outlinesOfMarks(marks: Mark[], reading: Reading): Shape[] {
  const lines = marks
    .filter(({ positions }) => positions.length > 2)
    .map((mark) => ({ mark, corners: cornersOf(mark) }));
  const closed = lines.filter(({ corners }) => isClosed(corners));
  const points = marks.filter(({ positions }) => positions.length === 1);
  const noteTaken = (what: string, taken: Mark[]): void => {
    const isTaken = new Set(taken);
    const rest = marks.filter((mark) => !isTaken.has(mark));
    reading.note(
      `It has no polygons, so ${what}${rest.length > 0 ? `. Skipped ${describeMarks(rest)}` : ''}.`,
    );
  };
  if (closed.length > 0 || lines.length === 1) {
    const taken = closed.length > 0 ? closed : lines;
    const own = taken.map(({ mark }) => mark);
    const how = closed.length > 0 ? '' : ', closed by a straight edge from its end to its start';
    noteTaken(`the outline is taken from its ${describeMarks(own)}${how}`, own);
    return taken.map(({ mark: { place, properties = [] }, corners }) => ({
      place,
      zone: { ...nameOf(place, describedBy(properties).name), polygon: withoutClosingCorner(corners) },
    }));
  }
  if (lines.length > 0 || points.length < 3) {
    throw new InputError(
      `It has no polygons, only ${describeMarks(marks)}. A boundary is a polygon, a line that goes round, or three corners or more.`,
    );
  }
  noteTaken(`its ${describeMarks(points)} are the corners, in their order`, points);
  const corners = points.flatMap(cornersOf);
  if (hasReturnPoint(corners)) reading.note(RETURN_POINT_NOTE);
  const polygon = withoutClosingCorner(hasReturnPoint(corners) ? corners.slice(1) : corners);
  return [{ place: 'The outline through its points', zone: { polygon }, isOfPoints: true }];
}
