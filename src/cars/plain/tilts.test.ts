import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { addSectors, noSectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { pick } from '../../testing/random-scene.ts';
import { cornerTable, sectorTable } from '../seam/tables.ts';
import { pathLength } from '../single-paths.ts';
import { PLAIN_CAR } from './plain-car.ts';
import { tiltCells } from './tilts.ts';

const STEPS = 14;

function randomSectors(random) {
  const [min, width] = [12 * random() - 6, 3 * random()];
  const sectors = addSectors(
    addSectors(noSectors(), min, min + width, 2),
    min + Math.PI,
    min + Math.PI + width,
    1,
  );
  return { ...sectors, tilts: sectors.starts.map(() => pick(random, [-1, 0, 1])) };
}

/** Headings across a sector, with what leaving at each pays. */
function across(sectors, sector) {
  const [min, max] = [sectorMin(sectors, sector), sectorMax(sectors, sector)];
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const theta = min + ((max - min) * step) / STEPS;
    return { theta, toll: sectors.tilts[sector] * (theta - (min + max) / 2) };
  });
}

test('a tilted cell is the least, over its headings, of the length plus the tolls', () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed);
    const size = pick(random, [0, 0.1, 2, 6]);
    const offset = { x: size * (2 * random() - 1), y: size * (2 * random() - 1) };
    const [from, to] = [randomSectors(random), randomSectors(random)];
    const cells = sectorTable(PLAIN_CAR, offset, from, to);
    tiltCells(offset, from, to, cornerTable(PLAIN_CAR, offset, from, to), cells);
    cells.forEach((cell, index) => {
      const costs = across(from, Math.floor(index / 3)).flatMap((start) =>
        across(to, index % 3).map(
          (end) =>
            pathLength({ x: 0, y: 0, theta: start.theta }, { ...offset, theta: end.theta }, 1) +
            start.toll -
            end.toll,
        ),
      );
      const least = Math.min(...costs);
      expect(cell, `seed ${seed}`).toBeLessThanOrEqual(least + 1e-9);
      expect(cell, `seed ${seed}`).toBeGreaterThan(least - 1.5 / STEPS);
    });
  }
});
