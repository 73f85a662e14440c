import { InputError } from '../../../scene/input-error.ts';
import type { Decoded, DecodedMap } from './decode-jobs.ts';
import type { Job } from './decoder.ts';

/** Each job has a worker of its own, whose memory goes with it. Aborting ends the job, with no answer. */
export function decode(picture: Blob, signal?: AbortSignal): Promise<Decoded>;
export function decode(map: Exclude<Job, Blob>, signal?: AbortSignal): Promise<DecodedMap>;
export function decode(job: Job, signal?: AbortSignal): Promise<Decoded> {
  const worker = new Worker(new URL('./decoder.ts', import.meta.url), { type: 'module' });
  signal?.addEventListener('abort', () => worker.terminate());
  return new Promise<Decoded>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<{ decoded?: Decoded; failure?: string }>) =>
      data.decoded ? resolve(data.decoded) : reject(new InputError(data.failure));
    worker.onerror = () => reject(new Error('The module script that decodes pictures failed to load.'));
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}
