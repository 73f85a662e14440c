import { seededRandom } from '../common/random.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';

/** Points with any heading, in a square of 100 whose corner is at `x`. */
function field(seed: number, count: number, x: number): Waypoint[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => ({ x: x + 100 * random(), y: 100 * random() }));
}

const siteOf = (waypoints: Waypoint[]): Scene => ({ turningRadius: 2, order: 'best', waypoints });

export const farBarn = (count: number): Scene => siteOf([{ x: -1200, y: 300 }, ...field(1, count, 0)]);

export const twoFields = (countInEach: number): Scene =>
  siteOf([...field(2, countInEach, 0), ...field(3, countInEach, 1500)]);
