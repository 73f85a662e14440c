/** Each kind of solve that the last release could do, in it and today. */
import type * as Formats from '../src/formats/index.ts';
import type { Scene } from '../src/index.ts';
import { farBarn, twoFields } from '../src/testing/clustered-scenes.ts';
import { hardScene } from '../src/testing/hard-scenes.ts';
import { forest, raggedWarehouse, tracedLakes } from '../src/testing/large-sites.ts';
import { obstacleRows } from '../src/testing/obstacle-scenes.ts';
import { referenceScene } from '../src/testing/reference.ts';
import { generatedTours, publicTours, type Tour } from './maps.ts';
import { type Entry, type Lap, race, warmUp } from './race.ts';
import { libraryUrl, type Version } from './released.ts';
import { atMost, geometricMean, percent, printTable, time, times } from './report.ts';
import { BEST, GIVEN, paperScenes, shuffled, thousands } from './scenes.ts';
import { THREE_VEHICLES, VEHICLES, withVehicle } from './vehicles.ts';

const FINE = { gap: 1e-4 };
const MOST_RATIO = 1.1;
const WARM_UP_SECONDS = 1;
/** One run may be off by a fifth, so a row of fewer scenes than this takes the median of more. */
const FEW_SCENES = 8;
const ROUNDS_FOR_FEW = 3;
/** Among zones a slight change of scene may halve or double a time, so each is solved at these shares of its radius. */
const RADII = [0.9, 0.95, 1, 1.05];

const HEADER = ['Work', 'Scenes', 'Release', 'Today', 'Ratio', 'Target', 'Dearest route'];

const inBoth = (scenes: Scene[]): Entry[] => scenes.map((scene) => ({ released: scene, today: scene }));

/** With a time limit, a second row has the first route. */
async function rowsOf(work: string, entries: Entry[], timeLimitSeconds?: number): Promise<string[][]> {
  await warmUp(entries, WARM_UP_SECONDS);
  const races: Lap[][] = [];
  for (const entry of entries) {
    const laps = await race(entry, entries.length < FEW_SCENES ? ROUNDS_FOR_FEW : 1, timeLimitSeconds);
    if (laps) races.push(laps);
  }
  const cellsOf = (part: keyof Lap): string[] => {
    const [before, now] = [0, 1].map((side) => geometricMean(races.map((laps) => laps[side][part])));
    return [time(before), time(now), ...atMost(now / before, MOST_RATIO, times)];
  };
  const dearest = Math.max(0, ...races.map(([before, now]) => now.cost / before.cost - 1));
  const row = [work, String(races.length), ...cellsOf('seconds'), `+${percent(dearest)}`];
  return timeLimitSeconds ? [row, ['its first route', '', ...cellsOf('firstRoute'), '']] : [row];
}

async function printRaces(
  title: string,
  works: [work: string, entries: Entry[], timeLimitSeconds?: number][],
): Promise<void> {
  const rows: string[][] = [];
  for (const work of works) rows.push(...(await rowsOf(...work)));
  printTable(`${title}: geometric means`, HEADER, rows);
}

/** The vehicles take turns along the list. */
const withVehicles = (scenes: Scene[]): Scene[] =>
  scenes.map((scene, index) => withVehicle(scene, VEHICLES[index % VEHICLES.length][1]));

export function openGroundBesideRelease(): Promise<void> {
  const tourOf = (scene: Scene): Scene => shuffled({ ...scene, ...BEST, solver: FINE });
  const hard = ['tight-12', 'free-10', 'free-16', 'row-ends-24', 'car-park-30', 'tight-20', 'orchard-30'];
  const middling = [referenceScene('fifty'), hardScene('car-park-60'), farBarn(40), twoFields(30)];
  const large = [hardScene('tight-40'), hardScene('orchard-100'), referenceScene('two-hundred')];
  return printRaces('Without zones', [
    ['20 waypoints, given order, k = 16', inBoth(paperScenes(GIVEN, { k: 16 }))],
    ['the same, to 0.01%', inBoth(paperScenes(GIVEN, FINE))],
    ['the same, priced or forward only', inBoth(withVehicles(paperScenes(GIVEN, FINE)))],
    [
      '1,000 waypoints, each vehicle',
      inBoth([thousands(1, FINE), ...withVehicles(Array(5).fill(thousands(1, FINE)))]),
    ],
    ['10,000 waypoints, to 0.1%', inBoth([thousands(10, { gap: 1e-3 })])],
    ['20 waypoints, best order, k = 16', inBoth(paperScenes(BEST, { k: 16 }))],
    ['the same, to 0.01%', inBoth(paperScenes(BEST, FINE))],
    ['the same, priced or forward only', inBoth(withVehicles(paperScenes(BEST, FINE)))],
    ['Hard best orders', inBoth(hard.map(hardScene))],
    ['Best orders of 40 to 60', inBoth(middling.map(tourOf)), 6],
    ['Large best orders', inBoth([...large, thousands(1, FINE)].map(tourOf)), 8],
  ]);
}

/** Each version reads the map in its own way: the release simplified its walls. */
async function entriesOf(tours: Tour[]): Promise<Entry[]> {
  const read = async (version: Version, { stops, options }: Tour): Promise<Scene> => {
    const { readScene }: typeof Formats = await import(new URL('formats.js', await libraryUrl(version)).href);
    return (await readScene(stops, options)).scene;
  };
  const entries: Entry[] = [];
  for (const tour of tours)
    entries.push({ released: await read('released', tour), today: await read('today', tour) });
  return entries;
}

export async function zonesBesideRelease(samples?: string): Promise<void> {
  const amongZones = (order: Scene['order'], radii: number[]): Scene[] =>
    obstacleRows()
      .filter(({ scene, bestKnown }) => scene.order === order && Number.isFinite(bestKnown))
      .flatMap(({ scene }) =>
        radii.map((share) => ({
          ...scene,
          turningRadius: share * scene.turningRadius,
          solver: { gap: 0.01 },
        })),
      );
  const sites = [forest, raggedWarehouse, tracedLakes].flatMap((siteWith) =>
    [2000, 5000, 10_000].map((vertices) => ({ ...siteWith(vertices), solver: { gap: 0.01 } })),
  );
  const maps = await entriesOf([
    ...[1, 2, 3, 4].flatMap(generatedTours),
    ...(samples ? publicTours(samples) : []),
  ]);
  await printRaces('Among zones, to 1%', [
    ...THREE_VEHICLES.map(([name, vehicle]): [string, Entry[], number] => [
      `Given order: ${name.toLowerCase()}`,
      inBoth(amongZones('given', RADII).map((scene) => withVehicle(scene, vehicle))),
      1,
    ]),
    ['Best order', inBoth(amongZones('best', RADII.slice(1))), 2],
    ['Large sites', inBoth(sites), 2],
    ["Maps, with today's exact walls in both", inBoth(maps.map(({ today }) => today)), 2],
    ['Maps, as each version reads them', maps, 2],
  ]);
}
