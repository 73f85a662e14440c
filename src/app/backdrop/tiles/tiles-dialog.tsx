import { type SubmitEvent, useState } from 'react';
import { type TileSource, useBackdrop, useBackdropTask } from '../../state/backdrop-store.ts';
import {
  DEEPEST_ZOOM,
  hostOf,
  OPEN_STREET_MAP,
  problemWith,
  tileSourceSchema,
} from '../../state/tile-source.ts';
import { Button } from '../../ui/button.tsx';
import { Segmented } from '../../ui/choice.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field, NumberField, TextField } from '../../ui/field.tsx';
import type { Reading } from '../../ui/read-number.ts';
import { Setting } from '../../ui/setting.tsx';

/** The user's own provider is offered again for the next scene, and never turned on by that. */
const KEY = 'wedgeway:own-tiles';

const PROVIDERS = [
  { value: false, label: 'OpenStreetMap' },
  { value: true, label: 'My own address' },
];

function lastOwnSource(): TileSource {
  try {
    return tileSourceSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return { address: '', lastZoom: OPEN_STREET_MAP.lastZoom, credit: '' };
  }
}

function rememberOwnSource(source: TileSource): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(source));
  } catch {
    // It must be typed again for another scene.
  }
}

function readAddress(typed: string): Reading<string> {
  // A browser's address bar hands the braces over encoded.
  const value = typed.trim().replace(/%7B/gi, '{').replace(/%7D/gi, '}');
  const problem = problemWith(value);
  if (problem) return { problem };
  const isMixed = location.protocol === 'https:' && /^http:\/\/(?!localhost\b|127\.)/i.test(value);
  return isMixed ? { problem: 'This page may load only https:// addresses.' } : { value };
}

const close = (): void => useBackdropTask.setState({ task: undefined });

/** The only way that tiles are turned on. */
export function TilesDialog({ onChoose }: { onChoose: (source: TileSource) => void }) {
  const [own, setOwn] = useState(lastOwnSource);
  const [isOwn, setIsOwn] = useState(() => {
    const address = useBackdrop.getState().tiles?.address ?? own.address;
    return address !== '' && address !== OPEN_STREET_MAP.address;
  });
  const source = isOwn ? own : OPEN_STREET_MAP;
  const change = (part: Partial<TileSource>): void => setOwn((earlier) => ({ ...earlier, ...part }));

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const unready = event.currentTarget.querySelector<HTMLElement>(
      source.address ? '[aria-invalid="true"]' : '[aria-label="Address"]',
    );
    if (unready) {
      unready.focus();
      return;
    }
    if (isOwn) rememberOwnSource(own);
    onChoose(source);
    close();
  }

  return (
    <Dialog title="Map tiles" description="A map from the internet, behind this scene only." onClose={close}>
      <form className="tiles-form" onSubmit={onSubmit}>
        <Segmented label="Provider" options={PROVIDERS} value={isOwn} onChange={setIsOwn} />
        {isOwn && (
          <div className="settings">
            <Setting label="Address">
              <Field
                aria-label="Address"
                inputMode="url"
                placeholder="https://…/{z}/{x}/{y}.png"
                text={own.address}
                read={readAddress}
                onCommit={(address) => change({ address })}
              />
            </Setting>
            <Setting label="Last zoom" note="Closer than this level, its tiles are enlarged.">
              <NumberField
                aria-label="Last zoom"
                value={own.lastZoom}
                rule={{ min: 0, max: DEEPEST_ZOOM }}
                onCommit={(zoom) => change({ lastZoom: Math.round(zoom) })}
              />
            </Setting>
            <Setting label="Credit">
              <TextField
                aria-label="Credit"
                placeholder="as the provider asks to be named"
                value={own.credit}
                onCommit={(credit) => change({ credit })}
              />
            </Setting>
          </div>
        )}
        <p className="tiles-caution">
          <strong>
            {source.address ? hostOf(source.address) : 'The provider'} will see where this site is
          </strong>
          , and your IP address, from the tiles that are asked for. Your waypoints and zones are not sent.
        </p>
        <div className="dialog-buttons">
          <Button label="Cancel" className="outlined" onClick={close} />
          <Button label="Turn on the map" type="submit" className="primary" />
        </div>
      </form>
    </Dialog>
  );
}
