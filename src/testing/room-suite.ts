/** The rules for a car that lacks room, each held against parts of drives that touch their walls. */
import { describe, expect, it } from 'vitest';
import { carOf } from '../cars/car-of.ts';
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { seededRandom } from '../common/random.ts';
import type { Segment } from '../geometry/path.ts';
import { CellBound } from '../solver/detours/gates/cells/cell-bound.ts';
import { type Fan, fanAhead } from '../solver/detours/gates/cells/fan.ts';
import { runFrom } from '../solver/detours/gates/cells/run.ts';
import { FreeSpace } from '../zones/free-space.ts';
import { driveSegments } from './drive.ts';
import { costOfDrive, VEHICLES } from './planted.ts';
import { cellRound } from './planted-cells.ts';
import { driveBetween, plantedInWalls } from './planted-walls.ts';
import { pick } from './random-scene.ts';

const PARTS_PER_DRIVE = 20;
const OPEN_GROUND = new FreeSpace({}, 1);

const lengthOf = (drive: Segment[]): number => costOfDrive(drive, {});

const standing = (gear: number): Segment => ({
  steer: 'straight',
  gear: gear ? 'reverse' : 'forward',
  length: 0,
});

/** A fan that holds all these headings, often with nothing to spare, if there is one. */
function fanRound(random: () => number, headings: number[]): Fan | undefined {
  const [min, max] = [Math.min(...headings), Math.max(...headings)];
  const spare = (): number => (Math.PI - (max - min)) * pick(random, [0, 1, random()]);
  if (max - min > Math.PI) return undefined;
  const fan = fanAhead({ heading: min - spare() });
  // Two half turns that only touch leave no one fan.
  return max - min < 1e-6 ? fan : fanAhead({ heading: max + spare() - Math.PI }, fan);
}

function* partsOf(vehicle: Vehicle, drives: number) {
  for (let seed = 0; seed < drives; seed++) {
    const random = seededRandom(seed + 0.5e6);
    const { scene, paths } = plantedInWalls(seed, vehicle);
    const space = new FreeSpace(scene, 1);
    const whole = paths.flatMap(({ segments }) => segments);
    const poseAt = (place: number) => driveSegments(paths[0].start, driveBetween(whole, 0, place), 1);
    const anyPlace = (): number =>
      random() < 0.4
        ? lengthOf(whole.slice(0, Math.floor(random() * (whole.length + 1))))
        : lengthOf(whole) * random();
    for (let part = 0; part < PARTS_PER_DRIVE; part++) {
      const [first, last] = [anyPlace(), anyPlace()].sort((a, b) => a - b);
      const drive = driveBetween(whole, first, last);
      const size = pick(random, [0, 0.001, 0.03, 0.2, 1]);
      const sources = [0, lengthOf(whole)].map(poseAt);
      const [from, to] = [first, last].map((place, end) => {
        const own = drive.at(-end)?.gear === 'reverse' ? 1 : 0;
        const gear = vehicle.cuspCost ? pick(random, [own, own, own, 1 - own]) : 0;
        return cellRound(random, poseAt(place), gear, size, sources);
      });
      const headings = [...drive.keys(), drive.length].map(
        (count) => driveSegments(poseAt(first), drive.slice(0, count), 1).theta,
      );
      yield { seed, space, drive, from, to, fan: random() < 0.7 ? fanRound(random, headings) : undefined };
    }
  }
}

/** The distances along a drive at which it changes gear, if it had this gear before. */
const cuspsOf = (drive: Segment[], gear: number): number[] =>
  drive.flatMap((segment, index) =>
    segment.gear === (drive[index - 1] ?? standing(gear)).gear ? [] : [lengthOf(drive.slice(0, index))],
  );

export function roomSuite(drives: number): void {
  describe.each(Object.entries(VEHICLES))('between walls, with %s', (_, vehicle) => {
    it('no entry is above a path between its cells', () => {
      const car = carOf(vehicle, 1);
      const open = new CellBound(car, OPEN_GROUND);
      let raised = 0;
      for (const { seed, space, drive, from, to, fan } of partsOf(vehicle, drives)) {
        const cost = costOfDrive([standing(from.gear), ...drive, standing(to.gear)], vehicle);
        const least = new CellBound(car, space).between(from, to, fan);
        if (!(least <= cost + 1e-9)) expect.fail(`seed ${seed}: ${least} is above ${cost}`);
        if (least > open.between({ ...from, runs: undefined }, { ...to, runs: undefined }) + 1e-6) raised++;
      }
      // Only a price on cusps can be charged to a path that exists.
      if (vehicle.cuspCost) expect(raised).toBeGreaterThan(drives);
      else expect(raised).toBe(0);
    });
  });

  it('no run is longer than its bound, and none of its cusps comes later', () => {
    let [tight, counted] = [0, 0];
    for (const { seed, space, drive, from } of partsOf({ cuspCost: 1 }, 3 * drives)) {
      const { length, cusps, within } = runFrom(space, from, from.gear ? -1 : 1, true);
      const places = cuspsOf(drive, from.gear);
      const runs = (count: number): number => places[count - 1] ?? lengthOf(drive);
      if (runs(1) > length || (cusps > 0 && runs(cusps) > within)) expect.fail(`seed ${seed}`);
      if (runs(1) > 0.99 * length) tight++;
      if (cusps > 1 && runs(cusps) > 0.99 * within) counted++;
    }
    expect(tight).toBeGreaterThan(drives);
    expect(counted).toBeGreaterThan(drives / 10);
  });
}
