/** Seeded trials of a priced car's legs at unit radius. Each throws where the car's cost is too high, or not driven. */
import assert from 'node:assert/strict';
import { carOf } from '../cars/car-of.ts';
import type { Car } from '../cars/seam/car.ts';
import { cornerTable, sectorTable } from '../cars/seam/tables.ts';
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { type Random, seededRandom } from '../common/random.ts';
import type { Pose, Segment } from '../geometry/path.ts';
import {
  addSectors,
  headingsOf,
  noSectors,
  type Sectors,
  sectorMax,
  sectorMin,
} from '../geometry/sectors.ts';
import { driveSegments } from './drive.ts';
import { cellOf, checkDriven, countCost, GEAR_PAIRS, wedgeAt } from './legs.ts';
import { pick } from './random-scene.ts';

type Trial = (car: Car, random: Random) => void;

const ROUNDING = 1e-9;
const { PI } = Math;

/** Words come and go at these prices of reversing. */
const THRESHOLDS = [1, 2, 1 + Math.SQRT2, 3, 2 + Math.sqrt(5)];

const nearly = (value: number, random: Random): number =>
  value + pick(random, [-1, 0, 1]) * 10 ** (-1 - 14 * random());

export function randomVehicle(random: Random): Vehicle {
  if (random() < 0.12) return { forwardOnly: true };
  const nearThreshold = nearly(pick(random, THRESHOLDS), random);
  const reverseFactor = pick(random, [
    Math.max(1, nearThreshold),
    1 + 3.5 * random(),
    20 ** random(),
    2 + random(),
  ]);
  const cuspCost = pick(random, [0, 0.05 * random(), 2 * random(), 10 * random()]);
  return { reverseFactor, cuspCost: reverseFactor === 1 ? cuspCost || 1 : cuspCost };
}

const randomHeading = (random: Random): number =>
  random() < 0.2 ? (PI / 4) * Math.floor(16 * random() - 8) : 4 * PI * (random() - 0.5);

const randomStart = (random: Random): Pose => ({ x: 0, y: 0, theta: randomHeading(random) });

export function randomGoal(random: Random): Pose {
  const theta = randomHeading(random);
  if (random() < 0.1) return { x: Math.floor(7 * random()) - 3, y: Math.floor(7 * random()) - 3, theta };
  const distance = pick(random, [2 * random(), 4 * random(), 8 * random(), 10 ** (14 * random() - 9)]);
  const line = randomHeading(random);
  return { x: distance * Math.cos(line), y: distance * Math.sin(line), theta };
}

const randomWidth = (random: Random): number =>
  pick(random, [0, 0, 10 ** (-13 * random()), random(), PI * random()]);

const gearPairsOf = (car: Car): typeof GEAR_PAIRS => GEAR_PAIRS.slice(0, car.gears ** 2);

function assertAtMost(cost: number, most: number, what: string): void {
  assert(cost <= most + ROUNDING * (1 + most), `${what}: ${cost} is above ${most}`);
}

function assertSame(cost: number, expected: number, what: string): void {
  assert(Math.abs(cost - expected) <= ROUNDING * (1 + expected), `${what}: ${cost} is not ${expected}`);
}

/** No table is above a drive, between its own poses or any wedges round them, and each entry is some path's cost. */
function checkAgainstDrive(car: Car, from: Pose, segments: Segment[], random: Random): void {
  const to = driveSegments(from, segments, 1);
  const [start, end] = [from, to].map((pose) => wedgeAt(pose, randomWidth(random), randomWidth(random)));
  const corner = cellOf(car, wedgeAt(from), wedgeAt(to));
  const cell = cellOf(car, start, end);
  const leg = JSON.stringify({ vehicle: car.vehicle, from, segments, start, end });
  gearPairsOf(car).forEach((gears, pair) => {
    const driven = countCost(segments, car.vehicle, gears);
    assertAtMost(corner[pair], driven, `corner of ${leg}`);
    assertAtMost(cell[pair], driven, `cell of ${leg}`);
    for (const path of car.cheapestPaths(from, to, 1, gears)) {
      checkDriven(path);
      assertSame(countCost(path.segments, car.vehicle, gears), corner[pair], `path of ${leg}`);
    }
    const path = car.intervalPath(start, end, 1, gears);
    checkDriven(path);
    assertSame(countCost(path.segments, car.vehicle, gears), cell[pair], `interval path of ${leg}`);
  });
}

/** Any word at all, with slivers, and with arcs that make circles touch or coincide. */
const drivenWord: Trial = (car, random) => {
  const segments = Array.from(
    { length: Math.floor(5 * random() ** 1.5 + 0.9) },
    (): Segment => ({
      steer: pick(random, ['left', 'right', 'straight'] as const),
      gear: car.vehicle.forwardOnly || random() < 0.6 ? 'forward' : 'reverse',
      length: pick(random, [
        10 ** (-14 * random()),
        random(),
        PI * random(),
        2 * PI * random(),
        PI / 2,
        nearly(PI, random),
      ]),
    }),
  );
  checkAgainstDrive(car, randomStart(random), segments, random);
};

/** A cheapest path with its ends cut off, often at a joint or a hair from one, is as cheap as can be. */
const partOfACheapestPath: Trial = (car, random) => {
  const [{ segments }] = car.cheapestPaths(
    randomStart(random),
    randomGoal(random),
    1,
    pick(random, gearPairsOf(car)),
  );
  const part = segments.slice(pick(random, [0, 0, 1, 2]), pick(random, [undefined, undefined, -1]));
  for (const end of [part[0], part.at(-1)]) {
    if (end) end.length *= pick(random, [1, 1, random(), 10 ** (-14 * random())]);
  }
  checkAgainstDrive(car, randomStart(random), part, random);
};

