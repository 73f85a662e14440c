/** Solves the scene on standard input in a process of its own, so that the peak of memory is that solve's. */
import { text } from 'node:stream/consumers';
import { type Scene, solve } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import type { Outcome } from './large-scenes.ts';

const scene: Scene = JSON.parse(await text(process.stdin));
const [limitSeconds, start] = process.argv.slice(2);
const warmUp = { ...scene, waypoints: scene.waypoints.slice(0, 20) };
for (const end = performance.now() + 1000; start === 'warm' && performance.now() < end; )
  await solve(warmUp, { timeLimitSeconds: 1 });

const bytesBefore = process.memoryUsage.rss();
const began = performance.now();
const result = await solve(scene, { timeLimitSeconds: Number(limitSeconds) });
const seconds = (performance.now() - began) / 1000;
const peakBytes = 1024 * process.resourceUsage().maxRSS;
checkResult(scene, result);
const outcome: Outcome = {
  status: result.status,
  gap: result.gap ?? Number.NaN,
  seconds,
  peakBytes,
  addedBytes: peakBytes - bytesBefore,
};
console.log(JSON.stringify(outcome));
