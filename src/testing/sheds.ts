import type { Scene } from '../scene/scene.ts';
import { box } from './random-zones.ts';

/** Five stops round three sheds, each of which stands in the way of a leg. */
export const SHEDS: Scene = {
  name: 'Sheds',
  unit: 'm',
  turningRadius: 2,
  clearance: 0.5,
  obstacles: [box(8, -3, 4, 8), box(27, 8, 8, 4), box(8, 17, 4, 7)].map((polygon) => ({ polygon })),
  waypoints: [
    { x: 0, y: 0 },
    { x: 20, y: 0 },
    { x: 30, y: 2 },
    { x: 30, y: 20 },
    { x: 0, y: 20 },
  ],
};

/** Stop 3 lies deep in a lane that a car can drive into, but not turn in. */
export const DEAD_END: Scene = {
  unit: 'm',
  turningRadius: 2,
  clearance: 0.2,
  forwardOnly: true,
  obstacles: [box(20, 1, 16, 1), box(20, -2, 16, 1), box(36, -2, 1, 4)].map((polygon) => ({ polygon })),
  waypoints: [
    { x: 0, y: -10 },
    { x: 5, y: 0 },
    { x: 33, y: 0 },
    { x: 10, y: 12 },
    { x: 0, y: 12 },
  ],
};
