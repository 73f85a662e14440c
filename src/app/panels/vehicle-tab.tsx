import { useState } from 'react';
import { MAX_REVERSE_FACTOR } from '../../cars/seam/vehicle.ts';
import { formatLength } from '../../common/format-number.ts';
import { boundsOf } from '../../drawing/bounds.ts';
import { metresPerUnit } from '../../formats/measures/units.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { editSettings } from '../editing/edit.ts';
import { chooseReversing, type Reversing, reversingOf } from '../editing/vehicle-edits.ts';
import { leastRadius, vehicleProblem } from '../editing/vehicle-limits.ts';
import { presetFor, presetNameOf } from '../editing/vehicle-presets.ts';
import { PresetSelect } from '../files/parts/preset-select.tsx';
import { useScene, useSceneStore } from '../state/scene-store.ts';
import { Segmented } from '../ui/choice.tsx';
import { NumberField } from '../ui/field.tsx';
import { Setting } from '../ui/setting.tsx';
import { SceneSlider } from '../ui/slider.tsx';
import { VehicleBody } from './vehicle-body.tsx';
import { VehicleSteering } from './vehicle-steering.tsx';

const REVERSING: { value: Reversing; label: string }[] = [
  { value: 'free', label: 'Free' },
  { value: 'priced', label: 'Priced' },
  { value: 'never', label: 'Never' },
];
const MEANINGS: Record<Reversing, string> = {
  free: 'Reverse is as good as forward, and a gear change costs nothing.',
  priced: 'The route is the cheapest at these two prices.',
  never: 'The vehicle only drives forward, and loops round where it must.',
};

/** Rounding to two digits takes less than this factor off a figure. */
const ROUNDING = 1.1;

const twoDigits = (value: number): number => Math.min(LIMITS.maxCoordinate, Number(value.toPrecision(2)));

export function VehicleTab() {
  const scene = useScene((scene) => scene);
  // A slide through "no price" must not take the slider from under the pointer.
  const saved = useSceneStore(({ scene }) => reversingOf(scene));
  const [isPricing, setIsPricing] = useState(false);
  const reversing = saved === 'free' && isPricing ? 'priced' : saved;
  const metres = metresPerUnit(scene);
  return (
    <div className="settings">
      <Setting label="Preset">
        <PresetSelect
          name={presetNameOf(scene, metres)}
          onChoose={(name) => editSettings(presetFor(name, metres, Boolean(scene.steeringLength)))}
        />
      </Setting>
      <Radius scene={scene} />
      <VehicleBody scene={scene} />
      <Clearance scene={scene} />
      <Setting label="Reversing" note={MEANINGS[reversing]}>
        <Segmented label="Reversing" options={REVERSING} value={reversing} onChange={chooseReversing} />
      </Setting>
      {reversing === 'priced' && <Prices scene={scene} onBusy={setIsPricing} />}
      <VehicleSteering scene={scene} />
    </div>
  );
}

/** The slider runs from a hundredth of the scene's size to all of it. */
function Radius({ scene }: { scene: ValidScene }) {
  const { turningRadius, unit } = scene;
  const size = useSceneStore(({ scene }) => {
    const { width, height } = boundsOf(scene.waypoints);
    return Math.max(width, height) || 10 * scene.turningRadius;
  });
  return (
    <Setting label="Turning radius">
      <SceneSlider
        label="Radius slider"
        valueText={formatLength(turningRadius, unit)}
        min={-2}
        max={0}
        step={0.05}
        position={Math.log10(turningRadius / size)}
        settingsAt={(power) => ({
          turningRadius: twoDigits(Math.max(ROUNDING * leastRadius(scene), size * 10 ** power)),
        })}
      />
      <NumberField
        aria-label="Turning radius"
        suffix={unit}
        value={turningRadius}
        rule={{
          min: LIMITS.minRadius,
          max: LIMITS.maxCoordinate,
          unit,
          problemOf: (turningRadius) => vehicleProblem({ ...scene, turningRadius }),
        }}
        onCommit={(turningRadius) => editSettings({ turningRadius })}
      />
    </Setting>
  );
}

function Clearance({ scene }: { scene: ValidScene }) {
  const { clearance = 0, body, unit } = scene;
  const note = `How far the ${body ? 'whole body' : 'route'} stays from zones${hasZones(scene) ? ' and the boundary.' : '. This scene has none yet.'}`;
  // The slider's end: a body needs only a margin, and a disk must cover the vehicle.
  const most = body ? body.width : scene.turningRadius;
  return (
    <Setting label="Clearance" note={note}>
      <SceneSlider
        label="Clearance slider"
        valueText={formatLength(clearance, unit)}
        min={0}
        max={1}
        step={0.02}
        position={clearance / most}
        settingsAt={(share) => ({ clearance: twoDigits(share * most) })}
      />
      <NumberField
        aria-label="Clearance"
        suffix={unit}
        value={clearance}
        rule={{ min: 0, max: LIMITS.maxCoordinate, unit }}
        onCommit={(clearance) => editSettings({ clearance })}
      />
    </Setting>
  );
}

/** They stay while they have the focus, even where both come to nothing. */
function Prices({ scene, onBusy }: { scene: ValidScene; onBusy: (isBusy: boolean) => void }) {
  const { reverseFactor = 1, cuspCost = 0, turningRadius, unit } = scene;
  const backing = `${formatLength(1, unit)} in reverse counts as ${formatLength(reverseFactor, unit)}.`;
  const changing = `A gear change counts as ${formatLength(cuspCost, unit)}.`;
  return (
    <fieldset
      className="prices"
      aria-label="Prices"
      onFocus={() => onBusy(true)}
      onBlur={() => onBusy(false)}
    >
      <Setting label="In reverse" note={backing}>
        <SceneSlider
          label="Reverse price slider"
          valueText={backing}
          min={0}
          max={1}
          step={0.02}
          position={Math.log(reverseFactor) / Math.log(MAX_REVERSE_FACTOR)}
          settingsAt={(share) => ({ reverseFactor: twoDigits(MAX_REVERSE_FACTOR ** share) })}
        />
        <NumberField
          aria-label="Price of reversing"
          suffix="×"
          value={reverseFactor}
          rule={{ min: 1, max: MAX_REVERSE_FACTOR, unit: '×' }}
          onCommit={(reverseFactor) => editSettings({ reverseFactor })}
        />
      </Setting>
      <Setting label="Gear change" note={changing}>
        <SceneSlider
          label="Gear change price slider"
          valueText={changing}
          min={0}
          max={2.5}
          step={0.05}
          position={Math.sqrt(cuspCost / turningRadius)}
          settingsAt={(root) => ({ cuspCost: twoDigits(root ** 2 * turningRadius) })}
        />
        <NumberField
          aria-label="Price of a gear change"
          suffix={unit}
          value={cuspCost}
          rule={{ min: 0, max: LIMITS.maxCoordinate, unit }}
          onCommit={(cuspCost) => editSettings({ cuspCost })}
        />
      </Setting>
    </fieldset>
  );
}
