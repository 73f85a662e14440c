/** Runs a task at once if it is time, and otherwise only the latest one, when it is. */
export class Pacer {
  private readonly pace: () => number;
  private lastRun = -Infinity;
  private timer?: ReturnType<typeof setTimeout>;

  /** `pace` gives the least time between two tasks, in milliseconds. */
  constructor(pace: () => number) {
    this.pace = pace;
  }

  run(task: () => void): void {
    this.cancel();
    const wait = this.lastRun + this.pace() - performance.now();
    const runNow = (): void => {
      this.lastRun = performance.now();
      task();
    };
    if (wait > 0) this.timer = setTimeout(runNow, wait);
    else runNow();
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}
