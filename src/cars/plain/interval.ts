import { counterClockwise, FULL_TURN, wrap } from '../../geometry/angles.ts';
import { easiestPath, TIE } from '../../geometry/effort.ts';
import type { Path, Point, Wedge } from '../../geometry/path.ts';
import { headingsOf } from '../../geometry/sectors.ts';
import { UNKNOWN } from '../seam/car.ts';
import { bothFree, findBothFree, findFreeEnds, freeEnds, setFreeEndOffset } from './free-ends.ts';
import { fillCorners } from './leg-table.ts';
import { plainPath } from './reeds-shepp.ts';

interface Choice {
  departure: number;
  arrival: number;
  length: number;
}

/** The wedge's own value for a heading (between its min and max), or NaN if it lies outside. */
function within(wedge: Wedge, heading: number): number {
  const angle = wedge.min + counterClockwise(wedge.min, heading);
  return angle <= wedge.max ? angle : Number.NaN;
}

const corners = new Float64Array(4);

/** Every candidate of Theorem 1 whose headings lie inside the wedges. */
function choicesBetween(offset: Point, from: Wedge, to: Wedge): Choice[] {
  const choices: Choice[] = [];
  const offer = (departure: number, arrival: number, length: number): void => {
    if (!Number.isNaN(departure + arrival)) choices.push({ departure, arrival, length });
  };
  const departures = headingsOf([from.min, from.max]);
  const arrivals = headingsOf([to.min, to.max]);

  for (let at = 0, end = findBothFree(offset.x, offset.y); at < end; at += 3) {
    offer(within(from, bothFree[at]), within(to, bothFree[at + 1]), bothFree[at + 2]);
  }
  fillCorners(offset, departures, arrivals, corners.fill(UNKNOWN));
  for (let edge = 0; edge < 2; edge++) {
    offer(departures.angles[edge], to.min, corners[2 * edge]);
    offer(departures.angles[edge], to.max, corners[2 * edge + 1]);
    setFreeEndOffset(offset.x, offset.y);
    for (let at = 0, end = findFreeEnds(departures, edge); at < end; at += 2) {
      offer(departures.angles[edge], within(to, freeEnds[at]), freeEnds[at + 1]);
    }
    setFreeEndOffset(-offset.x, -offset.y);
    for (let at = 0, end = findFreeEnds(arrivals, edge); at < end; at += 2) {
      offer(within(from, freeEnds[at]), arrivals.angles[edge], freeEnds[at + 1]);
    }
  }
  return choices;
}

/** At most one turn wide, and near enough to 0 for its angles to keep their digits. */
function trimmed(wedge: Wedge): Wedge {
  const width = wedge.max - wedge.min;
  if (Math.abs(wedge.min) < 100 && width <= FULL_TURN) return wedge;
  const min = Math.abs(wedge.min) < 100 ? wedge.min : wrap(wedge.min);
  return { x: wedge.x, y: wedge.y, min, max: min + Math.min(width, FULL_TURN) };
}

/** The shortest path from any heading in one wedge to any in the other, in closed form. */
export function plainIntervalPath(from: Wedge, to: Wedge, radius: number): Path {
  const offset = { x: (to.x - from.x) / radius, y: (to.y - from.y) / radius };
  const choices = choicesBetween(offset, trimmed(from), trimmed(to));
  const least = choices.reduce((length, choice) => Math.min(length, choice.length), Number.POSITIVE_INFINITY);
  return easiestPath(
    choices
      .filter(({ length }) => length <= least * (1 + TIE) + 1e-13)
      .map(({ departure, arrival }) =>
        plainPath({ x: from.x, y: from.y, theta: departure }, { x: to.x, y: to.y, theta: arrival }, radius),
      ),
  );
}
