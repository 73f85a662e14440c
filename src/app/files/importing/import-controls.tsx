import type { LoadOptions } from '../../../formats/common/options.ts';
import type { ChoiceName } from '../../../formats/common/reading.ts';
import type { Loaded } from '../../../formats/load.ts';
import { metresIn } from '../../../formats/measures/units.ts';
import { presetFor, presetNameOf, type VehicleSettings } from '../../editing/vehicle-presets.ts';
import { NumberField } from '../../ui/field.tsx';
import { Labelled } from '../parts/labelled.tsx';
import { OriginField } from '../parts/origin-field.tsx';
import { VehicleFields } from '../parts/vehicle-fields.tsx';

const CHOICES: Record<ChoiceName, { label: string; values?: Record<string, string> }> = {
  layer: { label: 'Waypoints from' },
  coordinates: {
    label: 'Coordinates',
    values: { plane: 'x, y in a plane', 'lon-lat': 'Longitude, latitude', 'lat-lon': 'Latitude, longitude' },
  },
  unit: { label: 'Unit' },
  headings: {
    label: 'Headings',
    values: {
      degrees: 'Degrees from +x',
      radians: 'Radians from +x',
      compass: 'Compass bearings',
      wxyz: 'Quaternions, w first',
      xyzw: 'Quaternions, w last',
      ignore: 'Leave them out',
    },
  },
  decimal: { label: 'Decimal mark', values: { point: 'Point: 1.5', comma: 'Comma: 1,5' } },
  encoding: { label: 'Encoding' },
};

interface Props {
  loaded: Loaded;
  options: LoadOptions;
  /** Not for the stops of an open site, whose vehicle stays. */
  asksVehicle: boolean;
  onChange: (changes: LoadOptions) => void;
}

const asOptions = ({ turningRadius, ...others }: Partial<VehicleSettings>): LoadOptions => ({
  ...others,
  ...(turningRadius !== undefined && { radius: turningRadius }),
});

/** A control for each choice that the loader met in this file, and for what the file cannot say. */
export function ImportControls({
  loaded: { scene, failure, reading },
  options,
  asksVehicle,
  onChange,
}: Props) {
  const unit = reading.choices.unit?.value ?? scene?.unit;
  const hasHeadings = scene?.waypoints.some(({ headingDeg }) => headingDeg !== undefined);
  const hasWidths =
    options.fovDeg === undefined && scene?.waypoints.some(({ fovDeg }) => fovDeg !== undefined);
  const vehicle = { ...options, turningRadius: options.radius ?? options.fallbackRadius ?? 1 };
  const preset = presetNameOf(vehicle, metresIn(unit) ?? 1);
  const choose = (name: ChoiceName, value: string): void =>
    onChange({
      // A car stays a car in another unit, and another part of the file has other columns.
      ...(name === 'unit' && preset && asOptions(presetFor(preset, metresIn(value) ?? 1))),
      ...(name === 'layer' && { columns: undefined, headings: undefined }),
      [name]: value || undefined,
    });
  return (
    <>
      {(Object.keys(CHOICES) as ChoiceName[]).map((name) => {
        const [choice, { label, values }] = [reading.choices[name], CHOICES[name]];
        if (!choice || (choice.values.length < 2 && choice.value !== undefined)) return null;
        return (
          <Labelled key={name} label={label} isMarked={failure?.option === name}>
            {(id) => (
              <select
                id={id}
                value={options[name] ?? choice.value ?? ''}
                onChange={({ target }) => choose(name, target.value)}
              >
                {choice.value === undefined && (
                  <option value="">{name === 'unit' ? 'None' : 'Choose…'}</option>
                )}
                {choice.values.map((value) => (
                  <option key={value} value={value}>
                    {values?.[value] ?? value}
                  </option>
                ))}
              </select>
            )}
          </Labelled>
        );
      })}
      {!reading.isScene && (
        <>
          {asksVehicle && (
            <VehicleFields
              vehicle={vehicle}
              unit={unit}
              onChange={(changes) => onChange(asOptions(changes))}
            />
          )}
          {hasHeadings && !hasWidths && (
            <Labelled label="Wedge" hint="its width: 0° is the exact heading">
              {(id) => (
                <NumberField
                  id={id}
                  value={options.fovDeg ?? 0}
                  rule={{ min: 0, max: 360, unit: '°' }}
                  onCommit={(fovDeg) => onChange({ fovDeg: fovDeg || undefined })}
                />
              )}
            </Labelled>
          )}
          <Labelled label="Least spacing" hint="0 keeps every point" isMarked={failure?.option === 'thin'}>
            {(id) => (
              <NumberField
                id={id}
                value={options.thin ?? 0}
                rule={{ min: 0, unit }}
                onCommit={(thin) => onChange({ thin: thin || undefined })}
              />
            )}
          </Labelled>
          {(scene?.origin ?? options.origin) && (
            <Labelled label="Origin" hint="where x = y = 0 lies">
              {(id) => (
                <OriginField
                  id={id}
                  value={options.origin ?? scene?.origin}
                  onCommit={(origin) => onChange({ origin })}
                />
              )}
            </Labelled>
          )}
        </>
      )}
    </>
  );
}
