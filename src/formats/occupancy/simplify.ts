/**
 * Douglas-Peucker to one side only: a chord may take in free cells, and never leaves out a blocked one. It also keeps
 * off all other walls and chords, so rings never cross, and their vertices stay exactly on the grid's corners.
 */

import { clamp } from '../../common/clamp.ts';
import { formatLength } from '../../common/format-number.ts';
import type { Point } from '../../geometry/path.ts';
import { LIMITS } from '../../scene/limits.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import type { Ring } from '../../zones/zone.ts';
import type { CellGrid, OccupancyMap } from '../common/occupancy-map.ts';
import { isBlocked } from './trace.ts';

/** In cells: how far a chord may lie from the outline that it replaces. */
export const DEPTH = 1.5;

/** A disk that simplifying must leave as free as it is. */
export interface Spot extends Point {
  radius: number;
}

/** What the user must know of maps whose walls were simplified. */
export function simplifiedNote(maps: OccupancyMap[]): string {
  const depth = formatLength(DEPTH * Math.max(...maps.map(({ picture }) => picture.resolution)), 'm');
  return `${maps[0].name}: The cells' own outlines would take the scene past ${LIMITS.zoneVertices.toLocaleString('en')} vertices, so the walls were made up to ${depth} thicker. That can shut a passage: the bound, or "There is no route", then holds only for these walls. Crop the image, or clean it of specks.`;
}

type Corner = Ring[number];
type Chord = [from: Corner, to: Corner];

/** Positive where a point is on the right of a line, which is the blocked side. It is exact. */
const sideOf = (from: Corner, to: Corner, x: number, y: number): number =>
  (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);

export class Simplifier {
  private readonly grid: CellGrid;
  /** Where a chord may run. */
  private readonly offSpots: FreeSpace;
  private readonly chordsByCell = new Map<number, Chord[]>();

  constructor(grid: CellGrid, spots: Spot[]) {
    this.grid = grid;
    // What a chord takes in lies within `DEPTH` of it.
    this.offSpots = new FreeSpace({ clearance: DEPTH, obstacles: spots.map((circle) => ({ circle })) }, 1);
  }

  simplify(ring: Ring): Ring {
    if (ring.length <= 4) return ring;
    // A traced ring ends on its top left corner, which is always worth keeping.
    const corners = [ring[ring.length - 1], ...ring];
    const kept: Ring = [];
    const ends = [ring.length];
    for (let from = 0; ends.length > 0; ) {
      const to = ends[ends.length - 1];
      const split = to - from > 1 ? this.findSplit(corners, from, to) : undefined;
      if (split === undefined) {
        kept.push(corners[to]);
        from = to;
        ends.pop();
      } else ends.push(split);
    }
    return kept.length >= 3 ? kept : ring;
  }

  /** The corner to keep between two others. Undefined if their chord was taken instead. */
  private findSplit(corners: Ring, from: number, to: number): number | undefined {
    const [start, end] = [corners[from], corners[to]];
    const farthest = { index: from + 1, score: 0 };
    const uncovered = { index: -1, score: 0 };
    for (let index = from + 1; index < to; index++) {
      const distance = distanceToChord(start, end, corners[index]);
      // Of equals, the one nearest the middle, or a wall with many like teeth would take quadratic time.
      const score = distance * (1 - 1e-12 * Math.abs(2 * index - from - to));
      if (score > farthest.score) Object.assign(farthest, { index, score });
      if (score > uncovered.score && sideOf(start, end, ...corners[index]) < 0)
        Object.assign(uncovered, { index, score });
    }
    if (uncovered.index >= 0) return uncovered.index;
    return farthest.score <= DEPTH && this.take([start, end]) ? undefined : farthest.index;
  }

  /** Records a chord, unless it meets a wall, another chord or a spot. */
  private take(chord: Chord): boolean {
    const [from, to] = chord;
    if (!this.offSpots.isClearStraight(...from, ...to)) return false;
    const touched = cellsAlong(chord);
    const keyOf = ([x, y]: Corner): number => y * this.grid.width + x;
    const reachesLeft = ([x, y]: Corner): boolean =>
      sideOf(from, to, x + Number(to[1] > from[1]), y + Number(to[0] < from[0])) < 0;
    const isInTheWay = (cell: Corner): boolean =>
      isBlocked(this.grid, ...cell)
        ? reachesLeft(cell)
        : (this.chordsByCell.get(keyOf(cell)) ?? []).some((other) => meet(chord, other));
    if (touched.length === 0 || touched.some(isInTheWay)) return false;
    for (const key of touched.map(keyOf)) {
      if (!this.chordsByCell.get(key)?.push(chord)) this.chordsByCell.set(key, [chord]);
    }
    return true;
  }
}

function distanceToChord(from: Corner, to: Corner, point: Corner): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const share = clamp((x * dx + y * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2);
}

/** The cells that a chord touches anywhere but at its ends. */
function cellsAlong([from, to]: Chord): Corner[] {
  const long = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1;
  const [length, rise] = [to[long] - from[long], to[1 - long] - from[1 - long]];
  const [steps, height] = [Math.abs(length), Math.abs(rise)];
  const cells: Corner[] = [];
  for (let step = 0; step < steps; step++) {
    const first = height === 0 ? -1 : Math.max(0, Math.ceil((step * height) / steps) - 1);
    const last = height === 0 ? 0 : Math.min(height - 1, Math.floor(((step + 1) * height) / steps));
    const along = from[long] + (length > 0 ? step : -step - 1);
    for (let level = first; level <= last; level++) {
      const across = from[1 - long] + (rise >= 0 ? level : -level - 1);
      cells.push(long === 0 ? [along, across] : [across, along]);
    }
  }
  return cells;
}

/** Whether two chords that touch one cell have more in common than an end. */
function meet(a: Chord, b: Chord): boolean {
  const [a0, a1] = a.map((end) => Math.sign(sideOf(...b, ...end)));
  const [b0, b1] = b.map((end) => Math.sign(sideOf(...a, ...end)));
  if (a0 === 0 && a1 === 0) return true;
  const shareAnEnd = a.some(([x, y]) => b.some((end) => end[0] === x && end[1] === y));
  return !shareAnEnd && a0 !== a1 && b0 !== b1;
}
