import { memo } from 'react';
import { isFree } from '../editing/wedge-edits.ts';
import { useCalmScene } from '../solving/calm-stores.ts';
import { EMPTY, hover, hoveredWaypoint, usePointer } from '../state/pointer-store.ts';
import { selectedWaypoints, useSelection } from '../state/selection-store.ts';
import type { Columns } from './columns.ts';
import type { Passage } from './passages.ts';
import { PropertyField } from './property-field.tsx';

const HEADING_COLUMN = 3;

interface Props {
  index: number;
  /** Its place in the table, which differs from `index` when that is sorted by turn. */
  place: number;
  top: number;
  columns: Columns;
  passage: Passage | undefined;
  /** The column that Tab stops at, if that is in this row. */
  tabStop: number | undefined;
  isSorted: boolean;
}

export const WaypointRow = memo(function WaypointRow(props: Props) {
  const { index, place, top, columns, passage, tabStop, isSorted } = props;
  const waypoint = useCalmScene(({ waypoints }) => waypoints.at(index));
  const isSelected = useSelection(({ waypoints }) => waypoints.includes(index));
  const isHovered = usePointer((pointer) => hoveredWaypoint(pointer) === index);
  if (!waypoint) return null;

  const withSelection = () => (selectedWaypoints().includes(index) ? selectedWaypoints() : [index]);
  const headingKind = isFree(waypoint) ? 'any' : waypoint.eitherWay ? 'either-way' : undefined;
  return (
    <tr
      aria-rowindex={place + 2}
      data-index={index}
      data-selected={isSelected}
      data-hovered={isHovered}
      style={{ top }}
      onPointerEnter={({ pointerType }) => pointerType !== 'touch' && hover({ kind: 'dot', index })}
      onPointerLeave={() => hover(EMPTY)}
    >
      <td>
        <button
          type="button"
          className="row-grip"
          tabIndex={tabStop === 0 ? 0 : -1}
          aria-label={`Waypoint ${index + 1}`}
          aria-description={isSorted ? undefined : 'Drag, or press the up and down arrows, to reorder'}
          aria-pressed={isSelected}
          title={isSorted ? undefined : 'Drag to reorder'}
        >
          <b data-start={index === 0}>{index + 1}</b>
        </button>
      </td>
      {columns.hasTurn && <td className="outcome turn">{passage?.turn}</td>}
      {columns.properties.map((property, column) => (
        <td
          key={property.label}
          className={column === 0 ? 'name' : undefined}
          data-kind={column >= HEADING_COLUMN ? headingKind : undefined}
          title={column === 0 ? waypoint.name : undefined}
        >
          <PropertyField
            className="quiet"
            aria-label={`${property.label} of waypoint ${index + 1}`}
            tabIndex={tabStop === column + 1 ? 0 : -1}
            placeholder={column === 0 ? '–' : undefined}
            property={property}
            waypoint={waypoint}
            indices={withSelection}
          />
        </td>
      ))}
      {columns.outcomes.map(({ title, show }) => (
        <td key={title} className="outcome">
          {passage && show(passage)}
        </td>
      ))}
    </tr>
  );
});
