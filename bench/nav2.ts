import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../src/common/random.ts';
import { type InputFile, readScene } from '../src/formats/index.ts';
import { marginsOf } from '../src/formats/nav2/margins.ts';
import { reachOf } from '../src/geometry/body.ts';
import { NoRouteError, type Scene, type Waypoint } from '../src/index.ts';
import {
  type Drive,
  driveWithMargins,
  NAV2_VEHICLES,
  openScene,
  RELEASES,
} from '../src/testing/drive-nav2.ts';
import { FreeSpace } from '../src/zones/free-space.ts';
import { percent, printTable } from './report.ts';

type Row = [name: string, settings: Partial<Scene>];

const PRICED = { reverseFactor: 2, cuspCost: 1 };
const DISK = { clearance: 0.3 };
const BODY = { body: { front: 0.7, rear: 0.2, width: 0.6 }, clearance: 0 };
const SMOOTH = { steeringLength: 0.5 };

const IN_THE_OPEN: Row[] = [
  ...NAV2_VEHICLES,
  ['Steering length 0.3 m', { steeringLength: 0.3 }],
  ['Steering length 1 m', { steeringLength: 1 }],
  ['Steering length 0.5 m, priced', { ...SMOOTH, ...PRICED }],
  ['Steering length 0.5 m, forward only', { ...SMOOTH, forwardOnly: true }],
];
const ON_MAPS: Row[] = [
  ['Disk, plain', DISK],
  ['Disk, priced', { ...DISK, ...PRICED }],
  ['Body, priced', { ...BODY, ...PRICED }],
  ['Disk, priced, steering length 0.5 m', { ...DISK, ...SMOOTH, ...PRICED }],
];
const HEADER = ['Routes', 'Warned', 'Good, Jazzy / Lyrical', 'Good, of the unwarned', 'Target'];

/** Routes that are planned with margins, and driven by the model of Nav2's controller. */
export async function nav2InTheOpen(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, settings] of IN_THE_OPEN) {
    for (const closed of [false, true]) {
      const drives = await driveEach(100, (seed) => ({ ...openScene(seed), ...settings, closed }));
      rows.push([`${name}, ${closed ? 'closed' : 'open'}`, ...figuresOf(drives, 0.97)]);
    }
  }
  printTable('Nav2 in the open: 6 stops in 12 × 12 m, radius 1 m', ['Vehicle', ...HEADER], rows);
}

/** The same on the maps that come with Nav2, from the folder `maps` of the samples. */
export async function nav2OnMaps(samples?: string): Promise<void> {
  if (!samples) return console.log("\nNav2's maps were skipped, for want of --samples.");
  const file = (name: string): InputFile => ({ name, bytes: readFileSync(join(samples, 'maps', name)) });
  const rows: string[][] = [];
  for (const kind of ['depot', 'warehouse']) {
    const map = { yaml: file(`${kind}.yaml`), image: file(`${kind}.pgm`) };
    const start = { name: 'start.csv', bytes: new TextEncoder().encode(kind === 'depot' ? '4,8' : '0,0') };
    const { scene: site } = await readScene(start, { radius: 1, map, gap: 0.05, coordinates: 'plane' });
    for (const [name, settings] of ON_MAPS) {
      const robot = { ...site, ...settings };
      const drives = await driveEach(30, (seed) => ({ ...robot, waypoints: stopsOn(robot, seed) }));
      rows.push([kind, name, ...figuresOf(drives, 0.9)]);
    }
  }
  printTable('Nav2 on its maps: 4 stops with 90° wedges, radius 1 m', ['Map', 'Vehicle', ...HEADER], rows);
}

/** Random stops at which the robot, with its margin, can stand at any heading. */
function stopsOn(robot: Scene, seed: number): Waypoint[] {
  const { obstacles, boundary = [], body, waypoints } = robot;
  const clearance = (marginsOf(robot).clearance ?? 0) + (body ? reachOf(body) : 0);
  const space = new FreeSpace({ obstacles, boundary, clearance }, 1, waypoints[0]);
  const random = seededRandom(seed);
  const along = (axis: number): number => {
    const values = boundary.map((corner) => corner[axis]);
    return Math.min(...values) + random() * (Math.max(...values) - Math.min(...values));
  };
  const stops: Waypoint[] = [];
  while (stops.length < 4) {
    const stop = { x: along(0), y: along(1), headingDeg: 360 * random(), fovDeg: 90 };
    if (!space.obstructionAt(stop)) stops.push(stop);
  }
  return stops;
}

/** A scene whose stops are walled off from each other gives way to the next. */
async function driveEach(count: number, sceneOf: (seed: number) => Scene): Promise<Drive[]> {
  const drives: Drive[] = [];
  for (let seed = 1; drives.length < count && seed <= 4 * count; seed++) {
    try {
      drives.push(await driveWithMargins(sceneOf(seed)));
    } catch (error) {
      if (!(error instanceof NoRouteError)) throw error;
    }
  }
  return drives;
}

function figuresOf(drives: Drive[], target: number): string[] {
  const goodOf = (some: Drive[]): number[] =>
    RELEASES.map((_, release) => some.filter(({ faults }) => !faults[release]).length);
  const unwarned = drives.filter(({ isWarned }) => !isWarned);
  const shares = goodOf(unwarned).map((good) => good / unwarned.length);
  return [
    `${drives.length}`,
    `${drives.length - unwarned.length}`,
    goodOf(drives).join(' / '),
    shares.map(percent).join(' / '),
    `≥ ${percent(target)}${Math.min(...shares) >= target ? '' : ', **missed**'}`,
  ];
}
