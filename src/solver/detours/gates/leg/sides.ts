import { type Divide, opposite } from '../cells/divide.ts';
import { type Fan, fanAhead } from '../cells/fan.ts';

/** The paths that a table answers for: they start on or ahead of some divides, and end on or ahead of others. */
export interface Sides {
  from: Divide[];
  to: Divide[];
  /** All the way, their headings stay in this. */
  fan?: Fan;
}

/** A table's paths, sorted by a divide. Each is of a kind that needs no gate, or is in two parts that meet on it. */
export interface Sorting {
  ungated: Sides[];
  before: Sides;
  after: Sides;
}

export function sortedBy(divide: Divide, { from, to, fan }: Sides): Sorting {
  const back = opposite(divide);
  if ('heading' in divide && divide.meeting === 'last') {
    // A path ends behind the heading, or stays ahead of it: all the way, or from where it last meets it.
    const ahead = { to: [...to, divide], fan: fanAhead(divide, fan) };
    return {
      ungated: [
        { from, to: [...to, back], fan },
        { from, ...ahead },
      ],
      before: { from, to: [], fan },
      after: { from: [], ...ahead },
    };
  }
  const startsAhead = { from: [...from, divide], to, fan };
  const behind = { from: [...from, back], fan: 'heading' in back ? fanAhead(back, fan) : fan };
  const before = { ...behind, to: [] };
  if ('heading' in divide && divide.meeting === 'first') {
    // The same, backwards in time.
    return { ungated: [startsAhead, { ...behind, to }], before, after: { from: [], to, fan } };
  }
  // A path that starts and ends behind the divide may have crossed it and come back.
  const endsBehind = { from: behind.from, to: [...to, back], fan };
  return { ungated: [startsAhead, endsBehind], before, after: { from: [], to: [...to, divide], fan } };
}
