import type { Scene, Vehicle } from '../src/index.ts';

/** A cusp's cost is in turning radii. */
export const VEHICLES: [name: string, vehicle: Vehicle][] = [
  ['Reversing × 2', { reverseFactor: 2 }],
  ['Cusp 1', { cuspCost: 1 }],
  ['Reversing × 2.1, cusp 2', { reverseFactor: 2.1, cuspCost: 2 }],
  ['Reversing × 5, cusp 0.5', { reverseFactor: 5, cuspCost: 0.5 }],
  ['Forward only', { forwardOnly: true }],
];

export const THREE_VEHICLES: typeof VEHICLES = [
  ['Plain', {}],
  ['Priced', { reverseFactor: 2, cuspCost: 2 }],
  ['Forward only', { forwardOnly: true }],
];

export const withVehicle = (scene: Scene, vehicle: Vehicle): Scene => ({
  ...scene,
  ...vehicle,
  cuspCost: (vehicle.cuspCost ?? 0) * scene.turningRadius,
});
