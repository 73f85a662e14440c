import type { Input, JobName, NoRoute, Output, Reply, Request } from './messages.ts';
import { restorer } from './patches.ts';
import { zoneOmitter } from './same-zones.ts';

/** A job that has been replaced gets this long to wind up, before its worker is ended. */
const WIND_UP_MS = 1500;
/** Longer than any job's time limit. A worker that the browser kills for its memory sends no event. */
const SILENCE_MS = 30_000;

export interface Job<Name extends JobName = JobName> {
  name: Name;
  input: Input<Name>;
  onOutput(output: Output<Name>, isDone: boolean): void;
  /** Ends the job in place of an output. A job that was replaced may hear this too, if it was cut short. */
  onNoRoute?(cause: NoRoute): void;
  /** The worker died. The next job starts a new one. */
  onFailure(cause: string): void;
}

export type WorkerPort = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

const spawnWorker = (): WorkerPort => new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });

/** The page's end of a worker. Each job replaces the one before, and replies come in the order of their jobs. */
export class WorkerClient {
  private readonly spawn: () => WorkerPort;
  private worker?: WorkerPort;
  /** The jobs that may still reply, oldest first. */
  private unfinished: { id: number; job: Job }[] = [];
  private nextId = 0;
  private omitZones = zoneOmitter();
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(spawn = spawnWorker) {
    this.spawn = spawn;
  }

  run<Name extends JobName>(job: Job<Name>): void {
    const id = this.nextId++;
    // Further jobs must not keep putting off the deadline of one that is stuck.
    if (this.unfinished.push({ id, job }) <= 2) this.resetWatchdog();
    this.send({ kind: 'start', id, job: job.name, input: job.input });
  }

  /** The job still sends its last output. */
  stop(): void {
    if (this.unfinished.length > 0) this.send({ kind: 'stop' });
  }

  /** Ends the worker, and drops its jobs. */
  terminate(): void {
    clearTimeout(this.watchdog);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.unfinished = [];
  }

  private send(request: Request): void {
    try {
      this.worker ??= this.connect();
      this.worker.postMessage(this.omitZones(request));
    } catch (error) {
      this.fail(String(error));
    }
  }

  private connect(): WorkerPort {
    const worker = this.spawn();
    const restore = restorer();
    this.omitZones = zoneOmitter();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(restore(data));
    worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message || 'its script did not load');
    };
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'failed') {
      this.fail(reply.message);
      return;
    }
    const isDone = reply.kind !== 'progress';
    const sender = this.unfinished.find(({ id }) => id === reply.id);
    this.unfinished = this.unfinished.filter(({ id }) => (isDone ? id > reply.id : id >= reply.id));
    this.resetWatchdog();
    if (reply.kind === 'no-route') sender?.job.onNoRoute?.(reply.cause);
    else sender?.job.onOutput(reply.output, isDone);
  }

  private resetWatchdog(): void {
    clearTimeout(this.watchdog);
    if (this.unfinished.length === 1)
      this.watchdog = setTimeout(() => this.fail('it stopped answering'), SILENCE_MS);
    if (this.unfinished.length > 1)
      this.watchdog = setTimeout(() => this.abandon((job) => this.run(job)), WIND_UP_MS);
  }

  private fail(cause: string): void {
    this.abandon((job) => job.onFailure(cause));
  }

  private abandon(withNewest: (job: Job) => void): void {
    const newest = this.unfinished.at(-1);
    this.terminate();
    if (newest) withNewest(newest.job);
  }
}
