import { type Example, example } from './examples-kit.ts';

export const VEHICLE_EXAMPLES: Example[] = [
  example('Reversing has a price, so it backs only where that pays', {
    name: 'Tractor round',
    turningRadius: 4.5,
    reverseFactor: 2,
    cuspCost: 4,
    waypoints: [
      { x: 0, y: 0, headingDeg: 0, name: 'Shed' },
      { x: 22, y: -2, headingDeg: 170, fovDeg: 50, name: 'Trough' },
      { x: 46, y: 8, headingDeg: 0, fovDeg: 10, name: 'Bales' },
      { x: 38, y: 8.5, headingDeg: 10, fovDeg: 30 },
      { x: 34, y: 28, headingDeg: 300, fovDeg: 60, name: 'Feeder' },
      { x: 14, y: 22, headingDeg: 20, fovDeg: 50, name: 'Gate' },
      { x: -4, y: 26, headingDeg: 200, fovDeg: 70, name: 'Field' },
    ],
  }),
  example('Its wheels take 4 m to turn, so no curve starts with a jolt', {
    name: 'Shuttle bus',
    turningRadius: 6,
    body: { front: 5, rear: 1.6, width: 2.2 },
    steeringLength: 4,
    forwardOnly: true,
    closed: true,
    waypoints: [
      { x: 0, y: 0, headingDeg: 0, name: 'Station' },
      { x: 20, y: 8, headingDeg: 0, fovDeg: 10, name: 'Library' },
      { x: 40, y: 14, headingDeg: 90, fovDeg: 40, name: 'Labs' },
      { x: 24, y: 28, headingDeg: 200, fovDeg: 20, name: 'Halls' },
      { x: 6, y: 22, headingDeg: 160, fovDeg: 20, name: 'Pool' },
      { x: -12, y: 13, headingDeg: 270, fovDeg: 40 },
    ],
  }),
  example('A fixed wing cannot reverse; best order', {
    name: 'Survey flight',
    turningRadius: 40,
    forwardOnly: true,
    order: 'best',
    closed: true,
    waypoints: [
      { x: 0, y: 0, headingDeg: 0, name: 'Runway' },
      { x: 420, y: 260, headingDeg: 45, fovDeg: 40, eitherWay: true, name: 'Bridge' },
      { x: 230, y: 20, headingDeg: 270, fovDeg: 50, name: 'Weir' },
      { x: 40, y: 280, headingDeg: 100, fovDeg: 60, name: 'Quarry' },
      { x: 450, y: 60, headingDeg: 330, fovDeg: 60, name: 'Pylon' },
      { x: 240, y: 190, headingDeg: 90, fovDeg: 20, eitherWay: true, name: 'Dyke' },
      { x: -60, y: 150, headingDeg: 200, fovDeg: 70, name: 'Mast' },
    ],
  }),
];
