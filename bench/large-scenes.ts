import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Result, Scene } from '../src/index.ts';
import { referenceScene, TURN_ON_THE_SPOT } from '../src/testing/reference.ts';
import { atMost, megabytes, percent, printTable, time, times } from './report.ts';
import { BEST, paperScenes, shuffled, thousands } from './scenes.ts';

export interface Outcome {
  status: Result['status'];
  gap: number;
  seconds: number;
  /** Of the whole process, and the part of that which the solve added. */
  peakBytes: number;
  addedBytes: number;
}

export function solveAlone(scene: Scene, limitSeconds: number): Outcome {
  const script = fileURLToPath(import.meta.resolve('./alone.js'));
  const options = { input: JSON.stringify(scene), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, [script, String(limitSeconds)], options));
}

const HEADER = ['Scene', 'Ended', 'Peak memory', 'Gap', 'Target'];

function row(work: string, scene: Scene, limitSeconds: number, target?: number): string[] {
  const { status, seconds, peakBytes, gap } = solveAlone(scene, limitSeconds);
  const gapCells = target ? atMost(gap, target, percent) : [percent(gap), ''];
  return [work, `${status}, ${time(seconds)}`, megabytes(peakBytes), ...gapCells];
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

export async function largeScenes(): Promise<void> {
  const solver = { gap: 1e-4 };
  const tour = (scene: Scene): Scene => shuffled({ ...scene, ...BEST, solver });
  printTable('Large scenes in the best order', HEADER, [
    row('`fifty`', tour(referenceScene('fifty')), 60),
    row('`two-hundred`', tour(referenceScene('two-hundred')), 30, 0.03),
    row('`thousand`', tour(thousands(1, solver)), 60, 0.1),
    row('2,000 waypoints', tour(thousands(2, solver)), 60),
  ]);
}

export async function hardCases(): Promise<void> {
  const wide = paperScenes(BEST, { gap: 1e-4 }).map((scene) => ({ ...scene, turningRadius: 1000 }));
  printTable('Hard cases', HEADER, [
    ...wide
      .slice(0, 3)
      .map((scene, index) => row(`\`paper-0${index + 1}\`, best order, radius 1000`, scene, 60)),
    row('Turning on the spot through two free waypoints', TURN_ON_THE_SPOT, 60),
    row('10,000 waypoints at k = 128', thousands(10, { k: 128 }), 60),
    row('10,000 waypoints to 0.0001%', thousands(10, { gap: 1e-6 }), 60),
  ]);
}
