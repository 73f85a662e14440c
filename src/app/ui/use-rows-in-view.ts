import { type RefObject, useCallback, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { useResize } from './use-resize.ts';

/** So many rows beyond each edge exist too, for a scroll to bring in before the next render. */
const SPARE_ROWS = 4;

interface List {
  count: number;
  /** In pixels. */
  rowHeight: number;
  /** So many pixels of a header stick to the scroller's top. */
  headerHeight?: number;
  /** The place of a row to keep in sight, also when the scroller's height changes, or else −1. */
  wanted: number;
}

/** The places of the rows that a scroller shows. Only those need exist, so a list of thousands scrolls as well as any. */
export function useRowsInView(
  scroller: RefObject<HTMLElement | null>,
  { count, rowHeight, headerHeight = 0, wanted }: List,
): number[] {
  const [first, setFirst] = useState(0);
  const [height, setHeight] = useState(0);
  useResize(
    scroller,
    useCallback((_, height) => setHeight(height), []),
  );

  useEffect(() => {
    const box = scroller.current;
    const onScroll = (): void => flushSync(() => setFirst(Math.floor((box?.scrollTop ?? 0) / rowHeight)));
    box?.addEventListener('scroll', onScroll, { passive: true });
    return () => box?.removeEventListener('scroll', onScroll);
  }, [scroller, rowHeight]);

  useEffect(() => {
    const box = scroller.current;
    if (!box || wanted < 0 || height === 0) return;
    const top = wanted * rowHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, top + rowHeight + headerHeight - height), top);
  }, [scroller, rowHeight, headerHeight, wanted, height]);

  const from = Math.max(0, first - SPARE_ROWS);
  const to = Math.min(count, first + Math.ceil(height / rowHeight) + SPARE_ROWS);
  return Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
}
