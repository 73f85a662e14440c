import { memo } from 'react';
import { LIMITS } from '../../scene/limits.ts';
import { type Waypoint, wedgeOf } from '../../scene/scene.ts';
import { edit } from '../editing/edit.ts';
import { withChanged } from '../editing/list-edits.ts';
import { withWedge } from '../editing/wedge-edits.ts';
import { useCalmScene } from '../solving/calm-stores.ts';
import { EMPTY, hover, hoveredWaypoint, usePointer } from '../state/pointer-store.ts';
import { currentScene, useScene } from '../state/scene-store.ts';
import { selectWaypoints, toggleWaypoint, useSelection } from '../state/selection-store.ts';
import { reveal } from '../state/view-store.ts';
import { NumberField, TextField } from '../ui/field.tsx';

const ANGLE = { unit: '°' };
const WIDTH = { unit: '°', min: 0, max: 360 };

interface Props {
  index: number;
  /** The number on its dot. */
  number: number;
  top: number;
}

export const WaypointRow = memo(function WaypointRow({ index, number, top }: Props) {
  const waypoint = useCalmScene(({ waypoints }) => waypoints.at(index));
  const unit = useScene((scene) => scene.unit);
  const isSelected = useSelection(({ waypoints }) => waypoints.includes(index));
  const isHovered = usePointer((pointer) => hoveredWaypoint(pointer) === index);
  if (!waypoint) return null;

  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const coordinate = { min: -LIMITS.maxCoordinate, max: LIMITS.maxCoordinate, unit };
  const change = (to: (waypoint: Waypoint) => Waypoint) => edit((scene) => withChanged(scene, [index], to));
  const select = (): void => {
    selectWaypoints([index]);
    reveal([currentScene().waypoints[index]]);
  };
  const moveTo = (place: Partial<Waypoint>): void => {
    change((old) => ({ ...old, ...place }));
    reveal([currentScene().waypoints[index]]);
  };
  const cell = (column: string) => ({ className: 'quiet', 'aria-label': `${column} of waypoint ${number}` });
  return (
    <tr
      aria-rowindex={index + 2}
      data-index={index}
      data-selected={isSelected}
      data-hovered={isHovered}
      style={{ top }}
      onPointerEnter={({ pointerType }) => pointerType !== 'touch' && hover({ kind: 'dot', index })}
      onPointerLeave={() => hover(EMPTY)}
      onFocus={({ target }) => target instanceof HTMLInputElement && select()}
    >
      <td>
        <button
          type="button"
          className="row-grip"
          aria-label={`Waypoint ${number}`}
          aria-description="Drag, or press the up and down arrows, to reorder"
          aria-pressed={isSelected}
          title="Drag to reorder"
          onClick={({ shiftKey }) => (shiftKey ? toggleWaypoint(index) : select())}
        >
          <b data-start={index === 0}>{number}</b>
        </button>
      </td>
      <td>
        <TextField
          {...cell('Name')}
          value={waypoint.name ?? ''}
          placeholder="–"
          onCommit={(name) => change(({ name: _, ...old }) => (name ? { ...old, name } : old))}
        />
      </td>
      <td>
        <NumberField {...cell('x')} value={waypoint.x} rule={coordinate} onCommit={(x) => moveTo({ x })} />
      </td>
      <td>
        <NumberField {...cell('y')} value={waypoint.y} rule={coordinate} onCommit={(y) => moveTo({ y })} />
      </td>
      <td data-either-way={waypoint.eitherWay} title={waypoint.eitherWay ? 'Either way' : undefined}>
        <NumberField
          {...cell('Heading')}
          value={headingDeg}
          rule={ANGLE}
          onCommit={(headingDeg) => change((old) => withWedge(old, { headingDeg }))}
        />
      </td>
      <td>
        <NumberField
          {...cell('Field of view')}
          value={fovDeg}
          rule={WIDTH}
          onCommit={(fovDeg) => change((old) => withWedge(old, { fovDeg }))}
        />
      </td>
    </tr>
  );
});
