import { FileUp } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { openFiles } from '../files/open-file.ts';
import { FileButton } from '../files/parts/file-button.tsx';
import { useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { type ZoneId, zoneIds } from '../state/zone-id.ts';
import { useRowsInView } from '../ui/use-rows-in-view.ts';
import { WallsRow, ZoneRow } from './zone-rows.tsx';

const ROW_HEIGHT = 38;

/** Only the rows in view exist, since a map can have thousands of zones. */
export function ZoneList() {
  const scroller = useRef<HTMLDivElement>(null);
  const scene = useSceneStore((state) => state.scene);
  const walls = useSceneStore(({ marks }) => marks.walls);
  const [listsWalls, listWalls] = useState(false);
  // A map's walls come last, so that the user's own zones stay in sight when they are listed.
  const rows = useMemo((): (ZoneId | 'walls')[] => {
    const own = zoneIds(scene).filter((id) => !walls.has(id));
    return walls.size === 0
      ? own
      : [...own, 'walls', ...(listsWalls ? zoneIds(scene).filter((id) => walls.has(id)) : [])];
  }, [scene, walls, listsWalls]);
  const wanted = useSelection(({ zone }) => (zone === null ? -1 : rows.indexOf(zone)));
  const places = useRowsInView(scroller, { count: rows.length, rowHeight: ROW_HEIGHT, wanted });
  return (
    <section className="zones" aria-label="Zones">
      <header className="panel-heading">
        <h2>
          Zones <span className="muted">{zoneIds(scene).length.toLocaleString('en')}</span>
        </h2>
        <ActionButton action={ACTIONS.keepOutTool} label="Draw a zone" showsLabel className="small" />
        {!scene.boundary && (
          <ActionButton action={ACTIONS.boundaryTool} label="Draw a boundary" showsLabel className="small" />
        )}
      </header>
      {rows.length === 0 && (
        <p className="muted">None yet. The route stays out of zones, and inside a boundary.</p>
      )}
      <div ref={scroller} className="zone-scroller" style={{ '--row': `${ROW_HEIGHT}px` }}>
        <ul style={{ height: rows.length * ROW_HEIGHT }}>
          {places.map((place) => {
            const [row, top] = [rows[place], place * ROW_HEIGHT];
            return row === 'walls' ? (
              <WallsRow key={row} top={top} isOpen={listsWalls} onToggle={() => listWalls(!listsWalls)} />
            ) : (
              <ZoneRow key={row} id={row} top={top} />
            );
          })}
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
