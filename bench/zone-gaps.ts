/** How close the bound comes among zones, in a fixed time. */
import { type Scene, solve } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { type ObstacleRow, obstacleRows, obstacleScene } from '../src/testing/obstacle-scenes.ts';
import { atMost, median, percent, printTable, time } from './report.ts';
import { VEHICLES, withVehicle } from './vehicles.ts';

const TARGETS = [
  { order: 'given', seconds: 8, median: 0.003, worst: 0.02 },
  { order: 'best', seconds: 15, median: 0.015, worst: 0.06 },
];
const VEHICLE_SECONDS = 3;

/** The gap at the end, and a line that also tells that after a second. Every report must lie within the row's bracket. */
async function run(row: ObstacleRow, timeLimitSeconds: number): Promise<{ gap: number; line: string[] }> {
  let early = Number.NaN;
  const result = await solve(row.scene, {
    timeLimitSeconds,
    onProgress({ seconds, gap, length, lowerBound }) {
      if (lowerBound > row.bestKnown || length < row.provedAtLeast)
        throw new Error(`${row.title} is not bracketed`);
      if (seconds <= 1) early = gap ?? Number.NaN;
    },
  });
  checkResult(row.scene, result);
  const gap = result.gap ?? Number.POSITIVE_INFINITY;
  return {
    gap,
    line: [row.title, percent(early), percent(gap), '', `${result.status}, ${time(result.seconds)}`],
  };
}

async function gapAfter(scene: Scene, timeLimitSeconds: number): Promise<string> {
  const result = await solve(scene, { timeLimitSeconds });
  checkResult(scene, result);
  return percent(result.gap ?? Number.POSITIVE_INFINITY);
}

export async function zoneGaps(): Promise<void> {
  const rows = obstacleRows().filter(({ bestKnown }) => Number.isFinite(bestKnown));
  for (const { scene } of rows) await solve(scene, { timeLimitSeconds: 0.2 });
  for (const target of TARGETS) {
    const runs: { gap: number; line: string[] }[] = [];
    for (const row of rows) if (row.scene.order === target.order) runs.push(await run(row, target.seconds));
    const gaps = runs.map(({ gap }) => gap);
    printTable(
      `The gap among zones, in the ${target.order} order`,
      ['Scene', 'Gap at 1 s', `Gap at ${target.seconds} s`, 'Target', 'Ending'],
      [
        ...runs.map(({ line }) => line),
        ['Median', '', ...atMost(median(gaps), target.median, percent), ''],
        ['Worst', '', ...atMost(Math.max(...gaps), target.worst, percent), ''],
      ],
    );
  }

  const names = ['narrow-gate', 'round-pond'];
  const lines: string[][] = [];
  for (const [title, vehicle] of VEHICLES) {
    const line = [title];
    for (const name of names)
      line.push(await gapAfter(withVehicle(obstacleScene(name), vehicle), VEHICLE_SECONDS));
    lines.push(line);
  }
  printTable(`The gap among zones at ${VEHICLE_SECONDS} s, for each vehicle`, ['Vehicle', ...names], lines);
}
