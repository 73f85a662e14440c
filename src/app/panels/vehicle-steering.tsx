import { metresPerUnit } from '../../formats/measures/units.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { editSettings } from '../editing/edit.ts';
import { vehicleProblem } from '../editing/vehicle-limits.ts';
import { presetFor, presetNameOf, threeDigits } from '../editing/vehicle-presets.ts';
import { Segmented } from '../ui/choice.tsx';
import { NumberField } from '../ui/field.tsx';
import { Setting } from '../ui/setting.tsx';

const STEERING = [
  { value: false, label: 'At once' },
  { value: true, label: 'Over…', name: 'Over a distance' },
];
/** In turning radii: a car at walking pace. */
const USUAL_LENGTH = 0.3;

function firstLength(scene: ValidScene): number {
  const metres = metresPerUnit(scene);
  const name = presetNameOf(scene, metres);
  return name
    ? presetFor(name, metres, true).steeringLength
    : threeDigits(USUAL_LENGTH * scene.turningRadius);
}

export function VehicleSteering({ scene }: { scene: ValidScene }) {
  const { steeringLength = 0, unit } = scene;
  const note = steeringLength
    ? 'The speed × the time from straight to full lock: 1 m/s for 1.5 s is 1.5 m.'
    : 'The wheels jump from lock to lock, so a real car must stop to follow.';
  return (
    <Setting label="Steering" note={note}>
      <Segmented
        label="Steering"
        options={STEERING}
        value={steeringLength > 0}
        onChange={(isSmooth) => editSettings({ steeringLength: isSmooth ? firstLength(scene) : 0 })}
      />
      {steeringLength > 0 && (
        <NumberField
          aria-label="Steering length"
          suffix={unit}
          value={steeringLength}
          rule={{
            min: 0,
            max: LIMITS.maxCoordinate,
            unit,
            problemOf: (steeringLength) => vehicleProblem({ ...scene, steeringLength }),
          }}
          onCommit={(steeringLength) => editSettings({ steeringLength })}
        />
      )}
    </Setting>
  );
}
