/** A rectangular body: the first route, the route after a second, and the gap. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readScene } from '../src/formats/index.ts';
import { type Result, type Scene, solve } from '../src/index.ts';
import { type BodyRow, bodyRows } from '../src/testing/body-scenes.ts';
import { checkResult } from '../src/testing/check-result.ts';
import { secondsToFirstRoute } from './measure.ts';
import { buildPlanner, omplLength } from './ompl-planner.ts';
import { atMost, median, percent, printTable, time } from './report.ts';
import { WAREHOUSE_STOPS } from './warehouse-stops.ts';

const SECONDS = 5;
const BRIEF_SECONDS = 0.1;
/** In metres: how far beyond a parking case's poses OMPL samples. */
const BORDER = 8;

interface Run {
  first: number;
  /** How far the route is above the best known, after a second. */
  excess: number;
  gap: number;
}

const costOf = ({ cost, length }: Result): number => cost ?? length;

/** The TPCAP parking benchmark, from the samples' folder `parking`. */
const parkingRows = (samples: string): BodyRow[] =>
  bodyRows(join(samples, 'parking'), 'parking-expected.csv');

async function warmUp(rows: BodyRow[]): Promise<void> {
  for (const { scene } of rows)
    await solve(scene, { timeLimitSeconds: BRIEF_SECONDS }).catch(() => undefined);
}

/** Every report must lie within the row's bracket, and the first route and the last must be clear. */
async function run({
  name,
  scene,
  bestKnown,
  provedAtLeast,
}: Omit<BodyRow, 'scene'> & { scene: Scene }): Promise<Run> {
  const first = await secondsToFirstRoute(scene, 3);
  let [opening, early]: (Result | undefined)[] = [];
  const last = await solve(scene, {
    timeLimitSeconds: SECONDS,
    onProgress(result) {
      if (result.lowerBound > bestKnown || costOf(result) < provedAtLeast)
        throw new Error(`${name} is not bracketed`);
      opening ??= result;
      if (result.seconds <= 1) early = result;
    },
  });
  for (const result of [opening ?? last, last]) checkResult(scene, result);
  const excess = early ? costOf(early) / bestKnown - 1 : Number.POSITIVE_INFINITY;
  return { first, excess, gap: last.gap ?? Number.POSITIVE_INFINITY };
}

async function runAll(title: string, rows: BodyRow[]): Promise<Record<keyof Run, number[]>> {
  await warmUp(rows);
  const runs: Run[] = [];
  for (const row of rows) runs.push(await run(row));
  printTable(
    title,
    ['Scene', 'First route', 'Above the best known at 1 s', `Gap at ${SECONDS} s`],
    runs.map(({ first, excess, gap }, index) => [
      rows[index].name,
      time(first),
      percent(excess),
      percent(gap),
    ]),
  );
  const column = (key: keyof Run): number[] => runs.map((each) => each[key]);
  return { first: column('first'), excess: column('excess'), gap: column('gap') };
}

/** A forklift's tour of the warehouse that comes with Nav2, from the samples' folder `maps`. */
async function warehouse(samples: string): Promise<Run> {
  const [yaml, image] = ['warehouse.yaml', 'warehouse.pgm'].map((name) => ({
    name,
    bytes: readFileSync(join(samples, 'maps', name)),
  }));
  const bytes = new TextEncoder().encode(JSON.stringify({ waypoints: WAREHOUSE_STOPS }));
  const forklift = { radius: 2, reverseFactor: 1.2, cuspCost: 1, body: { front: 1.85, rear: 0.5, width: 1 } };
  const options = { ...forklift, clearance: 0.1, closed: true, map: { yaml, image } };
  const { scene } = await readScene({ name: 'stops.json', bytes }, options);
  return run({ name: 'warehouse', scene, bestKnown: Number.POSITIVE_INFINITY, provedAtLeast: 0 });
}

export async function bodies(samples?: string): Promise<void> {
  const { first, gap } = await runAll(
    'Scenes with a body',
    bodyRows().filter(({ bestKnown }) => Number.isFinite(bestKnown)),
  );
  const lines = [
    ['The first route: median', ...atMost(median(first), 0.03, time)],
    ['The first route: worst', ...atMost(Math.max(...first), 1, time)],
    [`The gap at ${SECONDS} s: median`, ...atMost(median(gap), 0.03, percent)],
  ];
  const tour = samples === undefined ? undefined : await warehouse(samples);
  if (tour) {
    lines.push(["Nav2's warehouse: the first route", ...atMost(tour.first, 0.4, time)]);
    lines.push([`Nav2's warehouse: the gap at ${SECONDS} s`, ...atMost(tour.gap, 0.07, percent)]);
  }
  printTable('With a body', ['Work', 'Measured', 'Target'], lines);
}

export async function parking(samples?: string): Promise<void> {
  if (samples === undefined) return console.log('\nThe parking cases were skipped, for want of --samples.');
  const { first, excess, gap } = await runAll('The TPCAP parking cases', parkingRows(samples));
  printTable(
    `All ${first.length} have a route`,
    ['Work', 'Measured', 'Target'],
    [
      ['The first route: median', ...atMost(median(first), 0.01, time)],
      ['The first route: worst', ...atMost(Math.max(...first), 0.25, time)],
      [
        'Cases over 1% above the best known at 1 s',
        ...atMost(excess.filter((share) => share > 0.01).length, 2, String),
      ],
      ['The worst of those', ...atMost(Math.max(...excess), 0.04, percent)],
      [`The gap at ${SECONDS} s: median`, ...atMost(median(gap), 0.02, percent)],
      [`The gap at ${SECONDS} s: worst`, ...atMost(Math.max(...gap), 0.15, percent)],
    ],
  );
}

/** A search without a route may overrun a short limit, so only what was reported in time counts. */
async function briefLength(scene: Scene): Promise<number> {
  let length = Number.POSITIVE_INFINITY;
  const onProgress = (result: Result): void => {
    if (result.seconds <= BRIEF_SECONDS) length = result.length;
  };
  const last = await solve(scene, { timeLimitSeconds: BRIEF_SECONDS, onProgress }).catch(() => undefined);
  if (last) checkResult(scene, last);
  return length;
}

export async function parkingBesideOmpl(samples?: string): Promise<void> {
  if (samples === undefined) return console.log('\nThe parking cases were skipped, for want of --samples.');
  if (!buildPlanner()) return;
  const rows = parkingRows(samples);
  await warmUp(rows);
  const columns: number[][] = [[], [], []];
  for (const { scene, bestKnown } of rows) {
    const lengths = [await briefLength(scene)];
    for (const planner of ['connect', 'rrt'])
      lengths.push(await omplLength(planner, scene, SECONDS, BORDER / scene.turningRadius));
    for (const [planner, length] of lengths.entries())
      if (Number.isFinite(length)) columns[planner].push(length / bestKnown - 1);
  }
  const [ours, ...theirs] = columns;
  const isAhead = theirs.every((other) => ours.length > other.length && !(median(ours) >= median(other)));
  const names = [
    `Wedgeway at ${BRIEF_SECONDS} s`,
    ...['RRT-Connect, simplified,', 'RRT*'].map((name) => `OMPL's ${name} at ${SECONDS} s`),
  ];
  printTable(
    `${rows.length} TPCAP parking cases, beside OMPL`,
    ['Planner', 'Solved', 'Median of those above the best known', 'Target'],
    columns.map((excesses, planner) => [
      names[planner],
      String(excesses.length),
      percent(median(excesses)),
      planner === 0 ? `More, and shorter${isAhead ? '' : ', **missed**'}` : '',
    ]),
  );
}
