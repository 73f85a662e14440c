/** What the rules for lack of room cost in ordinary scenes with zones. */
import type { Scene } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { obstacleRows } from '../src/testing/obstacle-scenes.ts';
import { costOfResult } from '../src/testing/solve-checked.ts';
import { loadLibrary, type Version } from './released.ts';
import { atMost, median, percent, printTable, time, times } from './report.ts';
import { THREE_VEHICLES, withVehicle } from './vehicles.ts';

const SECONDS = 2;
const WARM_UP_SECONDS = 0.1;
const VERSIONS: Version[] = ['released', 'today'];

/** Without a route the cost is infinite, and short of the gap the time is the limit. */
async function run(
  version: Version,
  scene: Scene,
  timeLimitSeconds: number,
): Promise<{ cost: number; seconds: number }> {
  const { solve, NoRouteError } = await loadLibrary(version);
  try {
    const result = await solve(scene, { timeLimitSeconds });
    checkResult(scene, result);
    return {
      cost: costOfResult(result),
      seconds: result.status === 'solved' ? result.seconds : timeLimitSeconds,
    };
  } catch (error) {
    if (!(error instanceof NoRouteError)) throw error;
    return { cost: Number.POSITIVE_INFINITY, seconds: timeLimitSeconds };
  }
}

export async function zonesBesideReleased(): Promise<void> {
  const ordinary = obstacleRows().filter(
    ({ scene, bestKnown }) => scene.order === 'given' && Number.isFinite(bestKnown),
  );
  const rows: string[][] = [];
  for (const [title, vehicle] of THREE_VEHICLES) {
    const cases = ordinary.map(({ name, scene }) => ({
      name,
      scene: withVehicle({ ...scene, solver: { gap: 0.01 } }, vehicle),
    }));
    for (const version of VERSIONS)
      for (const { scene } of cases.slice(0, 4)) await run(version, scene, WARM_UP_SECONDS);
    const pairs: { name: string; dearer: number; seconds: number[] }[] = [];
    for (const { name, scene } of cases) {
      const [before, now] = [await run('released', scene, SECONDS), await run('today', scene, SECONDS)];
      if (Number.isFinite(before.cost))
        pairs.push({ name, dearer: now.cost / before.cost - 1, seconds: [before.seconds, now.seconds] });
    }
    const [worst] = pairs.toSorted((a, b) => b.dearer - a.dearer);
    const [before, now] = [0, 1].map((side) => pairs.map(({ seconds }) => seconds[side]));
    const solved = [before, now].map((own) => own.filter((seconds) => seconds < SECONDS).length);
    rows.push([
      title,
      `\`${worst.name}\``,
      ...atMost(worst.dearer, 0.01, percent),
      `${solved.join('; ')} of ${pairs.length}`,
      [before, now].map(median).map(time).join('; '),
      ...atMost(median(now) / median(before), 1, times),
    ]);
  }
  printTable(
    `Ordinary scenes with zones, in the last release and today, for ${SECONDS} s at most`,
    ['Vehicle', 'Worst route', 'Dearer by', 'Target', 'Proved to 1%', 'Median time', 'Ratio', 'Target'],
    rows,
  );
}
