import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import type { Point } from '../../geometry/path.ts';
import { LIMITS } from '../../scene/limits.ts';
import { ActionButton } from '../actions/action-controls.tsx';
import { ACTIONS } from '../actions/actions.ts';
import { rectangleOf, refitted, type TurnedBox } from '../editing/boxes.ts';
import { describeZone } from '../editing/describe-zone.ts';
import { deleteSelectedCorner, renameZone, replaceZone, selectNextCorner } from '../editing/zone-commands.ts';
import { toPoint, withCornerAt } from '../editing/zone-edits.ts';
import { useCalmScene } from '../solving/calm-stores.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { deselect, useSelection } from '../state/selection-store.ts';
import { ringsOf, type ZoneId, zoneLabel, zoneOf } from '../state/zone-id.ts';
import { Button } from '../ui/button.tsx';
import { NumberField, TextField } from '../ui/field.tsx';
import type { NumberRule } from '../ui/read-number.ts';
import { ZoneButtons } from './zone-buttons.tsx';

export function ZoneInspector({ id }: { id: ZoneId }) {
  const scene = useCalmScene((scene) => scene);
  const corner = useSelection((state) => state.corner);
  const isLocked = useSceneStore(({ marks }) => marks.locked.has(id));
  const zone = zoneOf(scene, id);
  if (!zone) return null;

  const number = (
    title: string,
    of: string,
    value: number,
    onCommit: (value: number) => void,
    rule?: NumberRule,
  ) => (
    <div className="titled">
      <small>{title}</small>
      <NumberField
        aria-label={`${title} of the ${of}`}
        disabled={isLocked}
        value={value}
        rule={{ min: -LIMITS.maxCoordinate, max: LIMITS.maxCoordinate, unit: scene.unit, ...rule }}
        onCommit={onCommit}
      />
    </div>
  );
  const place = (of: string, { x, y }: Point, moveTo: (at: Point) => void) => (
    <>
      {number('x', of, x, (x) => moveTo({ x, y }))}
      {number('y', of, y, (y) => moveTo({ x, y }))}
    </>
  );
  const circle = 'circle' in zone ? zone.circle : undefined;
  const reshape = (change: Partial<typeof circle>) =>
    circle && replaceZone(id, { ...zone, circle: { ...circle, ...change } });
  const box = corner ? undefined : rectangleOf(zone);
  const refit = (change: Partial<TurnedBox>) => box && replaceZone(id, refitted(zone, { ...box, ...change }));
  const vertex = corner && ringsOf(zone)[corner.ring]?.[corner.index];
  return (
    <fieldset className="inspected" aria-label="Selection">
      <header className="panel-heading">
        <h2>
          {zoneLabel(scene, id)} <span className="muted">{describeZone(zone, scene.unit)}</span>
        </h2>
        {id !== 'boundary' && <ActionButton action={ACTIONS.duplicate} />}
        <ZoneButtons ids={[id]} subject="this zone" />
        <Button label="Deselect" icon={X} onClick={deselect} />
      </header>
      {id !== 'boundary' && (
        <div className="titled">
          <small>Name</small>
          <TextField
            aria-label="Name of the zone"
            placeholder="–"
            value={zone.name ?? ''}
            onCommit={(name) => renameZone(id, name)}
          />
        </div>
      )}
      {box && (
        <div className="inspected-row">
          {number('Width', 'zone', box.width, (width) => refit({ width }), { min: LIMITS.minRadius })}
          {number('Height', 'zone', box.height, (height) => refit({ height }), { min: LIMITS.minRadius })}
          {number('Angle', 'zone', box.angleDeg, (angleDeg) => refit({ angleDeg }), { unit: '°' })}
        </div>
      )}
      {box ? (
        <div className="inspected-row">
          {place('centre', box.centre, (centre) => refit({ centre }))}
          <Button
            label="Edit corners"
            className="small"
            disabled={isLocked}
            onClick={() => selectNextCorner(1)}
          />
        </div>
      ) : circle ? (
        <div className="inspected-row">
          {place('centre', circle, reshape)}
          {number('Radius', 'zone', circle.radius, (radius) => reshape({ radius }), { min: 0 })}
        </div>
      ) : (
        <div className="inspected-row corner-row">
          <Button label="Previous corner" icon={ChevronLeft} onClick={() => selectNextCorner(-1)} />
          <Button label="Next corner" icon={ChevronRight} onClick={() => selectNextCorner(1)} />
          {corner && vertex ? (
            <>
              {place('corner', toPoint(vertex), (at) => replaceZone(id, withCornerAt(zone, corner, at)))}
              <Button
                label="Remove corner"
                className="small"
                disabled={isLocked}
                onClick={deleteSelectedCorner}
              />
            </>
          ) : (
            <p className="muted">Pick a corner to type its place.</p>
          )}
        </div>
      )}
    </fieldset>
  );
}
