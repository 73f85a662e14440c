import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Result, Scene } from '../src/index.ts';
import { atMost, megabytes, percent, printTable, time, times } from './report.ts';
import { thousands } from './scenes.ts';

export interface Outcome {
  status: Result['status'];
  gap: number;
  seconds: number;
  /** Of the whole process, and the part of that which the solve added. */
  peakBytes: number;
  addedBytes: number;
}

/** A cold solve is its process's first. */
export function solveAlone(scene: Scene, limitSeconds: number, start: 'warm' | 'cold' = 'warm'): Outcome {
  const script = fileURLToPath(import.meta.resolve('./alone.js'));
  const options = { input: JSON.stringify(scene), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, [script, String(limitSeconds), start], options));
}

function row(work: string, scene: Scene): string[] {
  const { status, seconds, peakBytes, gap } = solveAlone(scene, 60);
  return [work, `${status}, ${time(seconds)}`, megabytes(peakBytes), percent(gap)];
}

export async function scaling(): Promise<void> {
  const rows = [1e-3, 1e-4].flatMap((gap) => {
    const [small, large] = [1, 10].map((count) => solveAlone(thousands(count, { gap }), 60));
    if (large.status !== 'solved') throw new Error(`10,000 waypoints ended as ${large.status}`);
    const compare = (
      what: string,
      key: 'seconds' | 'peakBytes' | 'addedBytes',
      show: typeof time,
    ): string[] => [
      `to ${percent(gap)}: ${what}`,
      show(small[key]),
      show(large[key]),
      ...atMost(large[key] / small[key], 12, times),
    ];
    return [
      compare('time', 'seconds', time),
      compare('peak memory', 'peakBytes', megabytes),
      compare('of which the solve added', 'addedBytes', megabytes),
    ];
  });
  printTable('Growth in the given order', ['Work', '1,000', '10,000', 'Ratio', 'Target'], rows);
}

export async function atTheLimits(): Promise<void> {
  printTable(
    'At the limits',
    ['Scene', 'Ended', 'Peak memory', 'Gap'],
    [
      row('10,000 waypoints at k = 128', thousands(10, { k: 128 })),
      row('10,000 waypoints to 0.0001%', thousands(10, { gap: 1e-6 })),
    ],
  );
}
