import type { Input, JobName, Output, Reply, Request } from './messages.ts';

/** A job that has been replaced gets this long to wind up, before its worker is ended. */
const WIND_UP_MS = 1500;
/** Longer than any job's time limit. A worker that the browser kills for its memory sends no event. */
const SILENCE_MS = 30_000;

export interface Job<Name extends JobName = JobName> {
  name: Name;
  input: Input<Name>;
  onOutput(output: Output<Name>, isDone: boolean): void;
  /** The worker died. The next job starts a new one. */
  onFailure(cause: string): void;
}

export type WorkerPort = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

const spawnWorker = (): WorkerPort => new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });

/**
 * Runs one job at a time, and the newest wins: it stops the one that runs and replaces any that waits.
 * So replies come in the order of their jobs, and a burst of edits never builds a queue.
 */
export class WorkerClient {
  private readonly spawn: () => WorkerPort;
  private worker?: WorkerPort;
  private running?: Job;
  private waiting?: Job;
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(spawn = spawnWorker) {
    this.spawn = spawn;
  }

  run<Name extends JobName>(job: Job<Name>): void {
    if (this.running && !this.waiting) {
      this.stop();
      this.expectReplyWithin(WIND_UP_MS);
    }
    this.waiting = job;
    if (!this.running) this.startNext();
  }

  /** The running job still sends its last output. */
  stop(): void {
    if (this.running) this.send({ kind: 'stop' });
  }

  /** Ends the worker, and drops its jobs. */
  terminate(): void {
    clearTimeout(this.watchdog);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.running = this.waiting = undefined;
  }

  private startNext(): void {
    clearTimeout(this.watchdog);
    this.running = this.waiting;
    this.waiting = undefined;
    if (!this.running) return;
    this.expectReplyWithin(SILENCE_MS);
    this.send({ kind: 'start', job: this.running.name, input: this.running.input });
  }

  private send(request: Request): void {
    try {
      this.worker ??= this.connect();
      this.worker.postMessage(request);
    } catch (error) {
      this.fail(String(error));
    }
  }

  private connect(): WorkerPort {
    const worker = this.spawn();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message || 'its script did not load');
    };
    return worker;
  }

  private receive(reply: Reply): void {
    const job = this.running;
    if (reply.kind === 'failed') {
      this.fail(reply.message);
      return;
    }
    if (reply.kind === 'done') this.startNext();
    else if (!this.waiting) this.expectReplyWithin(SILENCE_MS);
    job?.onOutput(reply.output, reply.kind === 'done');
  }

  private expectReplyWithin(milliseconds: number): void {
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => {
      const { waiting } = this;
      if (!waiting) return this.fail('it stopped answering');
      this.terminate();
      this.run(waiting);
    }, milliseconds);
  }

  private fail(cause: string): void {
    const newest = this.waiting ?? this.running;
    this.terminate();
    newest?.onFailure(cause);
  }
}
