import { type Result, type Scene, solve } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { median } from './report.ts';

export interface Timed {
  /** The whole call, with validation and the building of the result. */
  seconds: number;
  result: Result;
}

async function timeOnce(scene: Scene): Promise<Timed> {
  const began = performance.now();
  const result = await solve(scene);
  const seconds = (performance.now() - began) / 1000;
  checkResult(scene, result);
  if (result.status !== 'solved') throw new Error(`${scene.name} ended as ${result.status}`);
  return { seconds, result };
}

/** Warms up on the scenes for two seconds, then gives each one's median over some rounds. */
export async function timeEach(scenes: Scene[], rounds: number): Promise<Timed[]> {
  for (let index = 0, end = performance.now() + 2000; performance.now() < end; index++) {
    await solve(scenes[index % scenes.length]);
  }
  const runs: Timed[][] = scenes.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, scene] of scenes.entries()) runs[index].push(await timeOnce(scene));
  }
  return runs.map((own) => ({ result: own[0].result, seconds: median(own.map(({ seconds }) => seconds)) }));
}

/** The median time from the call to the first report. */
export async function secondsToFirstRoute(scene: Scene, rounds: number): Promise<number> {
  const seconds: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const stop = new AbortController();
    const began = performance.now();
    const onProgress = (): void => {
      if (!stop.signal.aborted) seconds.push((performance.now() - began) / 1000);
      stop.abort();
    };
    await solve(scene, { signal: stop.signal, onProgress });
  }
  return median(seconds);
}

export const secondsOf = (runs: Timed[]): number[] => runs.map(({ seconds }) => seconds);
