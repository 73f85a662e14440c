import type { Vehicle } from '../../cars/seam/vehicle.ts';
import { metresPerUnit } from '../../formats/measures/units.ts';
import type { ValidScene } from '../../scene/scene.ts';

type Settings = Required<Vehicle> & { turningRadius: number };

/** Starting points in metres, and no maker's figures. */
const PRESETS: Record<string, Settings> = {
  Car: { turningRadius: 5.5, reverseFactor: 2, cuspCost: 5, forwardOnly: false },
  Forklift: { turningRadius: 2, reverseFactor: 1.2, cuspCost: 1, forwardOnly: false },
  Tractor: { turningRadius: 4.5, reverseFactor: 3, cuspCost: 10, forwardOnly: false },
  'Small rover': { turningRadius: 0.8, reverseFactor: 2, cuspCost: 0.5, forwardOnly: false },
  'Fixed-wing aircraft': { turningRadius: 40, reverseFactor: 1, cuspCost: 0, forwardOnly: true },
};

export const PRESET_NAMES = Object.keys(PRESETS);

/** In the scene's unit. */
export function presetFor(name: string, scene: ValidScene): Settings {
  const { turningRadius, cuspCost, ...others } = PRESETS[name];
  const inUnit = (metres: number): number => Number((metres / metresPerUnit(scene)).toPrecision(3));
  return { ...others, turningRadius: inUnit(turningRadius), cuspCost: inUnit(cuspCost) };
}

export function presetNameOf(scene: ValidScene): string | undefined {
  const { turningRadius, reverseFactor = 1, cuspCost = 0, forwardOnly = false } = scene;
  return PRESET_NAMES.find((name) => {
    const preset = presetFor(name, scene);
    const samePrices = preset.reverseFactor === reverseFactor && preset.cuspCost === cuspCost;
    return (
      preset.turningRadius === turningRadius &&
      preset.forwardOnly === forwardOnly &&
      (forwardOnly || samePrices)
    );
  });
}
