import { sectorTable } from '../../../cars/seam/tables.ts';
import type { Steps } from '../../model/steps.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import type { Frame } from './frame.ts';
import { Legs } from './legs.ts';
import { type Span, sectorsOf } from './spans.ts';

/** Whether a route may use one of a node's sectors on a leg to another node, or on a leg from it. */
export interface InPlay {
  leaves(node: number, sector: number, to: number): boolean;
  arrives(node: number, sector: number, from: number): boolean;
}

const ALL: InPlay = { leaves: () => true, arrives: () => true };
const CELLS_BETWEEN_PAUSES = 2000;
/** A large table is made in strips, to pause between. Thinner ones would repeat too many corners. */
const LEAST_ROWS_AT_ONCE = 16;

/** The legs between these sectors. Most cells are out of play at a fine level, and are not computed. */
export function* legsOver(frame: Frame, spans: Span[][], inPlay = ALL): Steps<Legs> {
  const { graph, end } = frame;
  const { isPlain, gears } = graph.car;
  const legs = new Legs(
    frame,
    spans.map(({ length }) => length),
  );
  const sectorsAt = spans.map((own) => [...own.keys()]);
  const spansOf = (node: number, sectors: number[]): Span[] => sectors.map((sector) => spans[node][sector]);
  for (let from = 0; end === graph.depot && from < spans.length; from++) {
    legs.add(from, sectorsAt[from], end, [0], new Float64Array(spans[from].length * gears ** 2));
  }
  let pauseAt = CELLS_BETWEEN_PAUSES;
  for (const [from, to] of pairsOf(frame)) {
    const rows = sectorsAt[from].filter(
      (sector) => inPlay.leaves(from, sector, to) || (isPlain && inPlay.arrives(from, sector, to)),
    );
    const columns = sectorsAt[to].filter(
      (sector) => inPlay.arrives(to, sector, from) || (isPlain && inPlay.leaves(to, sector, from)),
    );
    const rowsAtOnce = Math.max(LEAST_ROWS_AT_ONCE, Math.ceil(CELLS_BETWEEN_PAUSES / columns.length));
    for (let first = 0; first < rows.length && columns.length > 0; first += rowsAtOnce) {
      const strip = rows.slice(first, first + rowsAtOnce);
      legs.add(
        from,
        strip,
        to,
        columns,
        tableOf(graph, from, to, spansOf(from, strip), spansOf(to, columns)),
      );
      if (legs.cells < pauseAt) continue;
      pauseAt = legs.cells + CELLS_BETWEEN_PAUSES / (isPlain ? 1 : 5);
      yield;
    }
  }
  return legs;
}

/** The pairs of waypoints that need a table. The plain car's serves the way back too. */
function pairsOf({ graph, start, end }: Frame): [from: number, to: number][] {
  const needs = (from: number, to: number): boolean =>
    graph.car.isPlain ? from < to : from !== to && (start === end || (to !== start && from !== end));
  const nodes = [...graph.stops.keys()];
  return nodes.flatMap((from) =>
    nodes.filter((to) => needs(from, to)).map((to): [number, number] => [from, to]),
  );
}

/** The car's own table, with whatever the graph adds to it. */
function tableOf(graph: TourGraph, from: number, to: number, rows: Span[], columns: Span[]): Float64Array {
  const [departures, arrivals] = [sectorsOf(rows), sectorsOf(columns)];
  const table = sectorTable(graph.car, graph.offset(from, to), departures, arrivals);
  graph.detourBounds?.raise?.(from, to, departures, arrivals, table);
  const least = graph.detourBounds?.atLeast(from, to) ?? 0;
  return least > 0 ? table.map((cost) => Math.max(cost, least)) : table;
}
