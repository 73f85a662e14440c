import { describe, expect, it } from 'vitest';
import { carOf } from '../../../../cars/car-of.ts';
import { seededRandom } from '../../../../common/random.ts';
import { driveSegments } from '../../../../testing/drive.ts';
import { costOfDrive, randomDrive, VEHICLES } from '../../../../testing/planted.ts';
import { cellRound } from '../../../../testing/planted-cells.ts';
import { pick } from '../../../../testing/random-scene.ts';
import { FreeSpace } from '../../../../zones/free-space.ts';
import { CellBound } from './cell-bound.ts';

describe.each(Object.entries(VEHICLES))('the bound between two cells, with %s', (_, vehicle) => {
  const car = carOf(vehicle, 1);
  const bound = new CellBound(car, new FreeSpace({}, 1));

  function plant(seed, size) {
    const random = seededRandom(seed);
    const scale = pick(random, [1, 1, 0.1]);
    const drive = randomDrive(random, 1 + Math.floor(3 * random()), vehicle).map((segment) => ({
      ...segment,
      length: scale * segment.length,
    }));
    const start = { x: pick(random, [0, 3, 1e5]), y: random(), theta: 7 * random() };
    const end = driveSegments(start, drive, 1);
    const sources = [0, 1].map(() => ({ x: start.x + 20 * random() - 10, y: 20 * random() - 10 }));
    const gears = [0, 1].map(() => (car.gears === 2 && random() < 0.5 ? 1 : 0));
    const [before, after] = gears.map((gear) => ({ gear: gear ? 'reverse' : 'forward', length: 0 }));
    const from = cellRound(random, start, gears[0], size, sources);
    const to = cellRound(random, end, gears[1], size, sources);
    return {
      least: bound.between(from, to),
      cost: costOfDrive([before, ...drive, after], vehicle),
      start,
      end,
      gears,
    };
  }

  it.each([0, 0.01, 0.3, 3])('is never above a path between them, at a size of %d', (size) => {
    const tooHigh = Array.from({ length: 1200 }, (_, seed) => ({ seed, ...plant(seed, size) })).filter(
      ({ least, cost }) => !(least <= cost + 1e-9),
    );
    expect(tooHigh.slice(0, 3)).toEqual([]);
  });

  it('comes up to the cost of a single arc or straight as the cells shrink', () => {
    for (const steer of ['left', 'straight']) {
      const start = { x: 1, y: 2, theta: 3 };
      const end = driveSegments(start, [{ steer, gear: 'forward', length: 1.3 }], 1);
      const [from, to] = [start, end].map((pose) => cellRound(seededRandom(5), pose, 0, 1e-4, [start, end]));
      expect(bound.between(from, to)).toBeCloseTo(1.3, 3);
    }
  });
});
