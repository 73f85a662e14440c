import { Circle, Fence, FileUp, Pentagon } from 'lucide-react';
import { memo, useMemo, useRef } from 'react';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { renameZone } from '../editing/zone-commands.ts';
import { anchorOf, toPoint } from '../editing/zone-edits.ts';
import { openFiles } from '../files/open-file.ts';
import { FileButton } from '../files/parts/file-button.tsx';
import { describeZone } from '../inspector/describe-zone.ts';
import { ZoneButtons } from '../inspector/zone-buttons.tsx';
import { useSceneStore } from '../state/scene-store.ts';
import { selectZone, useSelection } from '../state/selection-store.ts';
import { reveal } from '../state/view-store.ts';
import { type ZoneId, zoneIds, zoneLabel, zoneOf } from '../state/zone-id.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/field.tsx';
import { useRowsInView } from '../ui/use-rows-in-view.ts';

const ROW_HEIGHT = 38;

/** Only the rows in view exist, since a map can have thousands of zones. */
export function ZoneList() {
  const scroller = useRef<HTMLDivElement>(null);
  const scene = useSceneStore((state) => state.scene);
  const ids = useMemo(() => zoneIds(scene), [scene]);
  const wanted = useSelection(({ zone }) => (zone === null ? -1 : ids.indexOf(zone)));
  const places = useRowsInView(scroller, { count: ids.length, rowHeight: ROW_HEIGHT, wanted });
  return (
    <section className="zones" aria-label="Zones">
      <header className="panel-heading">
        <h2>
          Zones <span className="muted">{ids.length.toLocaleString('en')}</span>
        </h2>
        <ActionButton action={ACTIONS.keepOutTool} label="Draw a zone" showsLabel className="small" />
        {!scene.boundary && (
          <ActionButton action={ACTIONS.boundaryTool} label="Draw a boundary" showsLabel className="small" />
        )}
      </header>
      {ids.length === 0 && (
        <p className="muted">None yet. The route stays out of zones, and inside a boundary.</p>
      )}
      <div ref={scroller} className="zone-scroller" style={{ '--row': `${ROW_HEIGHT}px` }}>
        <ul style={{ height: ids.length * ROW_HEIGHT }}>
          {places.map((place) => (
            <ZoneRow key={ids[place]} id={ids[place]} top={place * ROW_HEIGHT} />
          ))}
        </ul>
      </div>
      <FileButton
        label="Add zones from a file…"
        title="GeoJSON, KML, a geofence, a scene, or a robot’s map"
        icon={FileUp}
        showsLabel
        className="small outlined"
        onFiles={(files) => openFiles(files, 'zones')}
      />
    </section>
  );
}

const ZoneRow = memo(function ZoneRow({ id, top }: { id: ZoneId; top: number }) {
  const scene = useSceneStore((state) => state.scene);
  const isSelected = useSelection(({ zone }) => zone === id);
  const zone = zoneOf(scene, id);
  if (!zone) return null;
  const label = zoneLabel(scene, id);
  const select = (): void => {
    selectZone(id);
    reveal('circle' in zone ? [anchorOf(zone)] : zone.polygon.map(toPoint));
  };
  return (
    <li style={{ top }} data-selected={isSelected}>
      <Button
        label={`Select ${label}`}
        title="Select it"
        icon={id === 'boundary' ? Fence : 'circle' in zone ? Circle : Pentagon}
        onClick={select}
      />
      {id === 'boundary' ? (
        <span className="zone-name">{label}</span>
      ) : (
        <TextField
          className="quiet zone-name"
          aria-label={`Name of zone ${id + 1}`}
          placeholder={label}
          value={zone.name ?? ''}
          onPointerUp={select}
          onCommit={(name) => renameZone(id, name)}
        />
      )}
      <small className="muted">{describeZone(zone, scene.unit)}</small>
      <ZoneButtons id={id} subject={label} />
    </li>
  );
});
