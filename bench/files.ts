/** Reading and writing files, and the command's start, in the release and today. */

import { rejects } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type * as Formats from '../src/formats/index.ts';
import type * as Library from '../src/index.ts';
import { bowTies, filesToRead, ORIGIN, sceneWithZones, survey } from './generated-files.ts';
import { libraryUrl, loadLibrary, type Version } from './released.ts';
import { printTable, time, times } from './report.ts';

type Product = typeof Library & typeof Formats & { command: string };
type Work = (product: Product) => unknown;

/** Quick work gets more rounds, until its row has taken this long. */
const LEAST_ROUNDS = 4;
const ROW_MS = 800;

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

  // The zones that were checked last are not checked again, so two scenes take turns.
  const zoned = [2000, 2001].map((count) => JSON.stringify(sceneWithZones(count)));
  await compare('`parseScene`, twice 2,000 zones', ({ parseScene }) => zoned.map(parseScene));

  const [stops, zones] = bowTies(9000);
  const refuse: Work = ({ readScene }) => rejects(readScene(stops, { radius: 2, zones: [zones] }), /limit/);
  await compare('Refuse 9,000 bow ties, once too many are mended', refuse, true);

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
  printTable('Files and the command: best times', ['Work', 'Release', 'Today', 'Ratio'], rows);
}

async function loadProduct(version: Version): Promise<Product> {
  const index = await libraryUrl(version);
  return {
    ...(await loadLibrary(version)),
    ...(await import(new URL('formats.js', index).href)),
    command: fileURLToPath(new URL('cli.js', index)),
  };
}

/** Each product's best time, since a pause to collect garbage falls on whichever runs next. They take turns to go first. */
async function secondsByTurns(work: Work, products: Product[]): Promise<number[]> {
  const best = products.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0, end = Date.now() + ROW_MS; round < LEAST_ROUNDS || Date.now() < end; round++) {
    for (const turn of products.keys()) {
      const index = (turn + round) % products.length;
      const began = performance.now();
      await work(products[index]);
      best[index] = Math.min(best[index], (performance.now() - began) / 1000);
    }
  }
  return best;
}
