export interface Recording {
  frames: number[];
  longTasks: number[];
  /** For each pointer move: the time until a route for it, or for a later move, had been painted. */
  latencies: number[];
}

declare global {
  var recording: Recording;
}

/** Runs in the page before the app does, and watches it from outside. */
export function installProbe(): void {
  globalThis.recording = { frames: [], longTasks: [], latencies: [] };
  const onFrame = (time: number): void => {
    recording.frames.push(time);
    requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);
  new PerformanceObserver((list) =>
    recording.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });

  let unasked: number[] = [];
  let asked: number[] = [];
  addEventListener('pointermove', ({ buttons, timeStamp }) => buttons && unasked.push(timeStamp), {
    capture: true,
  });
  addEventListener('pointerup', () => unasked.splice(0), { capture: true });
  globalThis.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      this.addEventListener('message', () => {
        const answered = asked.splice(0);
        // The reply is drawn in the next frame, which has been painted by the time of the task after it.
        const note = () => recording.latencies.push(...answered.map((time) => performance.now() - time));
        requestAnimationFrame(() => setTimeout(note));
      });
    }

    override postMessage(message: { kind: string }): void {
      if (message.kind === 'start') [asked, unasked] = [[...asked, ...unasked], []];
      super.postMessage(message);
    }
  };
}
