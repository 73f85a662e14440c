/** The best order of up to 30 waypoints, which the sweep over sets proves. */
import type { Scene } from '../src/index.ts';
import { hardScene } from '../src/testing/hard-scenes.ts';
import { solveAlone } from './large-scenes.ts';
import { secondsOf, timeEach } from './measure.ts';
import { atMost, median, megabytes, percent, printTable, time } from './report.ts';
import { BEST, paperScenes } from './scenes.ts';
import { VEHICLES, withVehicle } from './vehicles.ts';

const FINE = { gap: 1e-4 };
const LIMIT_SECONDS = 10;

/** Each in a new process, so the times include the warming up. */
async function hardScenes(): Promise<void> {
  const named = (names: string[], target: number): [string, Scene, number][] =>
    names.map((name) => [`\`${name}\``, hardScene(name), target]);
  const papers = paperScenes(BEST, FINE);
  const cases: [string, Scene, number][] = [
    ['`paper-01`', papers[0], 0.5],
    ...named(['tight-12', 'free-10', 'free-16', 'row-ends-24', 'car-park-30'], 1),
    ...named(['tight-20', 'orchard-30'], 5),
    ...papers
      .slice(0, 3)
      .map((scene, index): [string, Scene, number] => [
        `\`paper-0${index + 1}\`, radius 1,000`,
        { ...scene, turningRadius: 1000 },
        5,
      ]),
  ];
  const rows: string[][] = [];
  for (const [work, scene, target] of cases) {
    const { status, seconds, gap, peakBytes } = solveAlone(scene, LIMIT_SECONDS, 'cold');
    const [taken, aim] = atMost(seconds, target, time);
    rows.push([work, status === 'solved' ? taken : `gap of ${percent(gap)}`, aim, megabytes(peakBytes)]);
  }
  printTable(
    `The first solve of a new process, best order, to 0.01% or for ${LIMIT_SECONDS} s`,
    ['Scene', 'Time', 'Target', 'Peak memory'],
    rows,
  );
}

async function vehicles(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, vehicle] of VEHICLES) {
    const scenes = paperScenes(BEST, FINE).map((scene) => withVehicle(scene, vehicle));
    const seconds = secondsOf(await timeEach(scenes, 1));
    rows.push([name, time(Math.max(...seconds)), ...atMost(median(seconds), 2, time)]);
  }
  printTable('20 waypoints, best order, to 0.01%', ['Vehicle', 'Worst', 'Median', 'Target'], rows);
}

export async function smallOrders(): Promise<void> {
  await hardScenes();
  await vehicles();
}
