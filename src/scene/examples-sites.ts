import type { Ring, Zone } from '../zones/zone.ts';
import { type Example, example } from './examples-kit.ts';

/** From x and y in turn. */
const ring = (...numbers: number[]): Ring =>
  Array.from({ length: numbers.length / 2 }, (_, corner) => [numbers[2 * corner], numbers[2 * corner + 1]]);

const box = (left: number, bottom: number, right: number, top: number): Ring =>
  ring(left, bottom, right, bottom, right, top, left, top);

const RACKS: Zone[] = [0, 1, 2, 3].flatMap((column) =>
  [5, 18].map((bottom, row) => ({
    polygon: box(5 + 7 * column, bottom, 8 + 7 * column, bottom + 9),
    name: `Rack ${'ABCD'[column]}${row + 1}`,
  })),
);

/** Among zones the last digits of the gap close slowly, so these stop sooner. */
const solver = { gap: 0.005 };

export const SITE_EXAMPLES: Example[] = [
  example('Round the buildings, and inside the fence', {
    name: 'Farmyard',
    turningRadius: 6,
    clearance: 1.5,
    closed: true,
    solver,
    boundary: ring(0, 0, 104, 0, 112, 30, 100, 72, 0, 72),
    obstacles: [
      { polygon: ring(20, 16, 50, 16, 50, 28, 32, 28, 32, 40, 20, 40), name: 'Barn' },
      { polygon: ring(68, 13, 88, 17, 85, 32, 65, 28), name: 'Workshop' },
      { polygon: box(26, 52, 48, 61), name: 'House' },
      { circle: { x: 76, y: 51, radius: 8 }, name: 'Pond' },
      { circle: { x: 57, y: 40, radius: 3 }, name: 'Silo' },
    ],
    waypoints: [
      { x: 8, y: 8, headingDeg: 0, fovDeg: 40, name: 'Gate' },
      { x: 58, y: 21, headingDeg: 60, fovDeg: 70 },
      { x: 98, y: 26, headingDeg: 350, fovDeg: 30, name: 'Diesel' },
      { x: 80, y: 65, headingDeg: 170, fovDeg: 70 },
      { x: 40, y: 35, headingDeg: 250, fovDeg: 30, name: 'Hay' },
      { x: 10, y: 52, headingDeg: 210, fovDeg: 80 },
    ],
  }),
  example('A forklift’s picks between the racks; best order', {
    name: 'Warehouse aisles',
    turningRadius: 2,
    body: { front: 1.85, rear: 0.5, width: 1 },
    clearance: 0.1,
    order: 'best',
    closed: true,
    solver: { gap: 0.05 },
    boundary: box(0, 0, 34, 32),
    obstacles: RACKS,
    waypoints: [
      { x: 2.5, y: 2.5, headingDeg: 0, fovDeg: 90, name: 'Dock' },
      ...ring(24, 23, 10, 9, 31.5, 11, 10, 24, 17, 8, 2.5, 20).map(([x, y]) => ({
        x,
        y,
        headingDeg: 90,
        fovDeg: 30,
        eitherWay: true,
      })),
    ],
  }),
  example('A whole car backs in, clear of both others and the kerb', {
    name: 'Between two cars',
    turningRadius: 4.2,
    body: { front: 3.6, rear: 0.9, width: 1.8 },
    clearance: 0.2,
    solver: { gap: 0.03 },
    boundary: box(-12, 0, 13, 7),
    obstacles: [
      { polygon: box(-8.1, 0.3, -3.6, 2.1), name: 'Car behind' },
      { polygon: box(3.6, 0.3, 8.1, 2.1), name: 'Car ahead' },
    ],
    waypoints: [
      { x: -10, y: 3.8, headingDeg: 0, name: 'Lane' },
      { x: 4.5, y: 3.6, headingDeg: 0, name: 'Alongside' },
      { x: -1.4, y: 1.3, headingDeg: 0, name: 'Space' },
    ],
  }),
];
