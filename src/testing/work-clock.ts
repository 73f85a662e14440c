import { vi } from 'vitest';

/** In milliseconds. The solver reads the clock once a step, and a step among zones takes about this long. */
const PER_READING = 1;

/**
 * Runs a job by a clock that only the solver's steps move. Its time limits and timers then end it at the same step on
 * any machine, however long a lazy part takes to load.
 */
export async function byWorkClock<Outcome>(job: () => Promise<Outcome>): Promise<Outcome> {
  const { setImmediate } = globalThis;
  let [now, timersAt] = [0, 0];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  vi.stubGlobal('performance', {
    now() {
      now += PER_READING;
      return now;
    },
  });
  // Timers fire where the solver pauses, as real ones do.
  vi.stubGlobal('setImmediate', (resume: () => void) => {
    const passed = now - timersAt;
    timersAt = now;
    vi.advanceTimersByTime(passed);
    setImmediate(resume);
  });
  try {
    return await job();
  } finally {
    vi.unstubAllGlobals().useRealTimers();
  }
}
