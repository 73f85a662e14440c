import { Layers as LayersIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import { lazy, Suspense } from 'react';
import { legendEntries, SWATCH } from '../../../drawing/legend.ts';
import type { Layers } from '../../../drawing/look.ts';
import { useCalmAnswer, useCalmScene } from '../../solving/calm-stores.ts';
import { useBackdrop } from '../../state/backdrop-store.ts';
import { showLayer, usePalette, usePreferences } from '../../state/preferences-store.ts';
import { Button } from '../../ui/button.tsx';
import { Check } from '../../ui/choice.tsx';
import { ShapesSvg } from '../../ui/shapes-svg.tsx';
import { useMain } from '../../ui/use-main.ts';

const BackdropSwitches = lazy(async () => ({
  default: (await import('../../backdrop/backdrop-controls.tsx')).BackdropSwitches,
}));

const LAYERS: [keyof Layers, string][] = [
  ['lowerBound', 'Bound'],
  ['wedges', 'Wedges'],
  ['sectors', 'Sectors'],
  ['labels', 'Names'],
  ['grid', 'Grid'],
];

/** What the canvas shows, and what its marks mean. */
export function LayersButton() {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button label="Layers" icon={LayersIcon} showsLabel className="layers-button" />
      </Popover.Trigger>
      <Popover.Portal container={useMain()}>
        <Popover.Content
          className="layers-menu floating"
          aria-label="Layers and legend"
          side="top"
          align="end"
          sideOffset={8}
          collisionPadding={8}
        >
          <Switches />
          <Legend />
          <Backdrop />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Backdrop() {
  const isOnEarth = useCalmScene(({ origin }) => origin !== undefined);
  const hasPicture = useBackdrop(({ picture }) => picture !== undefined);
  return <Suspense>{(isOnEarth || hasPicture) && <BackdropSwitches isOnEarth={isOnEarth} />}</Suspense>;
}

function Switches() {
  const layers = usePreferences((state) => state.layers);
  return (
    <fieldset>
      <legend>Show</legend>
      {LAYERS.map(([layer, label]) => (
        <Check key={layer} checked={layers[layer]} onChange={(isShown) => showLayer(layer, isShown)}>
          {label}
        </Check>
      ))}
    </fieldset>
  );
}

function Legend() {
  const scene = useCalmScene((scene) => scene);
  const result = useCalmAnswer(({ answer }) => answer?.result);
  const layers = usePreferences((state) => state.layers);
  const palette = usePalette();
  return (
    <div>
      <h3>Legend</h3>
      <ul className="legend" aria-label="Legend">
        {legendEntries(scene, result, layers, palette).map(({ label, swatch }) => (
          <li key={label}>
            <ShapesSvg shapes={swatch} {...SWATCH} />
            {label}
          </li>
        ))}
      </ul>
    </div>
  );
}
