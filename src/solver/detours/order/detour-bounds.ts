/** What the search over orders is told of the zones: the geodesics, and whatever the gates have found. */
import { FULL_TURN } from '../../../geometry/angles.ts';
import { type Sectors, sectorMax, sectorMin } from '../../../geometry/sectors.ts';
import type { HeadingRange } from '../../../zones/footprint.ts';
import { type DetourBounds, pairIndex } from '../../best-order/graph/tour-graph.ts';
import type { Steps } from '../../model/steps.ts';
import type { Stop } from '../../model/stop.ts';
import type { Cell } from '../gates/cells/cell.ts';
import type { Legs } from '../gates/legs.ts';
import type { Detours } from '../route/detours.ts';
import { walledOff } from '../route/no-route.ts';

/** About this many pairs get an exact geodesic, and each waypoint to at least a few of its nearest. */
const EXACT_PAIRS = 1600;
const FEWEST_NEAREST = 8;
/** The other pairs are bounded by way of so many waypoints, spread far apart. */
const LANDMARKS = 6;
/** In turning radii: more than turning round at both ends of a leg can save. */
const BLOCKED_SURCHARGE = 2 * FULL_TURN;
/** Less than the leeway that every cell's bound leaves for rounding, in radians. The bound's truth rests on that. */
const ROUNDING = 1e-12;

/** A lower bound on the geodesic between each two waypoints. Throws a `NoRouteError` if one is out of reach. */
export function* geodesicsOf(detours: Detours): Steps<DetourBounds['atLeast']> {
  const { stops } = detours;
  const exact = new Map<number, number>();
  function* measure(from: number, to: number): Steps<number> {
    const length = exact.get(pairIndex(from, to)) ?? (yield* detours.wayBetween(from, to)).length;
    if (length === Number.POSITIVE_INFINITY) throw walledOff(from, to);
    if (!exact.has(pairIndex(from, to))) yield;
    exact.set(pairIndex(from, to), length);
    return length;
  }

  const nearest = Math.max(FEWEST_NEAREST, Math.floor(EXACT_PAIRS / stops.length));
  for (const [from, { x, y }] of stops.entries()) {
    const apart = stops.map((stop) => Math.hypot(stop.x - x, stop.y - y));
    const others = [...stops.keys()].filter((to) => to !== from).sort((a, b) => apart[a] - apart[b]);
    for (const to of others.slice(0, nearest)) yield* measure(from, to);
  }

  // The other pairs are at least as far apart as their geodesics from a landmark differ.
  const landmarks: number[][] = [];
  const toLandmarks = stops.map(() => Number.POSITIVE_INFINITY);
  while (nearest < stops.length - 1 && landmarks.length < LANDMARKS) {
    const from = toLandmarks.indexOf(Math.max(...toLandmarks));
    const lengths: number[] = [];
    for (const to of stops.keys()) {
      lengths.push(to === from ? 0 : yield* measure(from, to));
      toLandmarks[to] = Math.min(toLandmarks[to], lengths[to]);
    }
    landmarks.push(lengths);
  }
  return (a, b) =>
    exact.get(pairIndex(a, b)) ??
    landmarks.reduce((most, lengths) => Math.max(most, Math.abs(lengths[a] - lengths[b])), 0);
}

/** For each state of some sectors, the cells that cover it. The two may count their turns differently. */
function coversOf(
  sectors: Sectors,
  gears: number,
  cells: readonly Pick<Cell, 'min' | 'max' | 'gear'>[],
): number[][] {
  return Array.from({ length: sectors.starts.length * gears }, (_, state) => {
    const sector = Math.floor(state / gears);
    const [min, max] = [sectorMin(sectors, sector), sectorMax(sectors, sector)];
    const inset = max - min > 4 * ROUNDING ? ROUNDING : -ROUNDING;
    return [...cells.keys()].filter((index) => {
      const cell = cells[index];
      const turns = FULL_TURN * Math.ceil((min + inset - cell.max) / FULL_TURN);
      return cell.gear === state % gears && cell.min + turns <= max - inset;
    });
  });
}

/** Any cost is true of a sector that the body cannot take, so its entries get one that no order will pay. */
function raiseBlocked(
  from: Stop,
  to: Stop,
  fromSectors: Sectors,
  toSectors: Sectors,
  gears: number,
  table: Float64Array,
): void {
  if (!from.free || !to.free) return;
  const areBlocked = (sectors: Sectors, free: HeadingRange[]): boolean[] => {
    const ranges = [...Array(gears).keys()].flatMap((gear) => free.map(([min, max]) => ({ min, max, gear })));
    return coversOf(sectors, gears, ranges).map(({ length }) => length === 0);
  };
  const [rows, columns] = [areBlocked(fromSectors, from.free), areBlocked(toSectors, to.free)];
  for (let row = 0, at = 0; row < rows.length; row++)
    for (let column = 0; column < columns.length; column++, at++)
      if (rows[row] || columns[column]) table[at] += BLOCKED_SURCHARGE;
}

/** Raises a pair's sector table to the least of its gates' bounds over each two sectors. */
export function raisingBy(legs: Legs, gears: number): DetourBounds['raise'] {
  return (from, to, fromSectors, toSectors, table) => {
    raiseBlocked(legs.detours.stops[from], legs.detours.stops[to], fromSectors, toSectors, gears, table);
    const known = legs.known(from, to);
    if (!known) return;
    const { rows, columns, costs } = known.leg.table;
    const starts = coversOf(fromSectors, gears, known.isReversed ? columns : rows);
    const ends = coversOf(toSectors, gears, known.isReversed ? rows : columns);
    const [startStride, endStride] = known.isReversed ? [1, columns.length] : [columns.length, 1];
    for (let row = 0, at = 0; row < starts.length; row++) {
      for (let column = 0; column < ends.length; column++, at++) {
        let least = Number.POSITIVE_INFINITY;
        for (const start of starts[row])
          for (const end of ends[column])
            least = Math.min(least, costs[start * startStride + end * endStride]);
        if (least > table[at] && least < Number.POSITIVE_INFINITY) table[at] = least;
      }
    }
  };
}
