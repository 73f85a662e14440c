import type { Segment } from '../../geometry/path.ts';
import type { Result } from '../../result/result.ts';

/** How the route passes one waypoint. */
export interface Passage {
  /** Its place in the route, from 1. */
  turn: number;
  headingDeg: number;
  /** The gears that the car arrives and leaves in: one if they agree, and none if it never moves. */
  gears: Segment['gear'][];
  /** The leg that ends here. The start has one only on a round trip. */
  leg?: { from: number; length: number };
}

const known = new WeakMap<Result, Passage[]>();

/** By waypoint index. */
export function passagesOf(result: Result): Passage[] {
  const passages = known.get(result) ?? describePassages(result);
  known.set(result, passages);
  return passages;
}

function describePassages({ order, legs, headingsDeg }: Result): Passage[] {
  const passages = new Array<Passage>(order.length);
  let arriving: Segment['gear'] | undefined;
  order.forEach((index, place) => {
    // Among waypoints on one spot, the car keeps the gear that it came in.
    arriving = legs[place - 1]?.segments.at(-1)?.gear ?? arriving;
    const leaving = legs[place]?.segments[0]?.gear;
    const gears = [...new Set([arriving, leaving])].filter((gear) => gear !== undefined);
    const leg = legs.at(place - 1);
    passages[index] = {
      turn: place + 1,
      headingDeg: headingsDeg[index],
      gears,
      leg: leg?.to === index ? leg : undefined,
    };
  });
  return passages;
}
