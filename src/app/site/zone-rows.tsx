import { ChevronDown, ChevronRight, Circle, Fence, Pentagon, RectangleHorizontal } from 'lucide-react';
import { type MouseEvent, memo } from 'react';
import { countOf } from '../../common/format-number.ts';
import { rectangleOf } from '../editing/boxes.ts';
import { describeZone } from '../editing/describe-zone.ts';
import { renameZone } from '../editing/zone-commands.ts';
import { anchorOf, toPoint } from '../editing/zone-edits.ts';
import { ZoneButtons } from '../inspector/zone-buttons.tsx';
import { useSceneStore } from '../state/scene-store.ts';
import { selectZone, toggleZone, useSelection } from '../state/selection-store.ts';
import { useTool } from '../state/tool-store.ts';
import { reveal } from '../state/view-store.ts';
import { type ZoneId, zoneLabel, zoneOf } from '../state/zone-id.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/field.tsx';

/** All of a map's walls, which can be opened to list them. */
export function WallsRow({ top, isOpen, onToggle }: { top: number; isOpen: boolean; onToggle: () => void }) {
  const { walls, mapName } = useSceneStore((state) => state.marks);
  const label = mapName ? `${mapName}: walls` : 'Walls';
  return (
    <li style={{ top }}>
      <Button
        label={`List ${label}`}
        title="List them one by one"
        icon={isOpen ? ChevronDown : ChevronRight}
        aria-expanded={isOpen}
        onClick={onToggle}
      />
      <span className="zone-name">{label}</span>
      <small className="muted">{countOf(walls.size, 'zone')}</small>
      <ZoneButtons ids={[...walls]} subject={label} />
    </li>
  );
}

export const ZoneRow = memo(function ZoneRow({ id, top }: { id: ZoneId; top: number }) {
  const scene = useSceneStore((state) => state.scene);
  const isSelected = useSelection(({ zones }) => zones.includes(id));
  const isWall = useSceneStore(({ marks }) => marks.walls.has(id));
  const zone = zoneOf(scene, id);
  if (!zone) return null;
  const label = zoneLabel(scene, id);
  const select = ({ shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    if (shiftKey || ctrlKey || metaKey || useTool.getState().picksSeveral) toggleZone(id);
    else selectZone(id);
    reveal('circle' in zone ? [anchorOf(zone)] : zone.polygon.map(toPoint));
  };
  return (
    <li style={{ top }} data-selected={isSelected} data-wall={isWall}>
      <Button
        label={`Select ${label}`}
        title="Select it"
        icon={
          id === 'boundary'
            ? Fence
            : 'circle' in zone
              ? Circle
              : rectangleOf(zone)
                ? RectangleHorizontal
                : Pentagon
        }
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
      <ZoneButtons ids={[id]} subject={label} />
    </li>
  );
});
