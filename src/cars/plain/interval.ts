import { easiestPath, TIE } from '../../geometry/effort.ts';
import type { Path, Point, Wedge } from '../../geometry/path.ts';
import { headingsOf } from '../../geometry/sectors.ts';
import { UNKNOWN } from '../seam/car.ts';
import { trimmed, within } from '../seam/wedges.ts';
import { bothFree, findBothFree, findFreeEnds, freeEnds, setFreeEndOffset } from './free-ends.ts';
import { fillCorners } from './leg-table.ts';
import { plainPath } from './reeds-shepp.ts';

interface Choice {
  departure: number;
  arrival: number;
  length: number;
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
