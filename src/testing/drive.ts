import type { Pose, Segment } from '../geometry/path.ts';

/** Drives segments by turning about circle centres. It shares no code with the product, which goes by chords. */
export function driveSegments(start: Pose, segments: Segment[], radius: number): Pose {
  let { x, y, theta } = start;
  for (const { steer, gear, length, curvature } of segments) {
    const run = gear === 'forward' ? length : -length;
    if (curvature) {
      ({ x, y, theta } = driveClothoid({ x, y, theta }, run, curvature));
    } else if (steer === 'straight') {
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

/** The first `length` of a segment. */
export function shortened(segment: Segment, length: number): Segment {
  if (!segment.curvature) return { ...segment, length };
  const [from, to] = segment.curvature;
  return { ...segment, length, curvature: [from, from + (to - from) * (length / segment.length)] };
}

/**
 * By power series, in steps of under half a radian, where the product uses quadrature. Over a step, the direction
 * d(t) = exp(i(θ + at + bt²/2)) obeys d′ = i(a + bt)d, which gives each term from the two before.
 */
function driveClothoid({ x, y, theta }: Pose, run: number, [from, to]: [number, number]): Pose {
  const steps = 1 + Math.floor(2 * Math.abs(run) * (Math.abs(from) + Math.abs(to)));
  const step = run / steps;
  const b = (step * (to - from)) / steps;
  for (let index = 0; index < steps; index++) {
    const a = step * from + index * b;
    let [re, im, lastRe, lastIm] = [Math.cos(theta), Math.sin(theta), 0, 0];
    for (let power = 1; power <= 24; power++) {
      x += (step * re) / power;
      y += (step * im) / power;
      [re, im, lastRe, lastIm] = [-(a * im + b * lastIm) / power, (a * re + b * lastRe) / power, re, im];
    }
    theta += a + b / 2;
  }
  return { x, y, theta };
}

export const headingError = (a: number, b: number): number =>
  Math.abs(Math.atan2(Math.sin(a - b), Math.cos(a - b)));
