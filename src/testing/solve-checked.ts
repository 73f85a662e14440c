import assert from 'node:assert/strict';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import type { SolveOptions } from '../solver/solve.ts';
import { type RunOptions, Solving } from '../solver/solving.ts';
import { checkResult } from './check-result.ts';

/** What is known of a scene's cheapest route from elsewhere. */
export interface Truth {
  atLeast?: number;
  atMost?: number;
}

export const roundingOf = (scene: Scene, length: number): number => 1e-9 * (length + scene.turningRadius);

export const costOfResult = ({ cost, length }: Result): number => cost ?? length;

/** Solves, and checks every streamed result and the last: drivable, true to what is known, and never worse. */
export async function solveChecked(
  scene: Scene,
  {
    atLeast = 0,
    atMost = Number.POSITIVE_INFINITY,
    onProgress,
    ...options
  }: Truth & SolveOptions & Pick<RunOptions, 'stepLimit'> = {},
): Promise<Result> {
  let previous: Result | undefined;
  const check = (result: Result): void => {
    const { lowerBound } = result;
    const cost = costOfResult(result);
    const rounding = roundingOf(scene, cost);
    assert(lowerBound <= atMost + rounding, `false bound: ${lowerBound} is above a route of ${atMost}`);
    checkResult(scene, result);
    assert(cost >= atLeast - rounding, `the cost ${cost} is below the optimum, ${atLeast} or more`);
    // A smooth route is worth some length for being rid of a hitch.
    const hadHitches = previous?.notices.some(({ code }) => code === 'hitches');
    assert(!previous || hadHitches || cost <= costOfResult(previous) + rounding, 'the route got dearer');
    assert(!previous || lowerBound >= previous.lowerBound - rounding, 'the bound fell');
    previous = result;
  };
  const solving = new Solving(scene);
  try {
    const { result: last } = await solving.run({
      ...options,
      onProgress: ({ result }) => {
        assert.equal(result.status, 'running');
        check(result);
        onProgress?.(result);
      },
    });
    check(last);
    return last;
  } finally {
    solving.dispose();
  }
}
