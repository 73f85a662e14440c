/**
 * The costs of one leg, between the states of its two nodes, with a row for each state of the lower-numbered one.
 * State `i × gearsAt(node) + g` is sector or heading i, in gear g.
 */
import { cornerTable, sectorTable } from '../../../cars/seam/tables.ts';
import type { Headings, Sectors } from '../../../geometry/sectors.ts';
import { flipped } from './folding.ts';
import type { TourGraph } from './tour-graph.ts';

/** The sectors or headings at each end of a leg between two waypoints. Folded, each stands for its opposite too. */
export interface LegEnds<List extends Headings> {
  from: number;
  to: number;
  departures: List;
  arrivals: List;
  isFolded: boolean;
}

export function costsBetweenSectors(graph: TourGraph, leg: LegEnds<Sectors>): Float64Array {
  const { from, to, departures } = leg;
  return costsOf(graph, leg, leg.arrivals.starts.length, (arrivals) => {
    const table = sectorTable(graph.car, graph.offset(from, to), departures, arrivals);
    graph.detourBounds?.raise?.(from, to, departures, arrivals, table);
    return table;
  });
}

export function costsBetweenHeadings(graph: TourGraph, leg: LegEnds<Headings>): Float64Array {
  return costsOf(graph, leg, leg.arrivals.angles.length, (arrivals) =>
    cornerTable(graph.car, graph.offset(leg.from, leg.to), leg.departures, arrivals),
  );
}

function costsOf<List extends Headings>(
  graph: TourGraph,
  { from, to, arrivals, isFolded }: LegEnds<List>,
  arrivalCount: number,
  tableTo: (arrivals: List) => Float64Array,
): Float64Array {
  let table = tableTo(arrivals);
  if (isFolded) {
    const opposite = tableTo(flipped(arrivals));
    for (let cell = 0; cell < table.length; cell++) table[cell] = Math.min(table[cell], opposite[cell]);
  }
  const columns = arrivalCount * graph.gearsAt(to);
  if (graph.gearsAt(from) < graph.car.gears) table = withoutGear(table, columns);
  if (graph.gearsAt(to) < graph.car.gears) table = withoutGear(table, 1);
  const least = graph.detourBounds?.atLeast(from, to) ?? 0;
  if (least > 0) table = table.map((cost) => Math.max(cost, least));
  return from < to ? table : transposed(table, columns);
}

export function transposed(table: Float64Array, columns: number): Float64Array {
  const rows = table.length / columns;
  const turned = new Float64Array(table.length);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) turned[column * rows + row] = table[cell++];
  }
  return turned;
}

/** Takes the cheaper gear at one end of a leg, whose two gears lie `apart` entries apart. */
function withoutGear(table: Float64Array, apart: number): Float64Array {
  return Float64Array.from({ length: table.length / 2 }, (_, cell) => {
    const forward = 2 * cell - (cell % apart);
    return Math.min(table[forward], table[forward + apart]);
  });
}
