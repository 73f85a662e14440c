import type { Scene } from '../src/index.ts';
import { farBarn, twoFields } from '../src/testing/clustered-scenes.ts';
import { hardScene } from '../src/testing/hard-scenes.ts';
import { referenceScene } from '../src/testing/reference.ts';
import { atMost, megabytes, percent, printTable, time, times } from './report.ts';
import { BEST, shuffled, thousands } from './scenes.ts';
import { solveFresh } from './side-by-side.ts';
import { VEHICLES, withVehicle } from './vehicles.ts';

const solver = { gap: 1e-4 };
const tourOf = (scene: Scene): Scene => shuffled({ ...scene, ...BEST, solver });

async function gapRow(name: string, scene: Scene, seconds: number, target?: number): Promise<string[]> {
  const { result, peakBytes, ...run } = await solveFresh('today', scene, seconds);
  const gap = result.gap ?? Number.NaN;
  const gapCells = target ? atMost(gap, target, percent) : [percent(gap), ''];
  return [name, `${result.status}, ${time(run.seconds)}`, megabytes(peakBytes), ...gapCells];
}

async function timeRow(name: string, scene: Scene): Promise<string[]> {
  const [released, today] = [await solveFresh('released', scene, 60), await solveFresh('today', scene, 60)];
  if (today.result.status !== 'solved') throw new Error(`${name} ended as ${today.result.status}`);
  return [
    name,
    time(released.seconds),
    time(today.seconds),
    ...atMost(today.seconds / released.seconds, 1.25, times),
  ];
}

const HEADER = ['Scene', 'Ended', 'Peak memory', 'Gap', 'Target'];

/** The best orders that the LP proves, each in a new process. */
export async function largeOrders(): Promise<void> {
  printTable('Large scenes in the best order', HEADER, [
    await gapRow('`tight-40`', hardScene('tight-40'), 15, 0.03),
    await gapRow('`orchard-100`', hardScene('orchard-100'), 15, 0.015),
    await gapRow('`two-hundred`', tourOf(referenceScene('two-hundred')), 30, 0.015),
    await gapRow('`thousand`', tourOf(thousands(1, solver)), 60, 0.015),
    await gapRow('2,000 waypoints', tourOf(thousands(2, solver)), 60),
  ]);
  printTable(
    'Best orders proved by branching',
    ['Scene', 'Released', 'Today', 'Ratio', 'Target'],
    [
      await timeRow('`fifty`', tourOf(referenceScene('fifty'))),
      await timeRow('`car-park-60`', hardScene('car-park-60')),
    ],
  );
}

export async function clusteredOrders(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, scene] of Object.entries({
    'A field of 40, and a far barn': farBarn(40),
    'Two fields of 30': twoFields(30),
  })) {
    for (const closed of [false, true])
      rows.push(
        await gapRow(
          `${name}, ${closed ? 'closed' : 'open'}`,
          { ...scene, closed, solver: { gap: 5e-4 } },
          10,
          5e-4,
        ),
      );
  }
  printTable('Clusters in the best order', HEADER, rows);
}

export async function largeOrdersOfVehicles(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, vehicle] of VEHICLES)
    rows.push(await gapRow(name, withVehicle(tourOf(referenceScene('two-hundred')), vehicle), 15));
  const [name, vehicle] = VEHICLES[2];
  rows.push(await gapRow(`${name}: 2,000 waypoints`, withVehicle(tourOf(thousands(2, solver)), vehicle), 60));
  printTable('`two-hundred` in the best order, for each vehicle', HEADER, rows);
}
