import { Layers as LayersIcon, PanelRightClose } from 'lucide-react';
import { Popover } from 'radix-ui';
import { lazy, Suspense } from 'react';
import { legendEntries, SWATCH } from '../../../drawing/legend.ts';
import type { Layers } from '../../../drawing/look.ts';
import { hasZones } from '../../../zones/zone.ts';
import { ActionButton } from '../../actions/action-controls.tsx';
import { ACTIONS } from '../../actions/actions.ts';
import { useCalmAnswer, useCalmScene } from '../../solving/calm-stores.ts';
import { useBackdrop } from '../../state/backdrop-store.ts';
import { useLayout } from '../../state/layout-store.ts';
import { showLayer, usePalette, usePreferences } from '../../state/preferences-store.ts';
import { Button } from '../../ui/button.tsx';
import { Check } from '../../ui/choice.tsx';
import { ShapesSvg } from '../../ui/shapes-svg.tsx';
import { useMain } from '../../ui/use-main.ts';

const BackdropSwitches = lazy(async () => ({
  default: (await import('../../backdrop/backdrop-controls.tsx')).BackdropSwitches,
}));

const BAND_LAYERS: [keyof Layers, string][] = [['lowerBound', 'Bound']];
const LAYERS: [keyof Layers, string][] = [
  ['wedges', 'Wedges'],
  ['sectors', 'Sectors'],
  ['labels', 'Names'],
  ['grid', 'Grid'],
];
const BODY_LAYERS: typeof LAYERS = [
  ['body', 'Body'],
  ['swept', 'Sweep'],
];

/** How the app looks, what the canvas shows, and what its marks mean. */
export function ViewButton() {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button label="View" icon={LayersIcon} showsLabel className="view-button" />
      </Popover.Trigger>
      <Popover.Portal container={useMain()}>
        <Popover.Content
          className="view-menu floating"
          aria-label="View and legend"
          side="top"
          align="end"
          sideOffset={8}
          collisionPadding={8}
          onOpenAutoFocus={(event) => {
            // On the first button, the focus would bring up its tooltip.
            event.preventDefault();
            if (event.target instanceof HTMLElement) event.target.focus();
          }}
        >
          <Buttons />
          <Switches />
          <Legend />
          <Backdrop />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Buttons() {
  const canFold = useLayout(({ isSheet, isFolded }) => !isSheet && !isFolded);
  return (
    <div className="view-menu-buttons">
      <ActionButton action={ACTIONS.zoomOut} />
      <ActionButton action={ACTIONS.zoomIn} />
      <ActionButton action={ACTIONS.theme} showsLabel />
      {canFold && (
        <Popover.Close asChild>
          <Button label="Fold the panel" icon={PanelRightClose} showsLabel onClick={ACTIONS.fold.run} />
        </Popover.Close>
      )}
    </div>
  );
}

function Backdrop() {
  const isOnEarth = useCalmScene(({ origin }) => origin !== undefined);
  const hasPicture = useBackdrop(({ picture }) => picture !== undefined);
  return <Suspense>{(isOnEarth || hasPicture) && <BackdropSwitches isOnEarth={isOnEarth} />}</Suspense>;
}

function Switches() {
  const layers = usePreferences((state) => state.layers);
  const hasBody = useCalmScene(({ body }) => body !== undefined);
  const hasBand = useCalmScene((scene) => !hasZones(scene));
  return (
    <fieldset>
      <legend>Show</legend>
      {[...(hasBand ? BAND_LAYERS : []), ...LAYERS, ...(hasBody ? BODY_LAYERS : [])].map(([layer, label]) => (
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