const triangle: Trial = (car, random) => {
  const [from, to] = [randomStart(random), randomGoal(random)];
  const { segments } = pick(random, car.allPaths(from, to, 1));
  const near = driveSegments(from, segments.slice(0, Math.ceil(3 * random())), 1);
  const via = { ...near, theta: near.theta + pick(random, [0, 0.01, 0.3]) * (random() - 0.5) };
  const [direct, first, second] = [
    [from, to],
    [from, via],
    [via, to],
  ].map(([a, b]) => cellOf(car, wedgeAt(a), wedgeAt(b)));
  const { gears } = car;
  direct.forEach((cost, pair) => {
    for (let gear = 0; gear < gears; gear++) {
      const detour = first[(pair & 2) + gear] + second[gear * gears + (pair & 1)];
      // Each short leg may gain a little from rounding to the cheap side.
      assertAtMost(cost, detour + 1e-4, `triangle ${JSON.stringify([car.vehicle, from, via, to])}`);
    }
  });
};

/** The same drive, with the arc at one end going round its circle the other way, unless it is over a lap long. */
const withOtherWayRound = (segments: Segment[], end: number): Segment[] =>
  segments.map((segment, at) =>
    at === end && segment.steer !== 'straight' && segment.length <= 2 * PI
      ? {
          ...segment,
          gear: segment.gear === 'forward' ? 'reverse' : 'forward',
          length: 2 * PI - segment.length,
        }
      : segment,
  );

/** The bounds that spare most words their root never rule out the cheapest, and no word gains by other end gears. */
const everyWord: Trial = (car, random) => {
  const [from, to] = [randomStart(random), randomGoal(random)];
  const paths = car.allPaths(from, to, 1);
  for (const path of paths) checkDriven(path);
  const others = paths.flatMap(({ segments }) => {
    const turned = withOtherWayRound(segments, 0);
    return [turned, ...[segments, turned].map((each) => withOtherWayRound(each, segments.length - 1))];
  });
  for (const segments of others) {
    const length = segments.reduce((sum, segment) => sum + segment.length, 0);
    const end = driveSegments(from, segments, 1);
    assertAtMost(Math.hypot(end.x - to.x, end.y - to.y) / (1 + length), 0, 'the miss of a rival');
  }
  const leg = JSON.stringify([car.vehicle, from, to]);
  cellOf(car, wedgeAt(from), wedgeAt(to)).forEach((cost, pair) => {
    const least = Math.min(
      ...paths.map(({ segments }) => countCost(segments, car.vehicle, GEAR_PAIRS[pair])),
    );
    assertSame(cost, least, `words of ${leg}`);
    const leastOther = Math.min(...others.map((other) => countCost(other, car.vehicle, GEAR_PAIRS[pair])));
    assertAtMost(cost, leastOther, `end gears of ${leg}`);
  });
};

/** One range or two, which may go all the way round, or overlap by a turn. */
function randomSectors(random: Random): Sectors {
  const min = randomHeading(random);
  const width = pick(random, [0.1 * random(), PI / 2, 2 * PI * random(), 2 * PI]);
  const sectors = addSectors(noSectors(), min, min + width, Math.ceil(3 * random()));
  const next = min + Math.max(width, PI);
  return random() < 0.3 ? addSectors(sectors, next, next + width, 2) : sectors;
}

const GRID = 7;

function gridOver(sectors: Sectors, sector: number): number[] {
  const [min, max] = [sectorMin(sectors, sector), sectorMax(sectors, sector)];
  return Array.from({ length: GRID }, (_, step) => min + ((max - min) * (step + 0.5)) / GRID);
}

/** Each cell of a table is that of its own two wedges, and is above no pair of headings inside them. */
const tableAgainstGrid: Trial = (car, random) => {
  const offset = random() < 0.1 ? { x: 0, y: 0 } : randomGoal(random);
  const [from, to] = [randomSectors(random), randomSectors(random)];
  const { gears } = car;
  const cells = sectorTable(car, offset, from, to);
  const leg = JSON.stringify([car.vehicle, offset, from.angles, to.angles]);
  for (const row of from.starts.keys()) {
    for (const column of to.starts.keys()) {
      const entry = (before: number, after: number): number =>
        cells[(row * gears + before) * to.starts.length * gears + column * gears + after];
      const grid = cornerTable(
        car,
        offset,
        headingsOf(gridOver(from, row)),
        headingsOf(gridOver(to, column)),
      );
      grid.forEach((cost, at) => {
        assertAtMost(entry(Math.floor(at / (GRID * gears)) % gears, at % gears), cost, leg);
      });
      const start = { x: 0, y: 0, min: sectorMin(from, row), max: sectorMax(from, row) };
      const end = { x: offset.x, y: offset.y, min: sectorMin(to, column), max: sectorMax(to, column) };
      const pair = Math.floor(gears * gears * random());
      const { segments } = car.intervalPath(start, end, 1, GEAR_PAIRS[pair]);
      assertSame(entry(pair >> 1, pair & 1), countCost(segments, car.vehicle, GEAR_PAIRS[pair]), leg);
    }
  }
};

export const LEG_TRIALS = { drivenWord, partOfACheapestPath, triangle, everyWord, tableAgainstGrid };

/** Runs a trial some times over, on one random vehicle for each seed from `first` up to `end`. */
export function runLegTrial(trial: Trial, first: number, end: number, times: number): void {
  for (let seed = first; seed < end; seed++) {
    const random = seededRandom(7919 * seed + 1);
    const car = carOf(randomVehicle(random), 1);
    for (let round = 0; round < times; round++) trial(car, random);
  }
}
