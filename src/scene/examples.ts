import { type Example, example } from './examples-kit.ts';
import type { Waypoint } from './scene.ts';

/** Both ends of each row, up one and down the next. */
function cropRows(count: number): Waypoint[] {
  return Array.from({ length: count }, (_, row) =>
    (row % 2 === 0 ? [0, 20] : [20, 0]).map((y) => ({ x: 6 * row, y, headingDeg: row % 2 === 0 ? 90 : 270 })),
  ).flat();
}

/** A first visit opens on this one. */
export const WELCOME = example('Eight stops, and two bays to back out of', {
  name: 'Delivery yard',
  turningRadius: 8,
  closed: true,
  waypoints: [
    { x: 0, y: 0, headingDeg: 340, fovDeg: 50, name: 'Gate' },
    { x: 24, y: 5, headingDeg: 330, fovDeg: 60 },
    { x: 47, y: -2, headingDeg: 10, fovDeg: 70, name: 'Fuel' },
    { x: 66, y: 18, headingDeg: 345, fovDeg: 30, name: 'Loading bay' },
    { x: 48, y: 40, headingDeg: 160, fovDeg: 70 },
    { x: 27, y: 20, headingDeg: 270, fovDeg: 30, name: 'Scales' },
    { x: 4, y: 39, headingDeg: 190, fovDeg: 90 },
    { x: -6, y: 19, headingDeg: 240, fovDeg: 60, name: 'Wash' },
  ],
});

export const EXAMPLES: Example[] = [
  WELCOME,
  example('Face the other way in a narrow street', {
    name: 'Three-point turn',
    turningRadius: 5,
    waypoints: [
      { x: -8, y: 0, headingDeg: 0, name: 'Arrive' },
      { x: 0, y: 0, headingDeg: 0 },
      { x: 0, y: 3, headingDeg: 180 },
      { x: -8, y: 3, headingDeg: 180, name: 'Leave' },
    ],
  }),
  example('Rows too close together for a plain turn', {
    name: 'Crop rows',
    turningRadius: 5,
    waypoints: cropRows(7),
  }),
  example('A camera on the nose must see each asset; best order', {
    name: 'Inspection round',
    turningRadius: 5,
    order: 'best',
    closed: true,
    waypoints: [
      { x: 0, y: 0, headingDeg: 0, name: 'Dock' },
      { x: 58, y: 40, headingDeg: 60, fovDeg: 70, name: 'Tank A' },
      { x: 20, y: -6, headingDeg: 300, fovDeg: 70, name: 'Meter' },
      { x: 8, y: 42, headingDeg: 120, fovDeg: 70, name: 'Fence' },
      { x: 68, y: 18, headingDeg: 0, fovDeg: 70, name: 'Tank B' },
      { x: 30, y: 16, headingDeg: 0, fovDeg: 50, eitherWay: true, name: 'Pipe' },
      { x: -8, y: 22, headingDeg: 220, fovDeg: 70, name: 'Mast' },
      { x: 52, y: -2, headingDeg: 330, fovDeg: 70, name: 'Valve' },
      { x: 34, y: 38, headingDeg: 200, fovDeg: 70, name: 'Flare' },
    ],
  }),
];
