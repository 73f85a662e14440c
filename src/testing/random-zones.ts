import { type Random, seededRandom } from '../common/random.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';
import type { Ring, Zone } from '../zones/zone.ts';
import { distanceToZones } from './check-clear.ts';
import { pick } from './random-scene.ts';

export function box(left: number, bottom: number, width: number, height: number): Ring {
  return [
    [left, bottom],
    [left + width, bottom],
    [left + width, bottom + height],
    [left, bottom + height],
  ];
}

/** A ring that every ray from its middle crosses once, so it is often concave and never crosses itself. */
function star(random: Random, x: number, y: number, size: number): Ring {
  const count = 4 + Math.floor(6 * random());
  const start = 7 * random();
  const ring: Ring = Array.from({ length: count }, (_, index) => {
    const angle = start + (2 * Math.PI * (index + 0.6 * random())) / count;
    const reach = size * (0.35 + 0.65 * random());
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  return random() < 0.5 ? ring : ring.reverse();
}

/** Ways to fill the unit square with zones. They overlap, abut, share vertices and have holes. */
const LAYOUTS: Record<string, (random: Random, count: number) => Zone[]> = {
  yard: (random, count) =>
    Array.from({ length: count }, () => {
      const [x, y, size] = [random(), random(), 0.03 + 0.12 * random()];
      return random() < 0.35
        ? { circle: { x, y, radius: 0.7 * size } }
        : { polygon: star(random, x, y, size) };
    }),
  cells: (random, count) =>
    Array.from({ length: 2 * count }, () => ({
      polygon: box(Math.floor(8 * random()) / 8, Math.floor(8 * random()) / 8, 1 / 8, 1 / 8),
    })),
  rows: (random, count) => {
    const rows = 2 + (count % 5);
    return Array.from({ length: rows }, (_, row) => ({
      polygon: box((row + 1) / (rows + 1), 0.25 * random() - 0.05, 0.03, 0.6 + 0.2 * random()),
    }));
  },
  walls: (random, count) =>
    Array.from({ length: count }, () => {
      const [x, y] = [Math.floor(5 * random()) / 5, Math.floor(5 * random()) / 5];
      return { polygon: random() < 0.5 ? box(x, y, 0.21, 0.01) : box(x, y, 0.01, 0.21) };
    }),
  moat: (random, count) => [
    { polygon: box(-0.2, -0.2, 1.4, 1.4), holes: [box(0, 0, 1, 1)] },
    ...LAYOUTS.yard(random, count),
  ],
};

/**
 * A small scene among zones, whose waypoints are free, though not always within reach of each other. One seed always
 * gives one scene.
 */
export function randomZoneScene(seed: number, fewest = 2, most = 5): Scene {
  const random = seededRandom(seed);
  const size = pick(random, [1, 100, 100, 1000]);
  const shift = size > 1 ? pick(random, [0, 0, 5e6]) : 0;
  const place = (ring: Ring): Ring => ring.map(([x, y]) => [shift + size * x, size * y]);
  const layout = pick(random, ['yard', ...Object.keys(LAYOUTS)]);
  const obstacles = LAYOUTS[layout](random, 1 + Math.floor(14 * random())).map((zone): Zone => {
    if ('polygon' in zone)
      return { polygon: place(zone.polygon), ...(zone.holes && { holes: zone.holes.map(place) }) };
    const { x, y, radius } = zone.circle;
    return { circle: { x: shift + size * x, y: size * y, radius: size * radius } };
  });
  if (random() < 0.1) obstacles.push({ polygon: place(box(1e4, -1e4, 1, 1)) });
  const site = {
    clearance: size * pick(random, [0, 0.002, 0.01, 0.03 * random()]),
    obstacles,
    ...(random() < 0.5 && { boundary: place(random() < 0.7 ? box(0, 0, 1, 1) : star(random, 0.5, 0.5, 1)) }),
  };
  const turningRadius = size * 10 ** (1.3 * random() - 1.8);
  const count = fewest + Math.floor(random() * (most - fewest + 1));
  const waypoints: Waypoint[] = [];
  while (waypoints.length < count) {
    const isRepeat = waypoints.length > 0 && random() < 0.05;
    const { x, y } = isRepeat ? pick(random, waypoints) : { x: shift + size * random(), y: size * random() };
    if (distanceToZones(site, { x, y }) < site.clearance + 0.002 * size) continue;
    const headingDeg = random() < 0.3 ? 90 * Math.floor(4 * random()) : 360 * random();
    const fovDeg = pick(random, [0, 20, 90, 90, 360]);
    waypoints.push({ x, y, headingDeg, fovDeg, ...(random() < 0.1 && { eitherWay: true }) });
  }
  return { turningRadius, closed: random() < 0.3, ...site, waypoints };
}
