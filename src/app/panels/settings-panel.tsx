import { useShallow } from 'zustand/react/shallow';
import type { Layers } from '../../drawing/look.ts';
import { DEFAULT_GAP } from '../../scene/scene.ts';
import { editSettings } from '../editing/edit.ts';
import { showLayer, usePreferences } from '../state/preferences-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { Check, Segmented } from '../ui/choice.tsx';
import { RadiusControl } from './radius-control.tsx';

const ORDERS = [
  { value: 'given' as const, label: 'Given order' },
  { value: 'best' as const, label: 'Best order' },
];
const SECTOR_COUNTS = [1, 2, 4, 8, 16, 32, 64];
const LAYERS: [keyof Layers, string][] = [
  ['lowerBound', 'Bound'],
  ['wedges', 'Wedges'],
  ['sectors', 'Sectors'],
  ['labels', 'Names'],
  ['grid', 'Grid'],
];

export function SettingsPanel() {
  const { order, closed, endAtLast, solver } = useSceneStore(
    useShallow(({ scene: { order, closed, endAtLast, solver } }) => ({ order, closed, endAtLast, solver })),
  );
  const layers = usePreferences((state) => state.layers);
  const k = 'k' in solver ? solver.k : undefined;
  // A file may ask for a k that is not on offer here.
  const counts = [...new Set([...SECTOR_COUNTS, k ?? 1])].sort((a, b) => a - b);
  return (
    <section className="settings" aria-label="Settings">
      <Segmented label="Order" options={ORDERS} value={order} onChange={(order) => editSettings({ order })} />
      <Check checked={closed} onChange={(closed) => editSettings({ closed })}>
        Return to start
      </Check>
      {order === 'best' && !closed && (
        <Check checked={endAtLast ?? false} onChange={(endAtLast) => editSettings({ endAtLast })}>
          End at the last waypoint
        </Check>
      )}
      <RadiusControl />
      <div className="setting">
        <p>
          Sectors (k){' '}
          <small className="muted">{k ? 'More give a smaller gap' : 'Cut finer only where it matters'}</small>
        </p>
        <Segmented
          label="Sectors (k)"
          options={[
            { value: undefined, label: 'Auto' },
            ...counts.map((value) => ({ value, label: String(value) })),
          ]}
          value={k}
          onChange={(k) => editSettings({ solver: k ? { k } : { gap: DEFAULT_GAP } })}
        />
      </div>
      <fieldset className="layer-toggles" aria-label="Layers">
        <span>Show</span>
        {LAYERS.map(([layer, label]) => (
          <Check
            key={layer}
            look="chip"
            checked={layers[layer]}
            onChange={(isShown) => showLayer(layer, isShown)}
          >
            {label}
          </Check>
        ))}
      </fieldset>
    </section>
  );
}
