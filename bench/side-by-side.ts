import { execFileSync } from 'node:child_process';
import type { Result, Scene } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { secondsOf, type Timed } from './measure.ts';
import { libraryUrl, loadLibrary, type Version } from './released.ts';
import { median } from './report.ts';

interface Options {
  rounds?: number;
  timeLimitSeconds?: number;
  /** Leave out `released` for scenes that it cannot read. */
  versions?: Version[];
}

const WARM_UP_MS = 1500;

/** Each scene's median time in each version, after a warm-up. The versions take turns, to share any noise. */
export async function sideBySide(
  scenes: Scene[],
  { rounds = 1, timeLimitSeconds = 15, versions = ['released', 'today'] }: Options = {},
): Promise<Record<Version, Timed[]>> {
  for (const version of versions) {
    const { solve } = await loadLibrary(version);
    for (let index = 0, end = performance.now() + WARM_UP_MS; performance.now() < end; index++) {
      await solve(scenes[index % scenes.length], { timeLimitSeconds: 0.5 });
    }
  }
  const timed: Record<Version, Timed[]> = { released: [], today: [] };
  for (const scene of scenes) {
    const runs: Record<Version, Timed[]> = { released: [], today: [] };
    for (let round = 0; round < rounds; round++) {
      for (const version of versions) runs[version].push(await timeOnce(version, scene, timeLimitSeconds));
    }
    for (const version of versions)
      timed[version].push({ result: runs[version][0].result, seconds: median(secondsOf(runs[version])) });
  }
  return timed;
}

async function timeOnce(version: Version, scene: Scene, timeLimitSeconds: number): Promise<Timed> {
  const { solve } = await loadLibrary(version);
  const began = performance.now();
  const result = await solve(scene, { timeLimitSeconds });
  const seconds = (performance.now() - began) / 1000;
  checkResult(scene, result);
  return { seconds, result };
}

const FRESH_PROGRAM = `
  import { readFileSync } from 'node:fs';
  const { url, scene, timeLimitSeconds } = JSON.parse(readFileSync(0, 'utf8'));
  const { solve } = await import(url);
  const began = performance.now();
  const result = await solve(scene, { timeLimitSeconds });
  const seconds = (performance.now() - began) / 1000;
  console.log(JSON.stringify({ result, seconds, peakBytes: 1024 * process.resourceUsage().maxRSS }));
`;

/** The first solve of a new process, with nothing warmed up, and that process's peak of memory. */
export async function solveFresh(
  version: Version,
  scene: Scene,
  timeLimitSeconds = 15,
): Promise<Timed & { peakBytes: number }> {
  const input = JSON.stringify({ url: await libraryUrl(version), scene, timeLimitSeconds });
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const outcome: { result: Result; seconds: number; peakBytes: number } = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '--eval', FRESH_PROGRAM], options),
  );
  checkResult(scene, outcome.result);
  return outcome;
}
