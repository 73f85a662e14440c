import type { Body } from '../../geometry/body.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { bodyFor, type Measure, measureOf, withMeasure } from '../editing/body-edits.ts';
import { editSettings } from '../editing/edit.ts';
import { vehicleProblem } from '../editing/vehicle-limits.ts';
import { Segmented } from '../ui/choice.tsx';
import { NumberField } from '../ui/field.tsx';
import { Setting } from '../ui/setting.tsx';
import { VehiclePlan } from './vehicle-plan.tsx';
import './vehicle-body.css';

const SHAPES = [
  { value: false, label: 'Disk' },
  { value: true, label: 'Rectangle' },
];
const MEASURES: [Measure, string][] = [
  ['length', 'Length'],
  ['width', 'Width'],
  ['overhang', 'Rear overhang'],
];

export function VehicleBody({ scene }: { scene: ValidScene }) {
  const { body, turningRadius } = scene;
  return (
    <>
      <Setting
        label="Body"
        note={!body && 'A waypoint is the middle of a disk, whose radius is the clearance.'}
      >
        <Segmented
          label="Body"
          options={SHAPES}
          value={body !== undefined}
          onChange={(hasBody) => editSettings({ body: hasBody ? bodyFor(turningRadius) : undefined })}
        />
      </Setting>
      {body && (
        <div className="vehicle-body">
          <VehiclePlan body={body} />
          <Measures scene={scene} body={body} />
          <small className="muted">A waypoint is the dot: the middle of the rear axle.</small>
        </div>
      )}
    </>
  );
}

function Measures({ scene, body }: { scene: ValidScene; body: Body }) {
  const { unit } = scene;
  const problemOf = (measure: Measure, value: number): string | undefined =>
    measure === 'overhang' && value > measureOf(body, 'length')
      ? 'Must be at most the length.'
      : vehicleProblem({ ...scene, body: withMeasure(body, measure, value) });
  return (
    <div className="measures">
      {MEASURES.map(([measure, label]) => (
        <div key={measure}>
          <span>{label}</span>
          <NumberField
            aria-label={`${label} of the body`}
            suffix={unit}
            value={measureOf(body, measure)}
            rule={{
              min: measure === 'overhang' ? 0 : LIMITS.minRadius,
              max: LIMITS.maxCoordinate,
              unit,
              problemOf: (value) => problemOf(measure, value),
            }}
            onCommit={(value) => editSettings({ body: withMeasure(body, measure, value) })}
          />
        </div>
      ))}
    </div>
  );
}
