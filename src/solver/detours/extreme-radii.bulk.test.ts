import { expect, it } from 'vitest';
import { radiiSuite } from '../../testing/radii-suite.ts';
import { box } from '../../testing/random-zones.ts';
import { solveBriefly } from '../../testing/solve-among-zones.ts';
import { solve } from '../solve.ts';

const among = (turningRadius, boxes, points) => ({
  turningRadius,
  solver: { gap: 1e-3 },
  obstacles: boxes.map((sides) => ({ polygon: box(...sides) })),
  waypoints: points.map(([x, y]) => ({ x, y })),
});

const along = (points) =>
  points
    .slice(1)
    .reduce((sum, [x, y], index) => sum + Math.hypot(x - points[index][0], y - points[index][1]), 0);

// Each is the taut string from the first waypoint to the last, round the corners listed between them.
it.each([
  [
    'a gate far out',
    1e-6,
    [
      [340, 90, 110, 60],
      [360, 210, 20, 250],
    ],
    [
      [220, 290],
      [360, 210],
      [380, 210],
      [540, 290],
    ],
  ],
  [
    'crossing walls',
    1e-3,
    [
      [3000, -4600, 400, 5200],
      [2000, -1300, 6000, 1000],
    ],
    [
      [0, 0],
      [3000, 600],
      [3400, 600],
      [8000, -300],
      [8000, -1300],
      [7300, -2200],
    ],
  ],
  [
    'a thick wall',
    1e-11,
    [[24, 11, 3, 29]],
    [
      [1, 34],
      [24, 11],
      [27, 11],
      [36, 18],
    ],
  ],
  [
    'a wall far longer than the leg',
    1e-6,
    [[5, -1e5, 1, 3e5]],
    [
      [0, 0],
      [5, -1e5],
      [6, -1e5],
      [10, 0],
    ],
  ],
])('a tiny radius goes round %s, and proves no more than that', async (_, radius, boxes, string) => {
  const shortest = along(string);
  const scene = among(radius, boxes, [string[0], string.at(-1)]);
  const result = await solveBriefly(scene, 20_000, { atLeast: shortest, atMost: shortest * (1 + 1e-6) });
  expect(result.status).toBe('solved');
});

it('a huge radius passes a door that is narrow beside it', async () => {
  const doorposts = [box(4, 0.05, 2, 3), box(4, -3.05, 2, 3)].map((polygon) => ({ polygon }));
  const waypoints = [0, 10].map((x) => ({ x, y: 0, headingDeg: 0 }));
  const result = await solveBriefly({ turningRadius: 1e7, obstacles: doorposts, waypoints }, 100, {
    atMost: 10,
  });
  expect(result.length).toBeCloseTo(10, 1);
});

it('a remote zone neither blurs the site nor opens its walls', async () => {
  const scene = among(
    1,
    [[1e14, 0, 10, 10]],
    [
      [0, 0],
      [20, 0],
    ],
  );
  scene.obstacles.push({ polygon: box(15, -5, 10, 10), holes: [box(19, -1, 2, 2)] });
  await expect(solve(scene)).rejects.toThrow(/There is no route: every way/);
});

it('a zone whose edges are lost in rounding is refused with the cure', async () => {
  const scene = among(
    1,
    [[-1e14, 3, 2e14, 1]],
    [
      [0, 0],
      [20, 0],
    ],
  );
  const error = await solve(scene).catch((thrown) => thrown);
  expect(error.proved).toBe(false);
  expect(error.message).toMatch(/zone 1 reaches so far.*Cut it down, or give a clearance of 11/);
});

radiiSuite(0, 6, 60);
