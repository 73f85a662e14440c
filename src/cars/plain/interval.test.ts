import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { addSectors, noSectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { driveSegments } from '../../testing/drive.ts';
import { referenceRows } from '../../testing/reference.ts';
import { sectorTable } from '../seam/tables.ts';
import { pathLength, shortestIntervalPath } from '../single-paths.ts';
import { PLAIN_CAR } from './plain-car.ts';

const TURN = 2 * Math.PI;

test.each(referenceRows('intervals').map((row, index) => [index + 2, row.winner, row]))(
  'intervals.csv line %i (%s)',
  (_line, _winner, row) => {
    const from = { x: +row.x1, y: +row.y1, min: +row.min1, max: +row.max1 };
    const to = { x: +row.x2, y: +row.y2, min: +row.min2, max: +row.max2 };
    const radius = +row.radius;
    const tolerance = 1e-9 * (radius + +row.length);
    const path = shortestIntervalPath(from, to, radius);
    expect(Math.abs(path.length - +row.length)).toBeLessThanOrEqual(tolerance);

    const end = driveSegments(path.start, path.segments, radius);
    expect(Math.hypot(end.x - to.x, end.y - to.y)).toBeLessThan(tolerance);
    for (const [{ theta }, wedge] of [
      [path.start, from],
      [path.end, to],
    ]) {
      expect(theta).toBeGreaterThanOrEqual(wedge.min);
      expect(theta).toBeLessThanOrEqual(wedge.max);
    }

    const whole = ({ min, max }) => addSectors(noSectors(), min, max, 1);
    const [cell] = sectorTable(
      PLAIN_CAR,
      { x: (to.x - from.x) / radius, y: (to.y - from.y) / radius },
      whole(from),
      whole(to),
    );
    expect(Math.abs(cell * radius - +row.length)).toBeLessThanOrEqual(tolerance);
  },
);

function randomWedges(random) {
  const pick = (options) => options[Math.floor(random() * options.length)];
  const reach = pick([0, 0.01, 0.5, 2, 8]);
  return [0, reach].map((size) => {
    const min = pick([random() * 14 - 7, 0, -Math.PI / 2]);
    const width = pick([0, 0.05, random() * TURN, Math.PI / 2, TURN]);
    return { x: size * (2 * random() - 1), y: size * pick([0, 2 * random() - 1]), min, max: min + width };
  });
}

test('no heading pair sampled inside two wedges beats the interval solver', () => {
  const random = seededRandom(2);
  for (let trial = 0; trial < 600; trial++) {
    const [from, to] = randomWedges(random);
    const at = (wedge, step) => ({ ...wedge, theta: wedge.min + ((wedge.max - wedge.min) * step) / 24 });
    let sampled = Number.POSITIVE_INFINITY;
    for (let a = 0; a <= 24; a++) {
      for (let b = 0; b <= 24; b++) sampled = Math.min(sampled, pathLength(at(from, a), at(to, b), 1));
    }
    expect(shortestIntervalPath(from, to, 1).length).toBeLessThanOrEqual(sampled + 1e-9);
  }
});

test('each table cell equals its interval problem solved alone, also with a second, overlapping wedge', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 300; trial++) {
    const wedges = randomWedges(random);
    const [from, to] = wedges.map(({ min, max }) => {
      const sectors = addSectors(noSectors(), min, max, 1 + Math.floor(random() * 6));
      return random() < 0.3 ? addSectors(sectors, min + 3 * Math.PI, max + 3 * Math.PI, 3) : sectors;
    });
    const alone = (wedge, sectors, index) => ({
      ...wedge,
      min: sectorMin(sectors, index),
      max: sectorMax(sectors, index),
    });
    sectorTable(PLAIN_CAR, wedges[1], from, to).forEach((cell, index) => {
      const [row, column] = [Math.floor(index / to.starts.length), index % to.starts.length];
      expect(cell).toBeCloseTo(
        shortestIntervalPath(alone(wedges[0], from, row), alone(wedges[1], to, column), 1).length,
        8,
      );
    });
  }
});

test('a wedge with min above max is refused', () => {
  const wedge = { x: 0, y: 0, min: 0, max: 1 };
  expect(() => shortestIntervalPath(wedge, { ...wedge, min: 2 }, 1)).toThrow(/to\.min/);
});
