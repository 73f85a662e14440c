/** The sweep over a course's leg tables, which gives the bound. Neighbouring legs cut a wedge each in its own way. */
import { angleBetween, QUARTER_TURN } from '../../../geometry/angles.ts';
import type { Steps } from '../../model/steps.ts';
import { type Cell, middleHeading } from './cells/cell.ts';
import { cheapestWith, costAt, inAnyGear, type Profile, pinnedTo } from './cells/profile.ts';
import type { Passage } from './legs.ts';

/** The costs at each stop, from the course's start to its end. Nothing lies beyond an open course. */
type Lap = (Profile | undefined)[];

export interface Swept {
  /** No clear route along the course is cheaper, in turning radii. */
  cost: number;
  /** The cost up to each stop, and on from it. Those of a closed course are only right up to a constant. */
  before: Lap;
  after: Lap;
  /** The cell in which a closed course leaves home. */
  home?: Cell;
}

/** About a millisecond's sweeping, in which a leg counts for so many entries beyond its own. */
const ENTRIES_BETWEEN_PAUSES = 300_000;
const ENTRIES_PER_LEG = 100;
/** Ways home whose costs differ by this share are equal but for rounding. The lower is kept, so any value is true. */
const SAME_COST = 1e-13;

export const forwardOver = ({ leg: { table }, isReversed }: Passage, before?: Profile): Profile =>
  isReversed ? table.backward(before) : table.forward(before);

const backwardOver = ({ leg: { table }, isReversed }: Passage, after?: Profile): Profile =>
  isReversed ? table.forward(after) : table.backward(after);

function* lapOver(passages: Passage[], over: typeof forwardOver, first?: Profile): Steps<Lap> {
  const lap = [first];
  let entries = 0;
  for (const passage of passages) {
    lap.push(over(passage, lap.at(-1)));
    entries += passage.leg.table.costs.length + ENTRIES_PER_LEG;
    if (entries < ENTRIES_BETWEEN_PAUSES) continue;
    yield;
    entries = 0;
  }
  return lap;
}

const lapForward = (passages: Passage[], first?: Profile): Steps<Lap> =>
  lapOver(passages, forwardOver, first);

function* lapBackward(passages: Passage[], last?: Profile): Steps<Lap> {
  return (yield* lapOver(passages.toReversed(), backwardOver, last)).reverse();
}

const homeOf = (profile?: Profile): Profile => inAnyGear(profile ?? { cells: [], costs: [] });

export function* sweepOpen(passages: Passage[]): Steps<Swept> {
  const before = yield* lapForward(passages);
  const after = yield* lapBackward(passages);
  return { cost: after[0] ? cheapestWith(after[0]).cost : 0, before, after };
}

/**
 * A closed course must come home in the cell that it left in. With `isPinned`, the costs at its stops are for the
 * best such cell alone. Otherwise they are those of a course that runs on round, which suit the cells near it too.
 */
export function* sweepClosed(passages: Passage[], isPinned: boolean): Steps<Swept> {
  const { cost, home, before } = yield* cheapestLap(passages);
  const after = yield* lapBackward(passages, inAnyGear(pinnedTo(home)));
  if (isPinned) return { cost, before, after, home };
  const nearHome = ({ cells, costs }: Profile): Profile => {
    const isNear = (cell: Cell): boolean =>
      angleBetween(middleHeading(cell), middleHeading(home)) <= QUARTER_TURN;
    return homeOf({
      cells,
      costs: cells.map((cell, at) => (isNear(cell) ? costs[at] : Number.POSITIVE_INFINITY)),
    });
  };
  return {
    cost,
    before: yield* lapForward(passages, nearHome(homeOf(before.at(-1)))),
    after: yield* lapBackward(passages, nearHome(homeOf(after[0]))),
    home,
  };
}

/** One lap, with a price for starting in each cell that is refunded at the end, spares most cells a lap of their own. */
function* cheapestLap(passages: Passage[]): Steps<{ cost: number; home: Cell; before: Lap }> {
  const { cells, costs: onward } = homeOf((yield* lapBackward(passages))[0]);
  const priced = yield* lapForward(passages, { cells, costs: Array.from(onward, (cost) => -cost) });
  const arrivals = homeOf(priced.at(-1));
  const homes = cells.map((cell, index) => ({ cell, least: costAt(arrivals, cell) + onward[index] }));
  let best = { cost: Number.POSITIVE_INFINITY, home: cells[0], before: priced };
  for (const { cell, least } of homes.sort((a, b) => a.least - b.least)) {
    if (least >= best.cost * (1 - SAME_COST)) return { ...best, cost: Math.min(best.cost, least) };
    const before = yield* lapForward(passages, pinnedTo(cell));
    const cost = costAt(homeOf(before.at(-1)), cell);
    if (cost < best.cost) best = { cost, home: cell, before };
    yield;
  }
  return best;
}

/** The cells in which the cheapest way starts and ends each leg. */
export function* chosenCells(passages: Passage[], home?: Cell): Steps<{ start: Cell; end: Cell }[]> {
  const after = yield* lapBackward(passages, home && inAnyGear(pinnedTo(home)));
  let arrival = home;
  return passages.map((passage, leg) => {
    const onward = homeOf(after[leg]);
    const start = onward.cells[cheapestWith(onward, arrival && pinnedTo(arrival)).index];
    const ends = forwardOver(passage, pinnedTo(start));
    arrival = ends.cells[cheapestWith(ends, after[leg + 1]).index];
    return { start, end: arrival };
  });
}
