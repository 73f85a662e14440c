import type { Scene } from '../src/index.ts';
import { farBarn, twoFields } from '../src/testing/clustered-scenes.ts';
import { hardScene } from '../src/testing/hard-scenes.ts';
import { referenceScene } from '../src/testing/reference.ts';
import { solveAlone } from './large-scenes.ts';
import { atMost, megabytes, percent, printTable, time } from './report.ts';
import { BEST, shuffled, thousands } from './scenes.ts';
import { VEHICLES, withVehicle } from './vehicles.ts';

const solver = { gap: 1e-4 };
const tourOf = (scene: Scene): Scene => shuffled({ ...scene, ...BEST, solver });

function gapRow(name: string, scene: Scene, limitSeconds: number, target?: number): string[] {
  const { status, seconds, peakBytes, gap } = solveAlone(scene, limitSeconds, 'cold');
  const gapCells = target ? atMost(gap, target, percent) : [percent(gap), ''];
  return [name, `${status}, ${time(seconds)}`, megabytes(peakBytes), ...gapCells];
}

const HEADER = ['Scene', 'Ended', 'Peak memory', 'Gap', 'Target'];

/** The best orders that the LP proves, each in a new process. */
export async function largeOrders(): Promise<void> {
  printTable('Large scenes in the best order', HEADER, [
    gapRow('`fifty`', tourOf(referenceScene('fifty')), 60),
    gapRow('`car-park-60`', hardScene('car-park-60'), 60),
    gapRow('`tight-40`', hardScene('tight-40'), 15, 0.03),
    gapRow('`orchard-100`', hardScene('orchard-100'), 15, 0.015),
    gapRow('`two-hundred`', tourOf(referenceScene('two-hundred')), 30, 0.015),
    gapRow('`thousand`', tourOf(thousands(1, solver)), 60, 0.015),
    gapRow('2,000 waypoints', tourOf(thousands(2, solver)), 60),
  ]);
}

export async function clusteredOrders(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, scene] of Object.entries({
    'A field of 40, and a far barn': farBarn(40),
    'Two fields of 30': twoFields(30),
  })) {
    for (const closed of [false, true])
      rows.push(
        gapRow(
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
    rows.push(gapRow(name, withVehicle(tourOf(referenceScene('two-hundred')), vehicle), 15));
  const [name, vehicle] = VEHICLES[2];
  rows.push(gapRow(`${name}: 2,000 waypoints`, withVehicle(tourOf(thousands(2, solver)), vehicle), 60));
  printTable('`two-hundred` in the best order, for each vehicle', HEADER, rows);
}
