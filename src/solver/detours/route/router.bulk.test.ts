import { describe, expect, it } from 'vitest';
import { obstacleRows, obstacleScene } from '../../../testing/obstacle-scenes.ts';
import { plantedScene, VEHICLES } from '../../../testing/planted.ts';
import { box } from '../../../testing/random-zones.ts';
import { checkRouting, firstRouting, improveBy, soakRouter } from '../../../testing/route-among-zones.ts';
import { courseThrough } from '../../model/course.ts';
import { finish } from '../../model/steps.ts';
import { Router } from './router.ts';

function errorOf(scene) {
  try {
    firstRouting(scene);
  } catch (error) {
    return error;
  }
}

describe('the reference scenes', () => {
  const rows = obstacleRows().filter(
    ({ scene, bestKnown }) => scene.order === 'given' && bestKnown < Infinity,
  );
  it.each(rows)(
    '$name has a clear route at once, and soon a good one',
    ({ scene, bestKnown, provedAtLeast }) => {
      const routing = firstRouting(scene);
      const first = checkRouting(scene, routing);
      expect(first).toBeLessThan(1.15 * bestKnown);
      improveBy(routing, 60_000);
      const better = checkRouting(scene, routing);
      expect(better).toBeGreaterThanOrEqual(provedAtLeast);
      expect(better).toBeLessThan(Math.min(first, (scene.waypoints.length > 4 ? 1.05 : 1.02) * bestKnown));
    },
  );
});

describe.each(Object.entries(VEHICLES))('%s', (_, vehicle) => {
  it('gets clear routes through random scenes', () => {
    expect(soakRouter(vehicle, 30, 41, 5000)).toBeGreaterThan(5);
  });

  it('finds a way where one was planted, with little room', () => {
    let routed = 0;
    for (let seed = 1; seed <= 25; seed++) {
      const { scene } = plantedScene(seed, vehicle);
      const roomy = { ...scene, clearance: scene.clearance - (vehicle.forwardOnly ? 0.02 : 0.001) };
      if (roomy.clearance <= 0) continue;
      checkRouting(roomy, firstRouting(roomy));
      routed++;
    }
    expect(routed).toBeGreaterThanOrEqual(12);
  });
});

it('gives the same routes on every run', () => {
  const [one, other] = [1, 2].map(() => improveBy(firstRouting(obstacleScene('yard')), 20_000).router.route);
  expect(one).toEqual(other);
});

it('turns round in a corridor a fiftieth of a radius wide, and from against its wall', () => {
  for (const y of [0.11, 0.1]) {
    const waypoints = [0, 180].map((headingDeg) => ({ x: 1, y, headingDeg }));
    const scene = { turningRadius: 1, clearance: 0.1, boundary: box(0, 0, 2, 0.22), waypoints };
    expect(checkRouting(scene, firstRouting(scene))).toBeGreaterThanOrEqual(Math.PI - 1e-9);
  }
});

it.each([{}, { forwardOnly: true }])(
  'passes a gate that is exactly as wide as the disk, with %j',
  (vehicle) => {
    for (const turningRadius of [3, 5]) {
      const scene = obstacleScene('narrow-gate', { clearance: 1.3, turningRadius, ...vehicle });
      checkRouting(scene, improveBy(firstRouting(scene), 5000));
    }
  },
);

it('leaves a corner in which it touches both walls', () => {
  const waypoints = [
    { x: 1, y: 1, headingDeg: 0 },
    { x: 9, y: 9 },
    { x: 1, y: 9, headingDeg: 100 },
  ];
  const scene = { turningRadius: 3, clearance: 1, boundary: box(0, 0, 10, 10), waypoints };
  checkRouting(scene, improveBy(firstRouting(scene), 5000));
});

it.each([1e-6, 1e-3, 3])('copes with a radius of %s times the site', (share) => {
  const scene = obstacleScene('narrow-gate', { turningRadius: 60 * share });
  checkRouting(scene, improveBy(firstRouting(scene), 5000));
});

