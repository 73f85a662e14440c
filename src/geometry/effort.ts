import type { Path, Segment } from './path.ts';

/** Lengths this close, relative to their size, count as equal. */
export const TIE = 2e-10;

/** What a driver minds about a path, most important first. */
export interface Effort {
  length: number;
  reversing: number;
  cusps: number;
  segments: number;
}

export const NO_EFFORT: Effort = { length: 0, reversing: 0, cusps: 0, segments: 0 };

/** The effort of driving `segments` after a drive of effort `before` that ended in `gearBefore`. */
export function effortOf(segments: Segment[], before = NO_EFFORT, gearBefore?: Segment['gear']): Effort {
  const effort = { ...before, segments: before.segments + segments.length };
  let previousGear = gearBefore;
  for (const { gear, length } of segments) {
    effort.length += length;
    if (gear === 'reverse') effort.reversing += length;
    if (previousGear !== undefined && previousGear !== gear) effort.cusps++;
    previousGear = gear;
  }
  return effort;
}

/** Shorter; or as long with less reversing, then fewer cusps, then fewer segments. */
export function isEasier(a: Effort, b: Effort, radius: number): boolean {
  const tie = TIE * a.length + 1e-13 * radius;
  if (Math.abs(a.length - b.length) > tie) return a.length < b.length;
  // Where circles touch, rounding moves a joint by about 1e-8 radii, which must not decide.
  if (Math.abs(a.reversing - b.reversing) > tie + 1e-7 * Math.min(radius, a.length)) {
    return a.reversing < b.reversing;
  }
  return a.cusps !== b.cusps ? a.cusps < b.cusps : a.segments < b.segments;
}

/** Of equally cheap paths, the shortest, then that with least reversing, then fewest cusps. */
export function easiestPath(paths: Path[]): Path {
  return paths.reduce((best, path) =>
    isEasier(effortOf(path.segments), effortOf(best.segments), path.radius) ? path : best,
  );
}
