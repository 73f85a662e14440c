import { type RefObject, useLayoutEffect } from 'react';

/** Reports an element's size at once, and whenever it changes. `onResize` must be the same at each render. */
export function useResize(
  element: RefObject<HTMLElement | null>,
  onResize: (width: number, height: number) => void,
): void {
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return;
    const report = (): void => onResize(box.clientWidth, box.clientHeight);
    const observer = new ResizeObserver(report);
    observer.observe(box);
    report();
    return () => observer.disconnect();
  }, [element, onResize]);
}
