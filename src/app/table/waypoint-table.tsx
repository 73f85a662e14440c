import { ArrowDown, ArrowDownUp } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { IS_COARSE } from '../state/platform.ts';
import { useScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { useRowsInView } from '../ui/use-rows-in-view.ts';
import type { Columns } from './columns.ts';
import type { Passage } from './passages.ts';
import { tableClipboard } from './table-clipboard.ts';
import { useRowReordering } from './use-row-reordering.ts';
import { useTableInput } from './use-table-input.ts';
import { WaypointRow } from './waypoint-row.tsx';

const ROW_HEIGHT = IS_COARSE ? 38 : 28;

/** Only the rows in view exist, so it scrolls as well with thousands. */
export function WaypointTable({ columns, passages }: { columns: Columns; passages: readonly Passage[] }) {
  const scroller = useRef<HTMLDivElement>(null);
  const count = useScene(({ waypoints }) => waypoints.length);
  const [sortsByTurn, setSortsByTurn] = useState(false);
  const isSorted = sortsByTurn && columns.hasTurn;
  const rows = useMemo(() => {
    const indices = Array.from({ length: count }, (_, index) => index);
    if (isSorted) for (const [index, { turn }] of passages.entries()) indices[turn - 1] = index;
    return indices;
  }, [count, isSorted, passages]);

  const { active, ...input } = useTableInput(rows, columns.properties.length);
  const reordering = useRowReordering(scroller, ROW_HEIGHT);
  const activePlace = rows.indexOf(active.index);
  const single = useSelection(({ waypoints }) => (waypoints.length === 1 ? rows.indexOf(waypoints[0]) : -1));
  const inView = useRowsInView(scroller, {
    count,
    rowHeight: ROW_HEIGHT,
    headerHeight: ROW_HEIGHT,
    wanted: single,
  });
  // The row that Tab stops at exists also while it is out of view.
  const places = [...new Set([...inView, activePlace])].sort((a, b) => a - b);

  const SortIcon = isSorted ? ArrowDown : ArrowDownUp;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only gathers the events of the rows' own controls
    <div
      ref={scroller}
      className="table-scroller"
      data-provisional={useIsProvisional()}
      data-sorted={isSorted}
      style={{ '--row': `${ROW_HEIGHT}px`, '--columns': columns.template }}
      {...input}
      {...tableClipboard(rows, columns.properties)}
      onPointerDown={isSorted ? undefined : reordering.onPointerDown}
      onKeyDown={(event) => {
        if (!isSorted) reordering.onKeyDown(event);
        input.onKeyDown(event);
      }}
    >
      <table
        aria-label="Waypoint table"
        aria-rowcount={count + 1}
        style={{ height: (count + 2) * ROW_HEIGHT, minWidth: columns.width }}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th>#</th>
            {columns.hasTurn && (
              <th className="turn" aria-sort={isSorted ? 'ascending' : undefined}>
                <button
                  type="button"
                  title="Sort by when it is visited"
                  onClick={() => setSortsByTurn(!isSorted)}
                >
                  Turn
                  <SortIcon size={11} aria-hidden />
                </button>
              </th>
            )}
            {columns.properties.map(({ title, meaning }, column) => (
              <th key={title} className={column === 0 ? 'name' : undefined} title={meaning}>
                {title}
              </th>
            ))}
            {columns.outcomes.map(({ title, meaning }) => (
              <th key={title} className="outcome" title={meaning}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {places.map((place) => (
            <WaypointRow
              key={rows[place]}
              index={rows[place]}
              place={place}
              top={(place + 1) * ROW_HEIGHT}
              columns={columns}
              passage={passages[rows[place]]}
              tabStop={place === activePlace ? active.column : undefined}
              isSorted={isSorted}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
