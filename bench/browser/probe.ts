export interface Recording {
  frames: number[];
  longTasks: number[];
  /** For each pointer move: the time until a route for it, or for a later move, had been painted. */
  latencies: number[];
  /** For each release of the button: the time until the solve that it started had ended, and been painted. */
  proofs: number[];
}

declare global {
  var recording: Recording;
}

/** Runs in the page before the app does, and watches it from outside. */
export function installProbe(): void {
  globalThis.recording = { frames: [], longTasks: [], latencies: [], proofs: [] };
  const onFrame = (time: number): void => {
    recording.frames.push(time);
    requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);
  new PerformanceObserver((list) =>
    recording.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });

  // Each move waits for the job that is started next, or for any later one.
  let nextJob = 0;
  let moves: { time: number; job: number }[] = [];
  addEventListener(
    'pointermove',
    ({ buttons, timeStamp }) => buttons && moves.push({ time: timeStamp, job: nextJob }),
    { capture: true },
  );
  let release: { time: number; job: number } | undefined;
  addEventListener(
    'pointerup',
    ({ timeStamp }) => {
      release = { time: timeStamp, job: nextJob };
    },
    { capture: true },
  );
  // A reply is drawn in the next frame, which has been painted by the time of the task after it.
  const afterPaint = (note: () => void) =>
    requestAnimationFrame(() => scheduler.postTask(note, { priority: 'user-blocking' }));
  globalThis.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      this.addEventListener('message', ({ data }: MessageEvent<{ id: number; kind: string }>) => {
        if (data.kind === 'no-route') return;
        const answered = moves.filter(({ job }) => job <= data.id);
        moves = moves.filter(({ job }) => job > data.id);
        afterPaint(() => recording.latencies.push(...answered.map(({ time }) => performance.now() - time)));
        if (!release || data.kind !== 'done' || data.id < release.job) return;
        const { time } = release;
        release = undefined;
        afterPaint(() => recording.proofs.push(performance.now() - time));
      });
    }

    override postMessage(message: { id?: number; input?: { isSketch?: boolean } }): void {
      if (message.id !== undefined) nextJob = message.id + 1;
      // A release first catches up with the last move, whose sketch is no proof.
      if (release && message.input?.isSketch) release.job = nextJob;
      // A job that starts during a move may be for the one before, if that had none yet.
      const [earlier, latest] = moves.slice(-2);
      if (window.event?.type === 'pointermove' && latest && earlier.job === message.id) latest.job = nextJob;
      super.postMessage(message);
    }
  };
}
