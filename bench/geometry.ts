import { spawnSync } from 'node:child_process';
import { Bench } from 'tinybench';
import { carOf } from '../src/cars/car-of.ts';
import { PLAIN_CAR } from '../src/cars/plain/plain-car.ts';
import type { Car } from '../src/cars/seam/car.ts';
import { sectorTable } from '../src/cars/seam/tables.ts';
import { seededRandom } from '../src/common/random.ts';
import type { Point } from '../src/geometry/path.ts';
import type { Sectors } from '../src/geometry/sectors.ts';
import { type Pose, pathLength } from '../src/index.ts';
import { courseThrough } from '../src/solver/model/course.ts';
import { equalSectors, stopOf } from '../src/solver/model/stop.ts';
import { buildWithOmpl } from './ompl.ts';
import { printTable, times } from './report.ts';
import { GIVEN, paperScenes } from './scenes.ts';
import { VEHICLES } from './vehicles.ts';

const DRIVER = 'bench/.build/ompl-driver';
const K = 16;

/** Random poses in the paper's square, which is ten radii wide. */
function randomQueries(count: number): [Pose, Pose][] {
  const random = seededRandom(1);
  const pose = (): Pose => ({ x: 10 * random(), y: 10 * random(), theta: Math.PI * (2 * random() - 1) });
  return Array.from({ length: count }, () => [pose(), pose()]);
}

/** OMPL's nanoseconds a query, and its lengths. */
function runOmpl(queries: [Pose, Pose][], space: string): { nanoseconds: number; lengths: number[] } {
  const input = queries.flatMap((poses) => poses.map(({ x, y, theta }) => `${x} ${y} ${theta}`)).join('\n');
  const { stdout } = spawnSync(DRIVER, [space], { input, encoding: 'utf8', maxBuffer: 2 ** 26 });
  const [nanoseconds, ...lengths] = stdout.trim().split('\n').map(Number);
  return { nanoseconds, lengths };
}

async function medianNanoseconds(work: () => void, count: number, time = 2000): Promise<number> {
  const bench = new Bench({ time, warmupTime: time / 2, iterations: 5, warmupIterations: 2, throws: true });
  const [{ result }] = await bench.add('work', work).run();
  return 'latency' in result ? (1e6 * result.latency.p50) / count : Number.NaN;
}

interface Leg {
  offset: Point;
  from: Sectors;
  to: Sectors;
}

const paperLegs = (): Leg[] =>
  paperScenes(GIVEN, { k: K }).flatMap(({ waypoints, turningRadius }) => {
    const terms = { closed: false, radius: turningRadius, car: PLAIN_CAR };
    const { stops, offsets } = courseThrough(waypoints.map(stopOf), [...waypoints.keys()], terms);
    const sectors = stops.map((stop) => equalSectors(stop, K));
    return offsets.map((offset, leg) => ({ offset, from: sectors[leg], to: sectors[leg + 1] }));
  });

function nanosecondsPerCell(car: Car, legs: Leg[], time?: number): Promise<number> {
  const work = (): void => {
    for (const { offset, from, to } of legs) sectorTable(car, offset, from, to);
  };
  return medianNanoseconds(work, legs.length * K * K, time);
}

const inNanoseconds = (value: number): string => `${Math.round(value).toLocaleString('en')} ns`;

/** One car's `pathLength` beside OMPL's, and any further work of that car. A target is a speed-up. */
async function besideOmpl(
  space: 'Reeds-Shepp' | 'Dubins',
  hasOmpl: boolean,
  target: number,
  ...more: [work: string, nanoseconds: number, target: number][]
): Promise<void> {
  const vehicle = space === 'Dubins' ? { forwardOnly: true } : undefined;
  const queries = randomQueries(50_000);
  const lengths = new Float64Array(queries.length);
  const perQuery = await medianNanoseconds(() => {
    for (let index = 0; index < queries.length; index++)
      lengths[index] = pathLength(queries[index][0], queries[index][1], 1, vehicle);
  }, queries.length);
  const ompl = hasOmpl ? runOmpl(queries, space.toLowerCase()) : undefined;

  const row = (work: string, nanoseconds: number, least?: number): string[] => {
    const ratio = ompl && ompl.nanoseconds / nanoseconds;
    const verdict = least && ratio ? `≥ ${times(least)}${ratio >= least ? '' : ', **missed**'}` : '';
    return [work, inNanoseconds(nanoseconds), ratio ? times(ratio) : '', verdict];
  };
  printTable(
    vehicle ? 'Geometry, forward only' : 'Geometry',
    ['Work', 'Time', 'Beside OMPL', 'Target'],
    [
      ...(ompl ? [row(`OMPL's ${space} \`distance\``, ompl.nanoseconds)] : []),
      row('`pathLength`', perQuery, target),
      ...more.map((work) => row(...work)),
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

const CARS: typeof VEHICLES = [['Plain', {}], ...VEHICLES];

/** Short legs have the most words to try. */
async function cellsByVehicle(legs: Leg[]): Promise<void> {
  const short = legs.filter(({ offset }) => Math.hypot(offset.x, offset.y) < 4);
  const perCell: number[] = [];
  for (const [, vehicle] of CARS) perCell.push(await nanosecondsPerCell(carOf(vehicle, 1), short, 600));
  printTable(
    `One cell of a ${K} × ${K} table, on legs under 4 radii`,
    ['Vehicle', 'Time', 'In plain cells'],
    CARS.map(([name], index) => [name, inNanoseconds(perCell[index]), times(perCell[index] / perCell[0])]),
  );
}

export async function geometry(): Promise<void> {
  const hasOmpl = buildWithOmpl('ompl-driver');
  const legs = paperLegs();
  const perCell = await nanosecondsPerCell(PLAIN_CAR, legs);
  await besideOmpl('Reeds-Shepp', hasOmpl, 10, [`One cell of a ${K} × ${K} table`, perCell, 26]);
  await besideOmpl('Dubins', hasOmpl, 1);
  await cellsByVehicle(legs);
}
