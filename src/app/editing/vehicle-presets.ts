import type { Scene } from '../../scene/scene.ts';
import { scaled } from '../../scene/settings.ts';

/** What a preset sets. */
export const VEHICLE_KEYS = [
  'turningRadius',
  'body',
  'clearance',
  'steeringLength',
  'reverseFactor',
  'cuspCost',
  'forwardOnly',
] as const;

export type VehicleSettings = Pick<Scene, (typeof VEHICLE_KEYS)[number]>;

type Preset = Required<Omit<VehicleSettings, 'body'>> & Pick<Scene, 'body'>;

const reverses = (reverseFactor: number, cuspCost: number) => ({
  reverseFactor,
  cuspCost,
  forwardOnly: false,
});

/** Starting points in metres, and no maker's figures. */
const PRESETS: Record<string, Preset> = {
  Car: {
    turningRadius: 5.5,
    body: { front: 3.6, rear: 0.9, width: 1.8 },
    clearance: 0.2,
    steeringLength: 1.5,
    ...reverses(2, 5),
  },
  Forklift: {
    turningRadius: 2,
    body: { front: 1.85, rear: 0.5, width: 1 },
    clearance: 0.1,
    steeringLength: 0.5,
    ...reverses(1.2, 1),
  },
  Tractor: {
    turningRadius: 4.5,
    body: { front: 3.4, rear: 1, width: 2.3 },
    clearance: 0.5,
    steeringLength: 2,
    ...reverses(3, 10),
  },
  'Small rover': {
    turningRadius: 0.8,
    body: { front: 0.55, rear: 0.15, width: 0.5 },
    clearance: 0.2,
    steeringLength: 0.3,
    ...reverses(2, 0.5),
  },
  'Fixed-wing aircraft': {
    turningRadius: 40,
    clearance: 15,
    steeringLength: 20,
    reverseFactor: 1,
    cuspCost: 0,
    forwardOnly: true,
  },
};

/** The vehicle of a scene, with its lengths multiplied. Every key is there, so that it replaces another whole. */
export function vehicleOf(vehicle: VehicleSettings, factor = 1): VehicleSettings {
  const own = Object.fromEntries(VEHICLE_KEYS.map((key) => [key, vehicle[key]]));
  const { waypoints: _, ...inUnit } = scaled(
    { ...own, turningRadius: vehicle.turningRadius, waypoints: [] },
    factor,
  );
  return inUnit;
}

export const PRESET_NAMES = Object.keys(PRESETS);

export const threeDigits = (value: number): number => Number(value.toPrecision(3));

/** In a unit of so many metres. Steering stays at once, unless the user has made it smooth. */
export function presetFor(name: string, metres: number, isSmooth = false): Preset {
  const { turningRadius, body, clearance, steeringLength, cuspCost, ...others } = PRESETS[name];
  const inUnit = (length: number): number => threeDigits(length / metres);
  return {
    ...others,
    turningRadius: inUnit(turningRadius),
    body: body && { front: inUnit(body.front), rear: inUnit(body.rear), width: inUnit(body.width) },
    clearance: inUnit(clearance),
    steeringLength: isSmooth ? inUnit(steeringLength) : 0,
    cuspCost: inUnit(cuspCost),
  };
}

/** The same vehicle stays so with another clearance or steering, which depend on the site and the speed. */
export function presetNameOf(vehicle: VehicleSettings, metres: number): string | undefined {
  const { turningRadius, body, reverseFactor = 1, cuspCost = 0, forwardOnly = false } = vehicle;
  return PRESET_NAMES.find((name) => {
    const preset = presetFor(name, metres);
    const samePrices = preset.reverseFactor === reverseFactor && preset.cuspCost === cuspCost;
    return (
      preset.turningRadius === turningRadius &&
      (['front', 'rear', 'width'] as const).every((side) => preset.body?.[side] === body?.[side]) &&
      preset.forwardOnly === forwardOnly &&
      (forwardOnly || samePrices)
    );
  });
}
