import wasmUrl from 'highs/runtime?url';
import { locateWasm } from '../solver/best-order/lp/highs.ts';
import type { Request } from './messages.ts';
import { shrinker } from './patches.ts';
import { zoneRestorer } from './same-zones.ts';
import { serveJobs } from './serve-jobs.ts';

locateWasm(wasmUrl);

const shrink = shrinker();
const restoreZones = zoneRestorer();
const receive = serveJobs((reply) => postMessage(shrink(reply)));
addEventListener('message', ({ data }: MessageEvent<Request>) => receive(restoreZones(data)));
// The page hears of an uncaught error, and restarts the worker. Of a rejection it would hear nothing.
addEventListener('unhandledrejection', ({ reason }) => reportError(reason));
