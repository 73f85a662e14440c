/** Lets the event loop run once. A timer would do, but browsers stretch timers to 4 ms and more. */
export function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Whether the promise settled before the time was up or the signal fired. */
export function waitAtMost(
  promise: Promise<unknown>,
  milliseconds: number,
  signal?: AbortSignal,
): Promise<boolean> {
  if (signal?.aborted) return Promise.resolve(false);
  return new Promise((resolve) => {
    const end = (settled: boolean): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
      resolve(settled);
    };
    const giveUp = (): void => end(false);
    const timer = setTimeout(giveUp, Math.min(milliseconds, LONGEST_TIMER_MS));
    signal?.addEventListener('abort', giveUp);
    promise.then(
      () => end(true),
      () => end(true),
    );
  });
}
