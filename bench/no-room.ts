/** Routes and proofs where there is no room to turn. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readScene } from '../src/formats/index.ts';
import { type Result, type Scene, solve } from '../src/index.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { corridorRows, corridorScene } from '../src/testing/corridor-scenes.ts';
import { costOfResult } from '../src/testing/solve-checked.ts';
import { atMost, median, percent, printTable, time } from './report.ts';
import { THREE_VEHICLES, withVehicle } from './vehicles.ts';

const ROUTE_SECONDS = 2;
const GAP_SECONDS = 5;

const GAP_TARGETS: Record<string, number | undefined> = {
  dock: 0.02,
  'two-docks': 0.02,
  glasshouse: 0.02,
  'one-way-block': 0.02,
  'ring-road': 0.05,
  'dog-leg': 0.05,
  'turning-head': 0.05,
  'lane-and-yard': 0.1,
  'round-the-block': 0.1,
  'blind-alley': 0.15,
  racks: 0.2,
};
const WITHOUT_ROUTE_TARGET = ['racks', 'three-points'];

const TOURS: [site: string, radius: number, clearance: number][] = [
  ['willow', 0.5, 0.2],
  ['building31', 0.9, 0.25],
  ['stata', 0.9, 0.3],
  ['house', 0.4, 0.22],
];

const gapOf = ({ gap }: Result): number => gap ?? Number.POSITIVE_INFINITY;

const against = (share: number, target?: number): string[] =>
  target === undefined ? [percent(share), ''] : atMost(share, target, percent);

/** The result at the end, and the costs of the routes on the way there, by their times. */
async function follow(
  scene: Scene,
  timeLimitSeconds: number,
): Promise<{ result: Result; routes: { seconds: number; cost: number }[] }> {
  const routes: { seconds: number; cost: number }[] = [];
  const result = await solve(scene, {
    timeLimitSeconds,
    onProgress: (report) => routes.push({ seconds: report.seconds, cost: costOfResult(report) }),
  });
  checkResult(scene, result);
  return { result, routes };
}

/** A table of waypoints on the one map that lies beside it. */
async function sceneOnMap(folder: string, table: string, radius: number, clearance: number): Promise<Scene> {
  const [points, yaml, image] = [new RegExp(`^${table}$`), /\.yaml$/, /\.(png|pgm)$/].map((pattern) => {
    const name = readdirSync(folder).find((file) => pattern.test(file)) ?? table;
    return { name, bytes: readFileSync(join(folder, name)) };
  });
  return (await readScene(points, { radius, clearance, map: { yaml, image }, gap: 0.004 })).scene;
}

export async function corridors(): Promise<void> {
  for (const { name } of corridorRows()) await solve(corridorScene(name), { timeLimitSeconds: 0.2 });
  const rows: string[][] = [];
  for (const { name, atMost: bestKnown, atLeast } of corridorRows()) {
    const { result, routes } = await follow(corridorScene(name, { solver: { gap: 0.01 } }), GAP_SECONDS);
    if (result.lowerBound > bestKnown || costOfResult(result) < atLeast)
      throw new Error(`${name} is not bracketed`);
    const early =
      routes.findLast(({ seconds }) => seconds <= ROUTE_SECONDS)?.cost ?? Number.POSITIVE_INFINITY;
    rows.push([
      `\`${name}\``,
      ...against(Math.max(0, early / bestKnown - 1), WITHOUT_ROUTE_TARGET.includes(name) ? undefined : 0.02),
      ...against(gapOf(result), GAP_TARGETS[name]),
      `${result.status}, ${time(result.seconds)}`,
    ]);
  }
  const header = [
    `Above the best known at ${ROUTE_SECONDS} s`,
    'Target',
    `Gap at ${GAP_SECONDS} s`,
    'Target',
    'Ending',
  ];
  printTable('No room to turn', ['Scene', ...header], rows);
}

/** Without the folder of samples, only the circuit is driven. */
export async function toursOfMaps(samples?: string): Promise<void> {
  const loops: [string, Scene][] = [
    ['`circuit`', await sceneOnMap('src/testing/reference/corridor', 'circuit.csv', 1, 0.3)],
  ];
  await solve({ ...loops[0][1], forwardOnly: true }, { timeLimitSeconds: 1 });
  if (samples) {
    loops.push([
      'Monza, scattered',
      await sceneOnMap(join(samples, 'sites/monza'), 'scattered.csv', 0.8, 0.25),
    ]);
    await printTours(samples);
  }
  const rows: string[][] = [];
  for (const [name, scene] of loops) {
    const { result, routes } = await follow({ ...scene, forwardOnly: true }, ROUTE_SECONDS);
    rows.push([
      name,
      ...atMost(routes[0].seconds, 1, time),
      result.length.toFixed(1),
      percent(gapOf(result)),
    ]);
  }
  printTable(
    'Round a loop, forward only',
    ['Scene', 'First route', 'Target', `Length at ${ROUTE_SECONDS} s`, 'Gap'],
    rows,
  );
}

async function printTours(samples: string): Promise<void> {
  const rows: string[][] = [];
  const gaps: number[] = [];
  for (const [site, radius, clearance] of TOURS) {
    const scene = await sceneOnMap(join(samples, 'sites', site), 'tour.csv', radius, clearance);
    for (const [name, vehicle] of THREE_VEHICLES) {
      const { result } = await follow(withVehicle(scene, vehicle), GAP_SECONDS);
      gaps.push(gapOf(result));
      rows.push([`\`${site}\``, name, costOfResult(result).toFixed(2), ...against(gapOf(result))]);
    }
  }
  printTable(
    'Tours of real maps',
    ['Map', 'Vehicle', 'Cost', `Gap at ${GAP_SECONDS} s`, 'Target'],
    [
      ...rows,
      ['Median', '', '', ...against(median(gaps), 0.005)],
      ['Worst', '', '', ...against(Math.max(...gaps), 0.1)],
    ],
  );
}
