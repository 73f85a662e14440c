import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowDownUp } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { useIsProvisional } from '../solving/use-provisional.ts';
import { useScene } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { type Columns, IS_COARSE } from './columns.ts';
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
  const virtual = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    // The row that Tab stops at exists also while it is out of view.
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), activePlace])].sort((a, b) => a - b),
      [activePlace],
    ),
    // The header is a row tall, and sticks to the top.
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });

  const single = useSelection(({ waypoints }) => (waypoints.length === 1 ? rows.indexOf(waypoints[0]) : -1));
  // The inspector takes some of the table's height as a row is selected.
  const height = virtual.scrollRect?.height;
  useEffect(() => {
    if (single >= 0 && height) virtual.scrollToIndex(single);
  }, [single, height, virtual]);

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
        style={{ height: virtual.getTotalSize() + ROW_HEIGHT, minWidth: columns.width }}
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
          {virtual.getVirtualItems().map(({ index: place, start }) => (
            <WaypointRow
              key={rows[place]}
              index={rows[place]}
              place={place}
              top={start}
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
