/** A step of the relaxed route as a chain of chords, to find where it collides. */
import { drive, type Path, type Point, type Pose } from '../../../../geometry/path.ts';
import { squaredToSegment } from '../../../../zones/capsules.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { distanceAhead, type Line, placeAlong } from '../cells/line.ts';

export interface Collision {
  /** Where the outline goes in, and comes out. */
  ends: Point[];
  middle: Point;
}

/** In radians. The chords then stay within a thousandth of a radius of their arcs. */
const ARC_STEP = 0.08;
/** Shorter ones than these seldom give a better cut. */
const MOST_COLLISIONS = 3;
/** In turning radii. */
const ROUNDING = 1e-9;

/** The path's joints, and points along its arcs. */
export function outlineOf({ start, segments, radius }: Pick<Path, 'start' | 'segments' | 'radius'>): Pose[] {
  const points = [start];
  for (const segment of segments) {
    const from = points[points.length - 1];
    const count = segment.steer === 'straight' ? 1 : Math.ceil(segment.length / radius / ARC_STEP);
    for (let part = 1; part <= count; part++)
      points.push(drive(from, segment, radius, (segment.length * part) / count));
  }
  return points;
}

/** The outline's longest stretches through blocked ground. */
export function collisionsOf(space: FreeSpace, outline: Point[]): Collision[] {
  const blocked: [from: number, to: number][] = [];
  const places = [0];
  const block = (from: number, to: number): void => {
    const last = blocked.at(-1);
    if (to <= from) return;
    if (last && from - last[1] < ROUNDING) last[1] = to;
    else blocked.push([from, to]);
  };
  for (let index = 1; index < outline.length; index++) {
    const [{ x, y }, next] = [outline[index - 1], outline[index]];
    const length = Math.hypot(next.x - x, next.y - y);
    const first = places[index - 1];
    places.push(first + length);
    const startsFree = (blocked.at(-1)?.[1] ?? -1) < first - ROUNDING;
    if (length === 0 || (startsFree && space.isClearStraight(x, y, next.x, next.y))) continue;
    let freeUpTo = 0;
    const chord = { x, y, dx: (next.x - x) / length, dy: (next.y - y) / length };
    for (const [from, to] of space.freeStretches(chord, [0, length])) {
      block(first + freeUpTo, first + from);
      freeUpTo = to;
    }
    block(first + freeUpTo, first + length);
  }
  blocked.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  const pointAt = (place: number): Point => {
    const next = Math.min(outline.length - 1, 1 + places.findLastIndex((other) => other <= place));
    const length = places[next] - places[next - 1];
    return between(outline[next - 1], outline[next], length > 0 ? (place - places[next - 1]) / length : 0);
  };
  return blocked
    .slice(0, MOST_COLLISIONS)
    .map(([from, to]) => ({ ends: [from, to].map(pointAt), middle: pointAt((from + to) / 2) }));
}

const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});

export function distanceToOutline(outline: Point[], { x, y }: Point): number {
  let least = Number.POSITIVE_INFINITY;
  for (let index = 1; index < outline.length; index++) {
    const [from, to] = [outline[index - 1], outline[index]];
    least = Math.min(least, squaredToSegment(x - from.x, y - from.y, to.x - from.x, to.y - from.y));
  }
  return Math.sqrt(least);
}

/** The places along a line at which a path crosses it from behind. */
export function crossingsOf(outline: Point[], line: Line): number[] {
  return outline.slice(1).flatMap((to, index) => {
    const from = outline[index];
    const [behind, ahead] = [-distanceAhead(line, from.x, from.y), distanceAhead(line, to.x, to.y)];
    return behind > 0 && ahead >= 0 ? [placeAlong(line, between(from, to, behind / (behind + ahead)))] : [];
  });
}
