import type { Scene } from '../src/index.ts';
import { Solving } from '../src/solver/solving.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { TURN_ON_THE_SPOT } from '../src/testing/reference.ts';
import { solveAlone } from './large-scenes.ts';
import { secondsOf, timeEach } from './measure.ts';
import { atMost, median, megabytes, printTable, time } from './report.ts';
import { GIVEN, paperScenes, thousands } from './scenes.ts';
import { VEHICLES, withVehicle } from './vehicles.ts';

const FINE = { gap: 1e-4 };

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
    const long = solveAlone(withVehicle(thousands(1, FINE), vehicle), 15, 'cold');
    if (long.status !== 'solved') throw new Error(`${name} ended as ${long.status}`);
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
