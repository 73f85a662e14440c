/** Other seeds for a window: sharp routes of a car that turns wider, as one that steers slowly does. */

import { costOf } from '../../cars/seam/vehicle.ts';
import { clamp } from '../../common/clamp.ts';
import type { Random } from '../../common/random.ts';
import type { Segment } from '../../geometry/path.ts';
import { type Course, vehicleOf } from '../model/course.ts';
import { shortestRouteAmong } from '../model/route.ts';
import type { Steps } from '../model/steps.ts';
import type { Stop } from '../model/stop.ts';
import type { Draft } from './draft.ts';
import type { Leg } from './legs/leg.ts';
import { legOf } from './legs/segments.ts';
import type { Window } from './legs/window.ts';

const MOST_HEADINGS = 12;
/** Headings are drawn from a wedge this much too wide, and then clamped, since routes often press on its edges. */
const OVERSHOOT = 1.3;
/** The share of rivals whose legs are not the cheapest, but so after noise of one steering length. */
const NOISY_SHARE = 0.5;

/** `boldness` is about 1, and scales how much wider the car turns. With `mayRoute`, the router finds a way round zones. */
export function* rivalOf(
  draft: Draft,
  window: Window,
  boldness: number,
  mayRoute: boolean,
  random: Random,
): Steps<Leg[] | undefined> {
  const { ground, steering } = draft;
  const { stops, before } = window;
  const widening = steering.length * (boldness * random()) ** 2;
  const radius = 1 + widening / 2;
  const course: Course = {
    order: [...stops.keys()],
    stops,
    offsets: window.offsets.map(({ x, y }) => ({ x: x / radius, y: y / radius })),
    closed: false,
    radius,
    car: draft.course.car,
  };
  const count = Math.ceil(MOST_HEADINGS * random());
  const { headings } = shortestRouteAmong(
    course,
    stops.map((stop) => headingsIn(stop, count, random)),
  );

  const noise = random() < NOISY_SHARE ? steering.length : 0;
  const legs: Leg[] = [];
  let gear: Segment['gear'] | undefined = before && (before.gear > 0 ? 'forward' : 'reverse');
  for (const [leg, offset] of window.offsets.entries()) {
    const path = course.car
      .allPaths({ x: 0, y: 0, theta: headings[leg] }, { ...offset, theta: headings[leg + 1] }, radius)
      .map((path) => ({ path, cost: costOf(path.segments, vehicleOf(course), gear) + noise * random() }))
      .sort((a, b) => a.cost - b.cost)
      .find(({ path }) => !ground || ground.isClear(stops[leg], legOf(path, 1)))?.path;
    if (!path)
      return ground && mayRoute
        ? yield* ground.routedLegs(window, course.car, widening, headings)
        : undefined;
    legs.push(legOf(path, 1));
    gear = path.segments.at(-1)?.gear ?? gear;
  }
  return legs;
}

function headingsIn({ centre, width, eitherWay }: Stop, count: number, random: Random): number[] {
  const headings = Array.from({ length: count }, () => {
    const share = clamp(OVERSHOOT * (random() - 0.5), -0.5, 0.5);
    return centre + width * share + (eitherWay && random() < 0.5 ? Math.PI : 0);
  });
  return [...new Set(headings)];
}
