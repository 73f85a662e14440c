import { spawnSync } from 'node:child_process';
import { Bench } from 'tinybench';
import { PLAIN_CAR } from '../src/cars/plain/plain-car.ts';
import { sectorTable } from '../src/cars/seam/tables.ts';
import { type Pose, pathLength } from '../src/index.ts';
import { seededRandom } from '../src/scene/random.ts';
import { courseThrough } from '../src/solver/model/course.ts';
import { equalSectors, stopOf } from '../src/solver/model/stop.ts';
import { printTable, times } from './report.ts';
import { GIVEN, paperScenes } from './scenes.ts';

const DRIVER = 'bench/.build/ompl-driver';
const K = 16;

/** Random poses in the paper's square, which is ten radii wide. */
function randomQueries(count: number): [Pose, Pose][] {
  const random = seededRandom(1);
  const pose = (): Pose => ({ x: 10 * random(), y: 10 * random(), theta: Math.PI * (2 * random() - 1) });
  return Array.from({ length: count }, () => [pose(), pose()]);
}

/** OMPL's nanoseconds a query and its lengths, if its driver can be built. */
function runOmpl(queries: [Pose, Pose][]): { nanoseconds: number; lengths: number[] } | undefined {
  const includes = ['ompl-1.5', 'ompl-1.6', 'eigen3'].map((folder) => `-I/usr/include/${folder}`);
  const build = spawnSync('g++', [
    '-O3',
    '-std=c++17',
    ...includes,
    'bench/ompl-driver.cpp',
    '-lompl',
    '-o',
    DRIVER,
  ]);
  if (build.status !== 0) return undefined;
  const input = queries.flatMap((poses) => poses.map(({ x, y, theta }) => `${x} ${y} ${theta}`)).join('\n');
  const { stdout } = spawnSync(DRIVER, { input, encoding: 'utf8', maxBuffer: 2 ** 26 });
  const [nanoseconds, ...lengths] = stdout.trim().split('\n').map(Number);
  return { nanoseconds, lengths };
}

async function medianNanoseconds(work: () => void, count: number): Promise<number> {
  const [{ result }] = await new Bench({ time: 2000, warmupTime: 1000, throws: true })
    .add('work', work)
    .run();
  return 'latency' in result ? (1e6 * result.latency.p50) / count : Number.NaN;
}

function nanosecondsPerCell(): Promise<number> {
  const legs = paperScenes(GIVEN, { k: K }).flatMap(({ waypoints, turningRadius }) => {
    const terms = { closed: false, radius: turningRadius, car: PLAIN_CAR };
    const { stops, offsets } = courseThrough(waypoints.map(stopOf), [...waypoints.keys()], terms);
    const sectors = stops.map((stop) => equalSectors(stop, K));
    return offsets.map((offset, leg) => ({ offset, from: sectors[leg], to: sectors[leg + 1] }));
  });
  return medianNanoseconds(
    () => {
      for (const { offset, from, to } of legs) sectorTable(PLAIN_CAR, offset, from, to);
    },
    legs.length * K * K,
  );
}

export async function geometry(): Promise<void> {
  const queries = randomQueries(50_000);
  const lengths = new Float64Array(queries.length);
  const perQuery = await medianNanoseconds(() => {
    for (let index = 0; index < queries.length; index++)
      lengths[index] = pathLength(queries[index][0], queries[index][1], 1);
  }, queries.length);
  const perCell = await nanosecondsPerCell();
  const ompl = runOmpl(queries);

  const row = (work: string, nanoseconds: number, target?: number): string[] => {
    const ratio = ompl && ompl.nanoseconds / nanoseconds;
    const verdict = target && ratio ? `≥ ${times(target)}${ratio >= target ? '' : ', **missed**'}` : '';
    return [work, `${Math.round(nanoseconds).toLocaleString('en')} ns`, ratio ? times(ratio) : '', verdict];
  };
  printTable(
    'Geometry',
    ['Work', 'Time', 'Beside OMPL', 'Target'],
    [
      ...(ompl ? [row("OMPL's `distance`", ompl.nanoseconds)] : []),
      row('`pathLength`', perQuery, 10),
      row(`One cell of a ${K} × ${K} table`, perCell, 26),
    ],
  );
  if (!ompl)
    return console.log('\nOMPL was not measured: its driver needs g++, libompl-dev and libeigen3-dev.');
  const worst = ompl.lengths.reduce(
    (most, length, index) => Math.max(most, Math.abs(length - lengths[index])),
    0,
  );
  console.log(
    `\nThe ${ompl.lengths.length.toLocaleString('en')} lengths differ from OMPL's by at most ${worst.toExponential(0)} radii.`,
  );
}
