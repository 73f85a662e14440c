/** One scene in the release and today, each timed until it has proved what both did. */
import type { Result, Scene } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { costOfResult } from '../src/testing/solve-checked.ts';
import { loadLibrary, type Version } from './released.ts';
import { median } from './report.ts';

const VERSIONS: Version[] = ['released', 'today'];
/** A quick scene is raced again until it has had this long, or so many rounds. */
const LEAST_MS = 150;
const MOST_ROUNDS = 9;
const ROUNDING = 1e-9;

/** What each version is to solve. They differ where each has read the same files. */
export type Entry = Record<Version, Scene>;

export interface Lap {
  seconds: number;
  /** Only where progress is followed. */
  firstRoute: number;
  cost: number;
}

interface Run {
  result: Result;
  /** The last is the result's. */
  reports: { seconds: number; gap: number }[];
}

/** Without a time limit the solve must end by itself, and its progress is not followed. */
async function run(version: Version, scene: Scene, timeLimitSeconds?: number): Promise<Run | undefined> {
  const { solve, NoRouteError } = await loadLibrary(version);
  const reports: Run['reports'] = [];
  const began = performance.now();
  const note = ({ gap }: Result): void => {
    reports.push({ seconds: (performance.now() - began) / 1000, gap: gap ?? Number.POSITIVE_INFINITY });
  };
  try {
    const result = await solve(scene, timeLimitSeconds ? { timeLimitSeconds, onProgress: note } : {});
    note(result);
    checkResult(scene, result);
    if (!timeLimitSeconds && result.status !== 'solved') throw new Error(`It ended as ${result.status}`);
    return { result, reports };
  } catch (error) {
    if (error instanceof NoRouteError) return undefined;
    throw error;
  }
}

export async function warmUp(entries: Entry[], seconds: number): Promise<void> {
  for (const version of VERSIONS) {
    for (let index = 0, end = performance.now() + 1000 * seconds; performance.now() < end; index++)
      await run(version, entries[index % entries.length][version], seconds / 4);
  }
}

function lapOf({ result, reports }: Run, rival: Run): Lap {
  const last = reports[reports.length - 1];
  const isEven = [result, rival.result].every(({ status }) => status === 'solved');
  const proved = Math.max(last.gap, rival.result.gap ?? Number.POSITIVE_INFINITY);
  const { seconds } = isEven ? last : (reports.find(({ gap }) => gap <= proved) ?? last);
  return { seconds, firstRoute: reports[0].seconds, cost: costOfResult(result) };
}

/** The release's lap and today's, as medians over the rounds. Undefined if the release finds no route. */
export async function race(
  entry: Entry,
  leastRounds: number,
  timeLimitSeconds?: number,
): Promise<Lap[] | undefined> {
  const rounds: Lap[][] = [];
  const end = performance.now() + LEAST_MS;
  while (rounds.length < leastRounds || (performance.now() < end && rounds.length < MOST_ROUNDS)) {
    const before = await run('released', entry.released, timeLimitSeconds);
    if (!before) return undefined;
    const now = await run('today', entry.today, timeLimitSeconds);
    if (!now) throw new Error('Only the release found a route');
    const laps = [lapOf(before, now), lapOf(now, before)];
    const excess = Math.max(before.result.lowerBound / laps[1].cost, now.result.lowerBound / laps[0].cost);
    if (entry.released === entry.today && excess > 1 + ROUNDING)
      throw new Error("One version's route is below the other's bound");
    rounds.push(laps);
  }
  return VERSIONS.map((_, side) => {
    const middle = (part: keyof Lap): number => median(rounds.map((laps) => laps[side][part]));
    return { seconds: middle('seconds'), firstRoute: middle('firstRoute'), cost: middle('cost') };
  });
}
