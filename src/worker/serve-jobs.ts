import { messageOf } from '../common/message-of.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import { paperScene } from '../scene/examples-paper.ts';
import { InputError } from '../scene/input-error.ts';
import { nextTask } from '../solver/pause.ts';
import { heatMap } from './heat-map.ts';
import type { Input, JobContext, JobName, NoRoute, Output, Reply, Request, Start } from './messages.ts';
import { sectorTable } from './sector-table.ts';
import { keepGoing, refine, solveAfresh, Unrouted } from './solve-job.ts';

const JOBS: {
  [Name in JobName]: (
    input: Input<Name>,
    context: JobContext<Output<Name>>,
  ) => Output<Name> | Promise<Output<Name>>;
} = { solve: solveAfresh, keepGoing, refine, heatMap, sectorTable, paperScene };

/**
 * Runs one job at a time, and the newest wins: it stops the one that runs, and replaces any that waits.
 * So a burst of edits never builds a queue. Returns what to call with each request.
 */
export function serveJobs(reply: (message: Reply) => void): (request: Request) => void {
  let newest = new AbortController();
  let line = Promise.resolve();

  async function run<Name extends JobName>({ id, job, input }: Start<Name>, controller: AbortController) {
    // Requests that have already arrived are read first.
    if (controller === newest) await nextTask();
    if (controller !== newest) return;
    try {
      const onProgress = (output: Output<Name>): void => reply({ kind: 'progress', id, output });
      reply({ kind: 'done', id, output: await JOBS[job](input, { signal: controller.signal, onProgress }) });
    } catch (error) {
      if (error instanceof Unrouted) return reply({ kind: 'no-route', id, cause: error.cause });
      if (error instanceof InputError) {
        const cause: NoRoute = { message: error.message, proved: true, waypoints: [], isRefused: true };
        return reply({ kind: 'no-route', id, cause });
      }
      if (!(error instanceof NoRouteError)) return reply({ kind: 'failed', message: messageOf(error) });
      const { message, proved, tooNear, waypoints } = error;
      reply({ kind: 'no-route', id, cause: { message, proved, waypoints: tooNear ?? waypoints } });
    }
  }

  return (request) => {
    newest.abort();
    if (request.kind === 'stop') return;
    const controller = new AbortController();
    newest = controller;
    line = line.then(() => run(request, controller));
  };
}
