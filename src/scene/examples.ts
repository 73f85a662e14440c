import type { Scene, ValidScene, Waypoint } from './scene.ts';
import { validateScene } from './validate.ts';

export interface Example {
  /** What it shows, in a few words. */
  summary: string;
  scene: ValidScene;
}

const example = (summary: string, scene: Scene): Example => ({
  summary,
  scene: validateScene({ unit: 'm', ...scene }),
});

/** Both ends of each row, to be driven along it in either direction. */
function cropRows(count: number): Waypoint[] {
  return Array.from({ length: count }, (_, row) =>
    (row % 2 === 0 ? [0, 24] : [24, 0]).map((y) => ({ x: 5 * row, y, headingDeg: 90, eitherWay: true })),
  ).flat();
}

/** A first visit opens on this one. */
export const WELCOME = example('Eight stops, and a bay to back out of', {
  name: 'Delivery yard',
  turningRadius: 6,
  closed: true,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0, fovDeg: 40, name: 'Gate' },
    { x: 24, y: 6, headingDeg: 330, fovDeg: 70 },
    { x: 52, y: 0, headingDeg: 20, fovDeg: 90, name: 'Fuel' },
    { x: 62, y: 24, headingDeg: 30, fovDeg: 50, name: 'Loading bay' },
    { x: 45, y: 38, headingDeg: 130, fovDeg: 70 },
    { x: 26, y: 25, headingDeg: 170, fovDeg: 90, name: 'Scales' },
    { x: 6, y: 39, headingDeg: 170, fovDeg: 100 },
    { x: -8, y: 20, headingDeg: 300, fovDeg: 60, name: 'Wash' },
  ],
});

export const EXAMPLES: Example[] = [
  WELCOME,
  example('Pull past the space, then back in', {
    name: 'Parallel parking',
    turningRadius: 5,
    waypoints: [
      { x: -8, y: 2.5, headingDeg: 0, name: 'Lane' },
      { x: 7, y: 2.5, headingDeg: 0, fovDeg: 20, name: 'Alongside' },
      { x: 0, y: 0, headingDeg: 0, name: 'Space' },
    ],
  }),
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
  example('Rows too close for a plain turn, taken either way', {
    name: 'Crop rows',
    turningRadius: 4,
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
      { x: 30, y: 16, headingDeg: 90, fovDeg: 70, name: 'Pump' },
      { x: -8, y: 22, headingDeg: 220, fovDeg: 70, name: 'Mast' },
      { x: 52, y: -2, headingDeg: 330, fovDeg: 70, name: 'Valve' },
      { x: 34, y: 38, headingDeg: 200, fovDeg: 70, name: 'Flare' },
    ],
  }),
];
