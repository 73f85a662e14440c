import { formatSize } from '../../../drawing/headline.ts';
import { metresIn } from '../../../formats/measures/units.ts';
import { LIMITS } from '../../../scene/limits.ts';
import { vehicleProblem } from '../../editing/vehicle-limits.ts';
import { presetFor, presetNameOf, type VehicleSettings } from '../../editing/vehicle-presets.ts';
import { NumberField } from '../../ui/field.tsx';
import { Labelled } from './labelled.tsx';
import { PresetSelect } from './preset-select.tsx';

interface Props {
  vehicle: VehicleSettings;
  unit: string | undefined;
  onChange: (changes: Partial<VehicleSettings>) => void;
}

/** The vehicle, in a file's preview. */
export function VehicleFields({ vehicle, unit, onChange }: Props) {
  const { turningRadius, clearance = 0, body, steeringLength } = vehicle;
  const metres = metresIn(unit) ?? 1;
  const inUnit = unit ? `, in ${unit}` : '';
  return (
    <>
      <Labelled
        label="Preset"
        hint={body ? `a body of ${formatSize(body, unit)}` : 'a vehicle to start from'}
      >
        {(id) => (
          <PresetSelect
            id={id}
            name={presetNameOf(vehicle, metres)}
            onChoose={(name) => onChange(presetFor(name, metres, Boolean(steeringLength)))}
          />
        )}
      </Labelled>
      <Labelled label="Turning radius" hint={unit && `in ${unit}`}>
        {(id) => (
          <NumberField
            id={id}
            value={turningRadius}
            rule={{
              min: LIMITS.minRadius,
              max: LIMITS.maxCoordinate,
              unit,
              problemOf: (turningRadius) => vehicleProblem({ ...vehicle, unit, turningRadius }),
            }}
            onCommit={(turningRadius) => onChange({ turningRadius })}
          />
        )}
      </Labelled>
      <Labelled label="Clearance" hint={`${body ? 'round the body' : 'from zones'}${inUnit}`}>
        {(id) => (
          <NumberField
            id={id}
            value={clearance}
            rule={{ min: 0, max: LIMITS.maxCoordinate, unit }}
            onCommit={(clearance) => onChange({ clearance })}
          />
        )}
      </Labelled>
    </>
  );
}
