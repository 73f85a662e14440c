import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { App } from '../../e2e/support/app.ts';
import { printTable } from '../../e2e/support/markdown-table.ts';
import { readScene } from '../../src/formats/index.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { generatedMap, waypointsOnMap } from '../../src/testing/maps.ts';
import { WAREHOUSE_STOPS } from '../warehouse-stops.ts';
import { circle, quantile, timeToProof } from './gestures.ts';

const FORKLIFT = { turningRadius: 2, reverseFactor: 1.2, cuspCost: 1, clearance: 0.2 };
const NUDGED = [1, 2, 3, 4, 6];
const NUDGE_PIXELS = 3;

/** `folder` holds Nav2's `warehouse.yaml` and its image. Without it, a hall of the same size is generated. */
async function warehouse(folder?: string): Promise<Scene> {
  const read = (name: string) => ({ name, bytes: readFileSync(join(folder ?? '', name)) });
  const generated = folder ? undefined : generatedMap('warehouse', 1);
  const imageName = (): string =>
    basename(/^image:\s*(\S+)/m.exec(String(read('warehouse.yaml').bytes))?.[1] ?? '');
  const map = generated ?? { yaml: read('warehouse.yaml'), image: read(imageName()) };
  const waypoints = generated ? waypointsOnMap(generated, WAREHOUSE_STOPS.length, 1, 1) : WAREHOUSE_STOPS;
  const bytes = new TextEncoder().encode(JSON.stringify({ ...FORKLIFT, closed: true, waypoints }));
  return (await readScene({ name: 'stops.json', bytes }, { map })).scene;
}

export async function printSteadyTable(app: App, folder?: string): Promise<void> {
  const scene = await warehouse(folder);
  await app.open(scene);
  const [changes, waits] = [[] as number[], [] as number[]];
  let othersMoved = 0;
  for (const index of NUDGED) {
    const [cost, before] = [await app.figure('Cost'), await app.legLengths()];
    const { x, y } = await app.pixel(scene.waypoints[index]);
    // A press becomes a drag only further out.
    const pixels = [0, 4 * NUDGE_PIXELS, NUDGE_PIXELS].map((right) => ({ x: x + right, y }));
    waits.push(await timeToProof(app, () => app.dragPixels(pixels)));
    changes.push(Math.abs((await app.figure('Cost')) / cost - 1));
    const after = await app.legLengths();
    if (after[index] === before[index]) throw new Error(`The drag missed waypoint ${index + 1}`);
    othersMoved += after.filter(
      (length, leg) => leg !== index && leg !== index - 1 && length !== before[leg],
    ).length;
  }
  const [frames, , script, lag] = await circle(app, await app.pixel(scene.waypoints[1]), true, NUDGE_PIXELS);
  console.log(
    `\nThe ${folder ? '' : 'generated '}warehouse with eight stops: ${NUDGED.length} drags of ${NUDGE_PIXELS} px\n`,
  );
  printTable(
    [
      'Change in cost, worst',
      'Other legs moved',
      'Frames/s',
      'Script a frame (ms)',
      'Route lag, median (ms)',
      'At rest, median (ms)',
      'Worst (ms)',
    ],
    [
      [
        `${(100 * Math.max(...changes)).toFixed(2)}%`,
        othersMoved,
        frames,
        script,
        lag,
        quantile(waits, 0.5),
        quantile(waits, 1),
      ],
    ],
  );
  console.log();
}
