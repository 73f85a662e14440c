import assert from 'node:assert/strict';
import type { Segment } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';

/** As a share of full lock. */
const ROUNDING = 1e-9;
const LOCKS = { left: 1, straight: 0, right: -1 };

/** Where the wheel stands at each end of a segment: 1 is full lock to the left. */
const locksOf = ({ steer, curvature }: Segment, radius: number): number[] =>
  curvature?.map((value) => value * radius) ?? [LOCKS[steer], LOCKS[steer]];

/** Throws unless the wheel stays within its locks, turns no faster than the scene allows, and jumps only at cusps. */
export function checkSteering({ steeringLength, turningRadius: radius }: Scene, result: Result): void {
  const segments = result.legs.flatMap((leg) => leg.segments);
  assert.equal(result.steeringLength, steeringLength || undefined, 'the steering length');
  assert.equal('sharpCost' in result, Boolean(steeringLength), 'a sharp cost comes with smooth steering');
  if (!steeringLength) {
    assert(!segments.some((segment) => 'curvature' in segment), 'a curve comes only with smooth steering');
    return;
  }
  segments.forEach((segment, index) => {
    const what = `segment ${index}`;
    const [from, to] = locksOf(segment, radius);
    const side = LOCKS[segment.steer];
    assert(Math.max(Math.abs(from), Math.abs(to)) <= 1 + ROUNDING, `${what} steers past full lock`);
    assert(Math.sign(from + to) === side && from * to >= 0, `${what} is not on the side that it names`);
    assert(!segment.curvature || from !== side || to !== side, `${what} is a plain one, with a curvature`);
    const needed = Math.abs(to - from) * steeringLength;
    assert(
      needed <= segment.length * (1 + ROUNDING),
      `${what} is ${segment.length} long, but steers for ${needed}`,
    );
    const next = segments[index + 1];
    if (next?.gear !== segment.gear) return;
    const jump = Math.abs(locksOf(next, radius)[0] - to);
    assert(jump <= ROUNDING, `the wheel jumps by ${jump} of full lock after ${what}`);
  });
}
