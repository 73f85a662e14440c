import { editSettings } from '../editing/edit.ts';
import { useGlobe } from '../editing/globe.ts';
import { GridField } from '../files/parts/grid-field.tsx';
import { nameGrid } from '../files/parts/load-globe.ts';
import { OriginField } from '../files/parts/origin-field.tsx';
import { rememberLayout, useLayout } from '../state/layout-store.ts';
import { useScene } from '../state/scene-store.ts';
import { TextField } from '../ui/field.tsx';
import { Setting } from '../ui/setting.tsx';
import { moveOrigin } from '../view/move-origin.ts';

const NORTHS = {
  plane: 'Headings run counter-clockwise from east: north is 90°.',
  earth: 'Bearings run clockwise from north: east is 90°.',
  grid: 'Bearings run clockwise from grid north: east is 90°.',
};

/** The scene's unit, and where it lies on the Earth. */
export function Placement() {
  const unit = useScene((scene) => scene.unit);
  const origin = useScene((scene) => scene.origin);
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
      {origin && <OnEarth />}
    </section>
  );
}

function OnEarth() {
  const { grid, crs, notes } = useGlobe();
  const chosen = useLayout(({ coordinates }) => (coordinates === 'grid' && !grid ? 'plane' : coordinates));
  const show = (coordinates: typeof chosen): void => rememberLayout({ coordinates });
  return (
    <>
      <GridField
        placeholder="none"
        value={crs}
        notes={notes}
        onCommit={(named) => {
          nameGrid(named);
          if (named) show('grid');
        }}
      />
      <Setting label="Show" note={NORTHS[chosen]}>
        <select
          aria-label="Coordinates"
          value={chosen}
          onChange={({ target }) => show(target.value as typeof chosen)}
        >
          <option value="plane">x, y</option>
          <option value="earth">Latitude, longitude</option>
          {grid && (
            <option value="grid">{`${grid.pair[0].label}, ${grid.pair[1].label.toLowerCase()}`}</option>
          )}
        </select>
      </Setting>
    </>
  );
}
