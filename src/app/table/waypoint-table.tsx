import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef } from 'react';
import type { ValidScene } from '../../scene/scene.ts';
import { useVisitingNumbers } from '../solving/use-visiting-numbers.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { useRowReordering } from './use-row-reordering.ts';
import { WaypointRow } from './waypoint-row.tsx';

const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 38 : 30;

/** In pixels. A map's coordinates run to millions, and take their room from the names. */
function widthForCoordinates({ waypoints }: ValidScene): number {
  const largest = waypoints.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 1);
  const digits = Math.min(Math.floor(Math.log10(largest)) + 1, 8);
  return 19 + 7.8 * digits;
}

/** Only the rows in view exist, so it scrolls as well with thousands. */
export function WaypointTable() {
  const scroller = useRef<HTMLDivElement>(null);
  const numbers = useVisitingNumbers();
  const selected = useSelection(({ waypoints }) => waypoints);
  const coordinateWidth = useSceneStore(({ scene }) => widthForCoordinates(scene));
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
    <div
      ref={scroller}
      className="table-scroller"
      style={{ '--row': `${ROW_HEIGHT}px`, '--coordinate': `${coordinateWidth}px` }}
      {...reordering}
    >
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
