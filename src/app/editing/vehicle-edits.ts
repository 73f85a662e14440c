import { hasPrice, type Vehicle } from '../../cars/seam/vehicle.ts';
import { currentScene } from '../state/scene-store.ts';
import { editSettings } from './edit.ts';

export type Reversing = 'free' | 'priced' | 'never';

export const reversingOf = (vehicle: Vehicle): Reversing =>
  vehicle.forwardOnly ? 'never' : hasPrice(vehicle) ? 'priced' : 'free';

/** A first price is one that shows: twice the cost in reverse, and a turning radius for each gear change. */
export const firstPrice = (turningRadius: number): Vehicle => ({ reverseFactor: 2, cuspCost: turningRadius });

export function chooseReversing(reversing: Reversing): void {
  const scene = currentScene();
  if (reversing === 'never') editSettings({ forwardOnly: true });
  else if (reversing === 'free') editSettings({ forwardOnly: false, reverseFactor: 1, cuspCost: 0 });
  else if (hasPrice({ ...scene, forwardOnly: false })) editSettings({ forwardOnly: false });
  else editSettings({ forwardOnly: false, ...firstPrice(scene.turningRadius) });
}
