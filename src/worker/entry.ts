import wasmUrl from 'highs/runtime?url';
import { paperScene } from '../scene/examples-paper.ts';
import { locateWasm } from '../solver/highs.ts';
import { heatMap } from './heat-map.ts';
import type { Input, JobContext, JobName, Output, Reply, Request } from './messages.ts';
import { sectorTable } from './sector-table.ts';
import { keepGoing, solveAfresh } from './solve-job.ts';

const JOBS: {
  [Name in JobName]: (
    input: Input<Name>,
    context: JobContext<Output<Name>>,
  ) => Output<Name> | Promise<Output<Name>>;
} = { solve: solveAfresh, keepGoing, heatMap, sectorTable, paperScene };

const reply = (message: Reply): void => postMessage(message);
let running = new AbortController();

async function start<Name extends JobName>(job: Name, input: Input<Name>): Promise<void> {
  running = new AbortController();
  try {
    const output = await JOBS[job](input, {
      signal: running.signal,
      onProgress: (output) => reply({ kind: 'progress', output }),
    });
    reply({ kind: 'done', output });
  } catch (error) {
    reply({ kind: 'failed', message: error instanceof Error ? error.message : String(error) });
  }
}

locateWasm(wasmUrl);

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  if (request.kind === 'stop') running.abort();
  else void start(request.job, request.input);
});
