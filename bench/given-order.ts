import { isDeepStrictEqual } from 'node:util';
import type { Scene } from '../src/index.ts';
import { Solving } from '../src/solver/solving.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { TURN_ON_THE_SPOT } from '../src/testing/reference.ts';
import { secondsOf, timeEach } from './measure.ts';
import { atMost, median, megabytes, printTable, time, times } from './report.ts';
import { GIVEN, paperScenes, thousands } from './scenes.ts';
import { sideBySide, solveFresh } from './side-by-side.ts';
import { VEHICLES, withVehicle } from './vehicles.ts';

const FINE = { gap: 1e-4 };

async function besideReleased(
  work: string,
  scenes: Scene[],
  rounds: number,
  mostRatio: number,
): Promise<string[]> {
  const { released, today } = await sideBySide(scenes, { rounds });
  today.forEach(({ result }, index) => {
    const before = released[index].result;
    const isAtK = result.guarantee !== undefined;
    const agrees = isAtK ? isDeepStrictEqual(result.legs, before.legs) : result.lowerBound <= before.length;
    if (result.status !== 'solved' || !agrees)
      throw new Error(`${work}: scene ${index + 1} differs from the release`);
  });
  const [before, now] = [released, today].map((runs) => median(secondsOf(runs)));
  return [work, time(before), time(now), ...atMost(now / before, mostRatio, times)];
}

/** Drags ten waypoints in turn, as the app's worker sees it. */
async function secondsPerDragStep(): Promise<number[]> {
  const memory = {};
  let scene = thousands(1, FINE);
  await new Solving(scene, { memory }).run();
  const seconds: number[] = [];
  for (let step = 0; step < 300; step++) {
    const index = 100 + 83 * Math.floor(step / 30);
    const { x, y, ...wedge } = scene.waypoints[index];
    scene = { ...scene, waypoints: scene.waypoints.with(index, { ...wedge, x: x + 12, y: y + 7 }) };
    const began = performance.now();
    const { result } = await new Solving(scene, { memory }).run();
    seconds.push((performance.now() - began) / 1000);
    checkResult(scene, result);
    if (result.status !== 'solved') throw new Error(`A drag's step ended as ${result.status}`);
  }
  return seconds;
}

export async function givenOrder(): Promise<void> {
  printTable(
    'The given order, beside the last release',
    ['Work, median', 'Released', 'Today', 'Ratio', 'Target'],
    [
      await besideReleased(
        '20 waypoints, k = 16, with the same routes',
        paperScenes(GIVEN, { k: 16 }),
        15,
        1.1,
      ),
      await besideReleased('20 waypoints, to 0.1%', paperScenes(GIVEN, { gap: 1e-3 }), 9, 1.1),
      await besideReleased('20 waypoints, to 0.01%', paperScenes(GIVEN, FINE), 9, 1.1),
      await besideReleased('`thousand`, to 0.01%', [thousands(1, FINE)], 3, 1.1),
    ],
  );
  const wide = paperScenes(GIVEN, FINE).map((scene) => ({ ...scene, turningRadius: 1000 }));
  const medianOf = async (scenes: Scene[]): Promise<number> => median(secondsOf(await timeEach(scenes, 5)));
  const drag = await secondsPerDragStep();
  printTable(
    'The given order to 0.01%, in tight places and in a drag',
    ['Work', 'Time', 'Target'],
    [
      ['20 waypoints at radius 1000: median', ...atMost(await medianOf(wide), 0.02, time)],
      [
        'Turning on the spot through two free waypoints',
        ...atMost(await medianOf([TURN_ON_THE_SPOT]), 0.1, time),
      ],
      ['One step of a drag in `thousand`, proved: median', time(median(drag)), ''],
      ['the same: worst of 300', time(Math.max(...drag)), ''],
    ],
  );
}

export async function vehiclesInGivenOrder(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, vehicle] of VEHICLES) {
    const scenes = paperScenes(GIVEN, FINE).map((scene) => withVehicle(scene, vehicle));
    const seconds = secondsOf(await timeEach(scenes, 3));
    const long = await solveFresh('today', withVehicle(thousands(1, FINE), vehicle));
    if (long.result.status !== 'solved') throw new Error(`${name} ended as ${long.result.status}`);
    rows.push([
      name,
      ...atMost(median(seconds), vehicle.forwardOnly ? 0.015 : 0.05, time),
      time(Math.max(...seconds)),
      ...atMost(long.seconds, 4, time),
      ...atMost(long.peakBytes, 500 * 2 ** 20, megabytes),
    ]);
  }
  const header = [
    'Vehicle',
    '20 waypoints: median',
    'Target',
    'Worst',
    '`thousand`',
    'Target',
    'Peak memory',
    'Target',
  ];
  printTable('Vehicles in the given order, to 0.01%', header, rows);
}
