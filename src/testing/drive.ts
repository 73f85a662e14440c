import type { Pose, Segment } from '../geometry/path.ts';

/** Drives segments by turning about circle centres. It shares no code with the product, which goes by chords. */
export function driveSegments(start: Pose, segments: Segment[], radius: number): Pose {
  let { x, y, theta } = start;
  for (const { steer, gear, length } of segments) {
    const run = gear === 'forward' ? length : -length;
    if (steer === 'straight') {
      x += run * Math.cos(theta);
      y += run * Math.sin(theta);
    } else {
      const signedRadius = steer === 'left' ? radius : -radius;
      const after = theta + run / signedRadius;
      x += signedRadius * (Math.sin(after) - Math.sin(theta));
      y -= signedRadius * (Math.cos(after) - Math.cos(theta));
      theta = after;
    }
  }
  return { x, y, theta };
}

export const headingError = (a: number, b: number): number =>
  Math.abs(Math.atan2(Math.sin(a - b), Math.cos(a - b)));
