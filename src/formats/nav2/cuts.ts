import type { Point } from '../../geometry/path.ts';
import type { Sample } from '../../result/sample-route.ts';

const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * Where to cut a run so that no part comes within `near` of its own end on the way, since Nav2 would stop there.
 * These are indices of poses, ascending.
 */
export function cutsOf(poses: Sample[], tail: Point[], near: number): number[] {
  const cuts: number[] = [];
  let last = poses.length - 1;
  let end: Point = tail.at(-1) ?? poses[last];
  for (;;) {
    const farBack = poses[last].distance + apart(poses[last], end) - 2 * near;
    let pass = last - 2;
    while (pass >= 0 && !(poses[pass].distance < farBack && apart(poses[pass], end) <= near)) pass--;
    if (pass < 0) return cuts.reverse();
    last = calmestBetween(poses, pass, last);
    end = poses[last];
    cuts.push(last);
  }
}

/** The middle of the longest stretch of one curvature. A car that arrives just after a change of lock is too far askew. */
function calmestBetween(poses: Sample[], first: number, last: number): number {
  let [middle, longest] = [(first + last) / 2, 0];
  for (let from = first, to = first + 1; to <= last; to++) {
    if (to < last && poses[to].curvature === poses[from].curvature) continue;
    const length = poses[to].distance - poses[from].distance;
    // A single step has no pose in its middle, and on a clothoid every stretch is one.
    if (to - from > 1 && length > longest) [middle, longest] = [(from + to) / 2, length];
    from = to;
  }
  return Math.floor(middle);
}
