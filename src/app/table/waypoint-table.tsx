import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef } from 'react';
import { useVisitingNumbers } from '../solving/use-visiting-numbers.ts';
import { useSelection } from '../state/selection-store.ts';
import { useRowReordering } from './use-row-reordering.ts';
import { WaypointRow } from './waypoint-row.tsx';

const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 38 : 30;

/** Only the rows in view exist, so it scrolls as well with thousands. */
export function WaypointTable() {
  const scroller = useRef<HTMLDivElement>(null);
  const numbers = useVisitingNumbers();
  const selected = useSelection(({ waypoints }) => waypoints);
  const rows = useVirtualizer({
    count: numbers.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    // The header is a row tall, and sticks to the top.
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });
  const reordering = useRowReordering(scroller, ROW_HEIGHT);

  const single = selected.length === 1 ? selected[0] : undefined;
  useEffect(() => {
    if (single !== undefined) rows.scrollToIndex(single);
  }, [single, rows]);

  const items = rows.getVirtualItems();
  return (
    <div ref={scroller} className="table-scroller" style={{ '--row': `${ROW_HEIGHT}px` }} {...reordering}>
      <table
        aria-label="Waypoint table"
        aria-rowcount={numbers.length + 1}
        style={{ height: rows.getTotalSize() + ROW_HEIGHT }}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th>#</th>
            <th>Name</th>
            <th>x</th>
            <th>y</th>
            <th>Heading</th>
            <th>
              <abbr title="Field of view: the wedge’s full width">FOV</abbr>
            </th>
          </tr>
        </thead>
        <tbody>
          {items.map(({ index, start }) => (
            <WaypointRow key={index} index={index} number={numbers[index]} top={start} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