it('has no legs for one waypoint, and empty ones between equal poses', () => {
  const waypoint = { x: 0, y: 0, headingDeg: 30 };
  for (const count of [1, 2, 3]) {
    const waypoints = Array(count).fill(waypoint);
    const scene = { turningRadius: 1, closed: true, cuspCost: 1, boundary: box(-1, -1, 2, 2), waypoints };
    expect(checkRouting(scene, improveBy(firstRouting(scene), 1000))).toBe(0);
  }
});

it('takes a rival round the other side of a zone', () => {
  // The way over the top is shorter for a point, but the car starts and ends facing the way round the bottom.
  const waypoints = [
    { x: -1.2, y: 0, headingDeg: -90 },
    { x: 1.2, y: 0, headingDeg: 90 },
  ];
  const scene = {
    turningRadius: 1,
    forwardOnly: true,
    obstacles: [{ polygon: box(-0.1, -30, 0.2, 59.5) }],
    waypoints,
  };
  const routing = firstRouting(scene);
  expect(checkRouting(scene, routing)).toBeGreaterThan(62);
  const poses = [
    { x: 0, y: 0, theta: -Math.PI / 2 },
    { x: 1.2, y: -30.05, theta: 0 },
    { x: 2.4, y: 0, theta: Math.PI / 2 },
  ];
  finish(routing.router.offerRivals(new Map([[0, poses]])));
  expect(checkRouting(scene, routing)).toBeLessThan(61.7);
});

it('starts another order from the legs that are known', () => {
  const scene = obstacleScene('maze');
  const { detours, router, free } = improveBy(firstRouting(scene), 60_000);
  const waypoints = free.course.stops;
  const backwards = new Router(detours, courseThrough(waypoints, [2, 1, 0], free.course));
  finish(backwards.first(waypoints.map(({ centre }) => centre).reverse()));
  expect(backwards.route.cost).toBeCloseTo(router.route.cost, 3);
});

describe('where there is no route', () => {
  it('proves it, and names the pair, if a wall is in the way', () => {
    for (const vehicle of Object.values(VEHICLES)) {
      expect(errorOf(obstacleScene('walled-off', vehicle))).toMatchObject({
        name: 'NoRouteError',
        message: expect.stringContaining('from waypoint 2 to waypoint 3'),
        proved: true,
        waypoints: [1, 2],
      });
    }
  });

  it('names a waypoint at which a car that cannot reverse faces a wall', () => {
    const waypoints = [
      { x: 5, y: 5 },
      { x: 9.7, y: 5, headingDeg: 0, fovDeg: 20 },
      { x: 2, y: 2 },
    ];
    const scene = { turningRadius: 1, forwardOnly: true, boundary: box(0, 0, 10, 10), waypoints };
    expect(errorOf(scene)).toMatchObject({
      message: expect.stringContaining('through waypoint 2'),
      proved: false,
      waypoints: [1],
    });
  });
});

describe('a car that cannot reverse', () => {
  const forward = { turningRadius: 1, forwardOnly: true };

  it('passes along a wall, though the way without zones would head into it', () => {
    const waypoints = [
      { x: 5, y: 3 },
      { x: 5, y: 9.95 },
      { x: 5.5, y: 3 },
    ];
    const scene = { ...forward, boundary: box(0, 0, 10, 10), waypoints };
    checkRouting(scene, firstRouting(scene));
  });

  it('drives to the far end of a lane to turn round', () => {
    const boundary = [
      [0, 0],
      [20, 0],
      [20, -2],
      [24, -2],
      [24, 3],
      [20, 3],
      [20, 0.8],
      [0, 0.8],
    ];
    const scene = {
      ...forward,
      boundary,
      waypoints: [0, 180].map((headingDeg) => ({ x: 3, y: 0.4, headingDeg })),
    };
    expect(checkRouting(scene, firstRouting(scene))).toBeGreaterThan(34);
  });

  it('ends in a bay that it could not leave', () => {
    const waypoints = [
      { x: 2, y: 5 },
      { x: 9, y: 5, headingDeg: 0 },
      { x: 9.8, y: 5, headingDeg: 0 },
    ];
    const obstacles = [{ polygon: box(7, 0, 3, 4.8) }, { polygon: box(7, 5.2, 3, 4.8) }];
    const scene = { ...forward, boundary: box(0, 0, 10, 10), obstacles, waypoints };
    checkRouting(scene, firstRouting(scene));
  });
});
