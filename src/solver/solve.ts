import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import { Solving } from './solving.ts';

export interface SolveOptions {
  /** Stops the search. The promise then resolves with the best so far, as `cancelled`. */
  signal?: AbortSignal;
  /** Called with each better route or bound. */
  onProgress?: (result: Result) => void;
  /** 60 unless given. */
  timeLimitSeconds?: number;
}

/** Validates a scene, and finds a drivable route with a lower bound on every other. */
export async function solve(
  scene: Scene,
  { signal, onProgress, timeLimitSeconds }: SolveOptions = {},
): Promise<Result> {
  const solving = new Solving(scene);
  try {
    const { result } = await solving.run({
      signal,
      timeLimitSeconds,
      onProgress: onProgress && ((report) => onProgress(report.result)),
    });
    return result;
  } finally {
    solving.dispose();
  }
}
