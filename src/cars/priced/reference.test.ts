import { describe, expect, it } from 'vitest';
import { cellOf, checkDriven, countCost, GEAR_PAIRS, wedgeAt } from '../../testing/legs.ts';
import { referenceRows } from '../../testing/reference.ts';
import { carOf } from '../car-of.ts';
import { pathLength, shortestIntervalPath, shortestPath } from '../single-paths.ts';

function legOf(row) {
  const vehicle = {
    reverseFactor: +row.reverseFactor,
    cuspCost: +row.cuspCost,
    forwardOnly: row.forwardOnly === 'true',
  };
  const radius = +row.radius;
  const car = carOf(vehicle, radius);
  const expectCost = (cost, expected) =>
    expect(Math.abs(cost - expected), Object.values(row).join()).toBeLessThan(1e-9 * (radius + +expected));
  const expectPath = (path, expected, gears) => {
    checkDriven(path);
    expectCost(countCost(path.segments, vehicle, gears), expected);
  };
  const byGears = [row.costFF, row.costFR, row.costRF, row.costRR].slice(0, car.gears ** 2);
  return { vehicle, radius, car, byGears, expectCost, expectPath };
}

function checkPoses(row) {
  const { vehicle, radius, car, byGears, expectCost, expectPath } = legOf(row);
  const from = { x: +row.x1, y: +row.y1, theta: +row.theta1 };
  const to = { x: +row.x2, y: +row.y2, theta: +row.theta2 };
  const path = shortestPath(from, to, radius, vehicle);
  expectPath(path, row.cost);
  expectCost(path.cost ?? path.length, row.cost);
  expectCost(pathLength(from, to, radius, vehicle), path.length);
  const cell = cellOf(car, wedgeAt(from), wedgeAt(to), radius);
  byGears.forEach((cost, pair) => {
    expectCost(cell[pair], cost);
    for (const tied of car.cheapestPaths(from, to, radius, GEAR_PAIRS[pair]))
      expectPath(tied, cost, GEAR_PAIRS[pair]);
  });
}

function checkWedges(row) {
  const { vehicle, radius, car, byGears, expectCost, expectPath } = legOf(row);
  const from = { x: +row.x1, y: +row.y1, min: +row.min1, max: +row.max1 };
  const to = { x: +row.x2, y: +row.y2, min: +row.min2, max: +row.max2 };
  const path = shortestIntervalPath(from, to, radius, vehicle);
  expectPath(path, row.cost);
  expectCost(path.cost ?? path.length, row.cost);
  const cell = cellOf(car, from, to, radius);
  byGears.forEach((cost, pair) => {
    expectCost(cell[pair], cost);
    const geared = car.intervalPath(from, to, radius, GEAR_PAIRS[pair]);
    expectPath(geared, cost, GEAR_PAIRS[pair]);
    expect(geared.start.theta >= from.min && geared.start.theta <= from.max).toBe(true);
    expect(geared.end.theta >= to.min && geared.end.theta <= to.max).toBe(true);
  });
}

const POSES = referenceRows('priced-poses');
const WEDGES = referenceRows('priced-intervals');
const oneOfEachKind = (rows) => new Map(rows.map((row) => [row.kind, row])).values();

describe('the reference legs of priced and forward-only cars match, as tables and as driven paths', () => {
  // A missing word fails here at once, which keeps its mutant quick.
  it('one of each kind', () => {
    for (const row of oneOfEachKind(POSES)) checkPoses(row);
    for (const row of oneOfEachKind(WEDGES)) checkWedges(row);
  });

  it('between poses', () => {
    expect(POSES).toHaveLength(718);
    for (const row of POSES) checkPoses(row);
  });

  it('between wedges', () => {
    expect(WEDGES).toHaveLength(514);
    for (const row of WEDGES) checkWedges(row);
  });
});
