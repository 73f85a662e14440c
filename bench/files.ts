/** Reading and writing files, and the command's start, in the release and today. */

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type * as Formats from '../src/formats/index.ts';
import type * as Library from '../src/index.ts';
import { filesToRead, manyZones, ORIGIN, survey } from './generated-files.ts';
import { libraryUrl, loadLibrary, type Version } from './released.ts';
import { median, printTable, time, times } from './report.ts';

type Product = typeof Library & typeof Formats & { command: string };
type Work = (product: Product) => unknown;

/** A row has at least the least rounds, and more until its time is used. */
const LEAST_ROUNDS = 3;
const ROW_MS = 900;

const EXPORTS = [
  'result',
  'scene',
  'svg',
  'csv',
  'yaml',
  'geojson',
  'gpx',
  'kml',
  'plan',
  'waypoints',
] as const;

export async function files(): Promise<void> {
  const released = await loadProduct('released');
  const today = await loadProduct('today');
  const rows: string[][] = [];
  const compare = async (name: string, work: Work, isNew = false): Promise<void> => {
    const [now, before] = await secondsByTurns(work, isNew ? [today] : [today, released]);
    rows.push([name, isNew ? '–' : time(before), time(now), isNew ? '–' : times(now / before)]);
  };

  for (const { name, file, options, isNew } of filesToRead())
    await compare(`Read ${name}`, ({ readScene }) => readScene(file, { radius: 2, ...options }), isNew);

  const zoned = JSON.stringify(manyZones());
  await compare('`parseScene`, 4,000 zones', ({ parseScene }) => parseScene(zoned));

  const scene = { turningRadius: 2, origin: ORIGIN, waypoints: survey(500) };
  const result = await today.solve(scene);
  for (const format of EXPORTS)
    await compare(`Write \`${format}\`, 500 waypoints`, ({ writeRoute }) =>
      writeRoute(format, scene, result),
    );
  await compare('Write `csv` in a national grid', ({ writeRoute }) =>
    writeRoute('csv', scene, result, { crs: 'EPSG:27700' }),
  );

  const input = JSON.stringify({ turningRadius: 2, waypoints: survey(10) });
  await compare('`wedgeway --help`', ({ command }) => execFileSync(process.execPath, [command, '--help']));
  await compare('`wedgeway solve`, 10 waypoints', ({ command }) =>
    execFileSync(process.execPath, [command, 'solve', '-'], { input, stdio: 'pipe' }),
  );
  printTable('Files and the command: median times', ['Work', 'Release', 'Today', 'Ratio'], rows);
}

async function loadProduct(version: Version): Promise<Product> {
  const index = await libraryUrl(version);
  return {
    ...(await loadLibrary(version)),
    ...(await import(new URL('formats.js', index).href)),
    command: fileURLToPath(new URL('cli.js', index)),
  };
}

/** Each product's median, after a round to warm up. They take turns, to share any noise. */
async function secondsByTurns(work: Work, products: Product[]): Promise<number[]> {
  const runs: number[][] = products.map(() => []);
  for (let round = 0, end = Date.now() + ROW_MS; round <= LEAST_ROUNDS || Date.now() < end; round++) {
    for (const [index, product] of products.entries()) {
      const began = performance.now();
      await work(product);
      if (round > 0) runs[index].push((performance.now() - began) / 1000);
    }
  }
  return runs.map(median);
}
