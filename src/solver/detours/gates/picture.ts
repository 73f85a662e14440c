import { costOf } from '../../../cars/seam/vehicle.ts';
import { addSectors, noSectors, type Sectors, sectorMax, sectorMin } from '../../../geometry/sectors.ts';
import { type Course, vehicleOf } from '../../model/course.ts';
import { chosenWedges, type Relaxation, relaxedPath } from '../../model/relaxation.ts';
import type { Steps } from '../../model/steps.ts';
import { type Cell, overlap } from './cells/cell.ts';
import type { Passage } from './legs.ts';

/** A wedge, cut wherever one of these cells ends. */
function sectorsOf(cells: readonly Cell[]): Sectors {
  const sectors = noSectors();
  let reached = Number.NEGATIVE_INFINITY;
  const ends = [...new Set(cells.flatMap(({ min, max }) => [min, max]))].sort((a, b) => a - b);
  for (const { min, max } of cells.toSorted((a, b) => a.min - b.min || a.max - b.max)) {
    if (min < reached || max === reached) continue;
    reached = min === max ? max : ends[ends.indexOf(min) + 1];
    addSectors(sectors, min, reached, 1);
  }
  return sectors;
}

/** What people see of the bound: the relaxed route through its chosen sectors, as if there were no zones. */
export function* pictureOf(
  course: Course,
  passages: Passage[],
  chosenCells: { start: Cell; end: Cell }[],
): Steps<Relaxation> {
  const relaxation: Relaxation = { cost: 0, sectors: [], chosen: [] };
  const gears: number[] = [];
  for (const stop of course.stops.keys()) {
    const arriving = stop === 0 && course.closed ? passages.length - 1 : stop - 1;
    const cells = [...cellsAt(passages[arriving], 'end'), ...cellsAt(passages[stop], 'start')];
    const taken = [chosenCells[stop]?.start, chosenCells[arriving]?.end].filter((cell) => cell !== undefined);
    const sectors = sectorsOf(cells);
    const shared = [...sectors.starts.keys()].filter((sector) =>
      taken.every((cell) =>
        overlap(cell, { min: sectorMin(sectors, sector), max: sectorMax(sectors, sector) }),
      ),
    );
    relaxation.sectors.push(sectors);
    relaxation.chosen.push(shared[shared.length >> 1] ?? 0);
    gears.push(taken[0].gear);
    yield;
  }
  if (course.car.gears === 2) relaxation.gears = gears;
  const wedges = chosenWedges(course, relaxation);
  const segments = [];
  for (const leg of passages.keys()) {
    segments.push(...relaxedPath(course, leg, wedges, relaxation.gears).segments);
    yield;
  }
  return { ...relaxation, cost: costOf(segments, vehicleOf(course)) / course.radius };
}

function cellsAt(passage: Passage | undefined, place: 'start' | 'end'): readonly Cell[] {
  if (!passage) return [];
  const { rows, columns } = passage.leg.table;
  return (place === 'start') === passage.isReversed ? columns : rows;
}
