import { editSettings } from '../editing/edit.ts';
import { OriginField } from '../files/parts/origin-field.tsx';
import { rememberLayout, useLayout } from '../state/layout-store.ts';
import { useScene } from '../state/scene-store.ts';
import { Segmented } from '../ui/choice.tsx';
import { TextField } from '../ui/field.tsx';
import { Setting } from '../ui/setting.tsx';
import { moveOrigin } from '../view/move-origin.ts';

const COORDINATES = [
  { value: 'plane' as const, label: 'x, y' },
  { value: 'earth' as const, label: 'Latitude, longitude' },
];

/** The scene's unit, and where it lies on the Earth. */
export function Placement() {
  const unit = useScene((scene) => scene.unit);
  const origin = useScene((scene) => scene.origin);
  const coordinates = useLayout((state) => state.coordinates);
  return (
    <section className="settings" aria-label="Unit and origin">
      <Setting
        label="Unit"
        note={origin ? 'A scene on the Earth is in metres.' : 'It labels the lengths, and changes no number.'}
      >
        <TextField
          aria-label="Unit"
          placeholder="such as m or ft"
          disabled={origin !== undefined}
          value={origin ? 'm' : (unit ?? '')}
          onCommit={(typed) => editSettings({ unit: typed || undefined })}
        />
      </Setting>
      <Setting
        label="Origin"
        note="Where x = y = 0 lies on the Earth, with x to the east and y to the north."
      >
        <OriginField id="site-origin" aria-label="Origin" value={origin} onCommit={moveOrigin} />
      </Setting>
      {origin && (
        <Setting
          label="Show"
          note={
            coordinates === 'earth'
              ? 'Bearings run clockwise from north: east is 90°.'
              : 'Headings run counter-clockwise from east: north is 90°.'
          }
        >
          <Segmented
            label="Coordinates"
            options={COORDINATES}
            value={coordinates}
            onChange={(coordinates) => rememberLayout({ coordinates })}
          />
        </Setting>
      )}
    </section>
  );
}
