import { headlineFigures } from '../drawing/headline.ts';
import type { Result } from '../result/result.ts';

const REDRAW_MS = 200;
const ERASE_LINE = '\r\x1b[K';

interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

interface Progress {
  update(result: Result): void;
  clear(): void;
}

/** One line that redraws itself. A log or a pipe gets none, and a quick solve ends before it shows. */
export function showProgress(terminal: Terminal): Progress | undefined {
  if (!terminal.isTTY || process.env.TERM === 'dumb') return undefined;
  const start = performance.now();
  let latest: Result | undefined;
  let isShown = false;
  const timer = setInterval(() => {
    const figures = latest && headlineFigures(latest);
    const state = figures
      ? `${figures.cost ? `cost ${figures.cost}` : `length ${figures.length}`}  bound ${figures.lowerBound}  gap ${figures.gap}`
      : 'solving';
    const line = `${((performance.now() - start) / 1000).toFixed(1)} s  ${state}  (Ctrl-C stops here)`;
    // A line that wraps could not be erased.
    terminal.write(ERASE_LINE + line.slice(0, (terminal.columns || 80) - 1));
    isShown = true;
  }, REDRAW_MS);
  return {
    update(result) {
      latest = result;
    },
    clear() {
      clearInterval(timer);
      if (isShown) terminal.write(ERASE_LINE);
    },
  };
}
