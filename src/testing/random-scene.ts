import { type Random, seededRandom } from '../common/random.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';

type Place = (random: Random, index: number) => [x: number, y: number];

export const pick = <Item>(random: Random, items: readonly Item[]): Item =>
  items[Math.floor(random() * items.length)];

/** Ways to lay out points in the unit square. All but the first are full of ties. */
function layouts(random: Random): Place[] {
  const slope = pick(random, [0, Math.PI / 2, Math.PI / 4, 2 * Math.PI * random()]);
  const spots = [0, 1, 2].map((): [number, number] => [random(), random()]);
  const scattered: Place = (next) => [next(), next()];
  const onLattice: Place = (next) => [Math.floor(3 * next()) / 2, Math.floor(3 * next()) / 2];
  const inRow: Place = (next) => {
    const along = next();
    return [along * Math.cos(slope), along * Math.sin(slope)];
  };
  const onCircle: Place = (_, index) => [Math.cos(index * 2.4) / 2, Math.sin(index * 2.4) / 2];
  const repeated: Place = (next) => pick(next, spots);
  const nearlyRepeated: Place = (next) => {
    const [x, y] = pick(next, spots);
    const apart = 10 ** (-12 * next());
    return [x + apart * next(), y + apart * next()];
  };
  return [scattered, scattered, scattered, scattered, onLattice, inRow, onCircle, repeated, nearlyRepeated];
}

function randomWedge(random: Random, widths: number[]): Omit<Waypoint, 'x' | 'y'> {
  const headingDeg = random() < 0.3 ? 45 * Math.floor(8 * random()) : 720 * random() - 360;
  return { headingDeg, fovDeg: pick(random, widths), ...(random() < 0.15 && { eitherWay: true }) };
}

/**
 * A small scene of any kind: exact, narrow and full wedges, repeated points, either order, open or closed, and a
 * radius from 0.001 to 10 times its size. One seed always gives one scene.
 */
export function randomScene(seed: number, fewest = 2, most = 6): Scene {
  const random = seededRandom(seed);
  const size = pick(random, [1, 1, 1000, 0.01]);
  const shift = pick(random, [0, 0, 0, 5e6]);
  const place = pick(random, layouts(random));
  const anyWidth = [0, 0.01, 10, 90, 180, 270, 360, 360 * random()];
  const widths = pick(random, [anyWidth, anyWidth, [0], [5], [90], [360]]);
  const waypoints = Array.from(
    { length: fewest + Math.floor(random() * (most - fewest + 1)) },
    (_, index) => {
      const [x, y] = place(random, index);
      return { x: shift + size * x, y: size * y, ...randomWedge(random, widths) };
    },
  );
  const turningRadius = size * (random() < 0.2 ? pick(random, [0.25, 0.5, 1]) : 10 ** (4 * random() - 3));
  const order = pick(random, ['given', 'best', 'best'] as const);
  const closed = random() < 0.4;
  const endAtLast = order === 'best' && !closed && random() < 0.4;
  return { turningRadius, order, closed, ...(endAtLast && { endAtLast }), waypoints };
}

/** Ways in which real sites lie in about the unit square: clusters, a far outlier, rows, a grid, one turning circle. */
function siteLayouts(random: Random, radius: number): Place[] {
  const spots = [0, 1, 2].map((): [number, number] => [random(), random()]);
  const spread = pick(random, [0.01, 0.05, 0.2]);
  const far = pick(random, [10, 100, 1e4]);
  const outlier = Math.floor(4 * random());
  const perRow = pick(random, [2, 3, 5]);
  const clusters: Place = (next) => {
    const [x, y] = pick(next, spots);
    return [x + spread * next(), y + spread * next()];
  };
  const twoFields: Place = (next) => [next() + (next() < 0.5 ? far : 0), next()];
  const withOutlier: Place = (next, index) => [next() + (index === outlier ? far : 0), next()];
  const inRows: Place = (next, index) => [next(), Math.floor(index / perRow) / 4];
  const onGrid: Place = (_, index) => [(index % perRow) / 4, Math.floor(index / perRow) / 4];
  const onTurningCircle: Place = (next, index) => {
    const angle = index + 0.9 * next();
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  };
  return [clusters, twoFields, withOutlier, inRows, onGrid, onTurningCircle];
}

/** A scene like `randomScene`'s, laid out as real sites are. */
export function randomSite(seed: number, fewest = 2, most = 6): Scene {
  const scene = randomScene(seed, fewest, most);
  const random = seededRandom(seed ^ 0x5173);
  const radius = 10 ** (2 * random() - 2);
  const place = pick(random, siteLayouts(random, radius));
  const waypoints = scene.waypoints.map((waypoint, index) => {
    const [x, y] = place(random, index);
    return { ...waypoint, x, y };
  });
  return { ...scene, turningRadius: radius, waypoints };
}

/** The scene for a car that pays to reverse, pays to change gear, pays for both, or cannot reverse. */
export function withRandomVehicle(scene: Scene, seed: number): Scene {
  const random = seededRandom(seed ^ 0xca7);
  const reverseFactor = pick(random, [1.01, 1.5, 2, 3, 5, 20, 1 + 4 * random(), 1 + 4 * random()]);
  const cuspCost = scene.turningRadius * pick(random, [0.01, 0.5, 1, 2, 10, 3 * random()]);
  return {
    ...scene,
    ...pick(random, [{ reverseFactor }, { cuspCost }, { reverseFactor, cuspCost }, { forwardOnly: true }]),
  };
}

/** Waypoints spread evenly over a square, each facing anywhere. */
export function scattered(random: Random, count: number, wedge: Partial<Waypoint>, side = 1): Waypoint[] {
  return Array.from({ length: count }, () => ({
    x: side * random(),
    y: side * random(),
    headingDeg: 360 * random(),
    ...wedge,
  }));
}
