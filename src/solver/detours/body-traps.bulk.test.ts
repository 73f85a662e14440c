import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { toPoseDeg } from '../../result/route-pieces.ts';
import { bodyRows } from '../../testing/body-scenes.ts';
import { box } from '../../testing/random-zones.ts';
import { collision } from '../../testing/reference/body/check.mjs';
import { checkRouting, firstRouting, improveBy } from '../../testing/route-among-zones.ts';
import { searchBySteps } from '../../testing/search-by-steps.ts';
import { solveBriefly } from '../../testing/solve-among-zones.ts';
import { canFold } from '../best-order/graph/folding.ts';
import { TourGraph } from '../best-order/graph/tour-graph.ts';
import { finish } from '../model/steps.ts';
import { solve } from '../solve.ts';
import { CourseBound } from './gates/course-bound.ts';
import { Legs } from './gates/legs.ts';
import { raisingBy } from './order/detour-bounds.ts';
import { MasterProblem } from './order/master-problem.ts';
import { shakenRoadmap } from './route/improve/rival-roadmaps.ts';
import { bestOf } from './route/improve/rivals.ts';
import { segmentOf } from './route/links/pieces.ts';
import { cheapestLegs } from './route/roadmap/cheapest-legs.ts';
import { Roadmap } from './route/roadmap/roadmap.ts';

const car = { turningRadius: 4, body: { front: 3.6, rear: 0.9, width: 1.8 } };
/** Too narrow to turn in. Near its far end, the car only fits with its tail to the wall. */
const lane = { ...car, clearance: 0.1, boundary: box(0, -1.2, 40, 2.4) };
const along = (...places) => places.map((x) => ({ x, y: 0 }));
const isWestward = (headingDeg) => Math.abs(headingDeg - 180) < 10;

describe('a body in a lane', () => {
  it.each([{}, { reverseFactor: 2 }])(
    'backs all the way if its last heading says so, with %j',
    async (prices) => {
      const scene = { ...lane, ...prices, waypoints: along(5, 9, 13, 17, 21, 25, 29, 33, 38.5) };
      const routing = firstRouting(scene);
      const cost = 33.5 * (prices.reverseFactor ?? 1);
      expect(checkRouting(scene, improveBy(routing, 30_000))).toBeCloseTo(cost, 2);
    },
  );

  it('does not take a known leg with its nose the other way', () => {
    const scene = { ...lane, waypoints: along(30, 38.5) };
    const legs = firstRouting(scene).detours.knownLegs(1, 0);
    expect(legs).toHaveLength(1);
    const start = toPoseDeg({ x: 38.5, y: 0, theta: legs[0].start.theta });
    const segments = legs[0].pieces.map((piece) => segmentOf(piece, 4));
    expect(collision(scene, [{ start, segments }])).toBeUndefined();
  });

  it('offers no rival the flipped legs, though they would drive forward', () => {
    const scene = { ...lane, reverseFactor: 2, waypoints: along(17, 20, 23, 26, 29, 32, 35, 38.5) };
    const { detours } = firstRouting(scene);
    const { planner, stops } = detours;
    const legs = stops.slice(1).map((_, leg) => detours.knownLegs(leg, leg + 1)[0]);
    const subproblem = { stops, gearBefore: 0, gearAfter: 0, home: -1 };
    const neighbourhood = { planner, subproblem, legs, random: seededRandom(1) };
    const intoLast = Array.from({ length: 4 }, () => shakenRoadmap(neighbourhood).stops[6])
      .flat()
      .flatMap(({ known }) => known.filter(({ to }) => to.leg === 7));
    expect(intoLast.length).toBeGreaterThan(0);
    expect(intoLast.every(({ to }) => to.cos < 0)).toBe(true);
    expect((finish(bestOf(neighbourhood, legs)) ?? legs).every(({ end }) => Math.cos(end.theta) < 0)).toBe(
      true,
    );
  });

  it.each([1, 2, 3])('takes a free heading at %i waypoints in one place', async (count) => {
    for (const x of [1.5, 38.5]) {
      const { headingsDeg } = await solveBriefly({ ...lane, waypoints: along(...Array(count).fill(x)) }, 20);
      expect(headingsDeg.map(isWestward)).toEqual(Array(count).fill(x > 20));
    }
  });

  it('neither joins nor flips to a blocked heading by a leg without length', () => {
    const { planner, stops } = firstRouting({ ...lane, waypoints: along(38.5, 38.5) }).detours;
    const roadmap = new Roadmap({ stops, gearBefore: 0, gearAfter: 0, home: -1 });
    for (const stop of [0, 1]) roadmap.atStop(stop, 0);
    expect(finish(cheapestLegs(planner, roadmap))).toBeUndefined();
    const pose = { x: 0, y: 0, theta: Math.PI };
    expect(planner.flippedIfClear({ start: pose, end: pose, pieces: [] })).toEqual([]);
  });

  it.each([{}, { closed: true }])(
    'is bounded in the best order from whichever side is free, with %j',
    async (ends) => {
      for (const places of [
        [38.5, 10, 20, 30],
        [1.5, 30, 20, 10],
      ]) {
        const scene = { ...lane, ...ends, order: 'best', waypoints: along(...places) };
        const { bound, result } = await searchBySteps(scene, 500, 150);
        expect(bound).toBeLessThanOrEqual((ends.closed ? 57 : 28.5) + 1e-9);
        expect(result).toBeDefined();
      }
    },
  );
});

it.each([1, -1])('bounds by every free heading, also in the search over orders, facing %i', (sense) => {
  // At the lane's end the car only fits with its tail to the wall, so one half of the headings is blocked there.
  const waypoints = [38.5, 30, 20, 10].map((y) => ({ x: 0, y: sense * y }));
  const { detours, free, router } = firstRouting({ ...lane, boundary: box(-1.2, -40, 2.4, 80), waypoints });
  const legs = new Legs(detours, free.course.car);
  expect(finish(CourseBound.of(free.course, legs, router.route.paths)).cost).toBeCloseTo(
    28.5 / lane.turningRadius,
    6,
  );
  const raise = raisingBy(legs, 1);
  const graph = new TourGraph(free.course, false, { atLeast: () => 0, raise });
  const plan = { ...free, route: { ...free.route, cost: 99 } };
  const master = new MasterProblem({ graph, k: 8, plan, bound: 0, target: 99, knownBound: () => undefined });
  expect(canFold(graph, { k: 8 })).toBe(false);
  finish(master.advance(200));
  master.dispose();
  expect(master.candidates[0].bound).toBeCloseTo(28.5 / lane.turningRadius, 6);
});

describe.each([0, 0.25])('a bay that fits exactly, with a clearance of %d', (clearance) => {
  const bay = (width) => ({
    ...car,
    clearance,
    obstacles: [box(0, width / 2, 6, 3), box(0, -3 - width / 2, 6, 3)].map((polygon) => ({ polygon })),
  });

  it.each([{ headingDeg: 0 }, { headingDeg: 0, fovDeg: 40 }, {}])(
    'is driven into, with %j',
    async (wedge) => {
      const waypoints = [
        { x: -14, y: 3, headingDeg: 0 },
        { x: 2, y: 0, ...wedge },
      ];
      const { result } = await searchBySteps({ ...bay(1.8 + 2 * clearance), waypoints }, 200, 5);
      expect(result?.length).toBeGreaterThan(16);
    },
  );

  it('is refused if it is a hair narrower', async () => {
    const scene = { ...bay(1.7999 + 2 * clearance), waypoints: along(-14, 2) };
    await expect(solve(scene)).rejects.toMatchObject({ proved: true, waypoints: [1] });
  });
});

describe('no route', () => {
  it('names each waypoint, and the zones that the body meets', async () => {
    const obstacles = [
      { name: 'van', polygon: box(13, -1, 2, 2) },
      { name: 'post', circle: { x: 22, y: 0, radius: 0.1 } },
    ];
    const waypoints = [
      { x: 0, y: 0 },
      { x: 10, y: 0, headingDeg: 0 },
      { x: 20, y: 0, headingDeg: 0, fovDeg: 30 },
    ];
    await expect(solve({ ...car, obstacles, waypoints })).rejects.toMatchObject({
      proved: true,
      tooNear: [1, 2],
      message:
        'There is no route: waypoint 2 is where the body meets zone 1 ("van") at its heading; waypoint 3 is where the body meets zone 2 ("post") at every allowed heading.',
    });
  });

  const throughDoor = (width) => ({
    turningRadius: 1.4,
    body: { front: 2.4, rear: 0, width: 1.2 },
    boundary: box(0, -8, 20, 16),
    obstacles: [box(10, width / 2, 0.2, 9), box(10, -9 - width / 2, 0.2, 9)].map((polygon) => ({ polygon })),
    waypoints: [
      { x: 0.5, y: 5 },
      { x: 16, y: -5 },
    ],
  });

  it("is proved by a door that a forklift's axle would pass, and only if the body cannot", async () => {
    await expect(searchBySteps(throughDoor(1.19), 20, 0)).rejects.toMatchObject({
      proved: true,
      waypoints: [0, 1],
    });
    expect((await searchBySteps(throughDoor(1.21), 200, 0)).result).toBeDefined();
  });

  it('is only not found where the body could slide, but the car cannot reverse', async () => {
    const waypoints = [20, 10].map((x) => ({ x, y: 0, headingDeg: 0 }));
    const scene = { ...lane, boundary: box(8, -1.01, 16, 2.02), forwardOnly: true, waypoints };
    await expect(solve(scene)).rejects.toMatchObject({
      proved: false,
      message: expect.stringMatching(/cannot reverse/),
    });
  });
});

it('turns round in a lane that is a hand wider than its diagonal', async () => {
  const width = Math.hypot(4.5, 1.8) + 0.1;
  const waypoints = [
    { x: 5, y: 0, headingDeg: 0 },
    { x: 20, y: 0, headingDeg: 180 },
  ];
  const { result } = await searchBySteps(
    { ...car, boundary: box(0, -width / 2, 30, width), waypoints },
    400,
    0,
  );
  expect(result?.cusps.length).toBeLessThan(100);
});

it('refuses a body of over 100 radii among zones, and names the least radius', async () => {
  const scene = { ...lane, unit: 'm', turningRadius: 0.03, waypoints: along(5, 20) };
  await expect(solve(scene)).rejects.toThrow(/100 turning radii.* 0\.0372 m or more/);
  expect((await solveBriefly({ ...scene, turningRadius: 0.0372 }, 20)).length).toBeLessThan(15.01);
  expect((await solve({ ...scene, boundary: undefined })).status).toBe('solved');
});

it('says when a many-point manoeuvre keeps the gap wide', async () => {
  const codesOf = async (name) => {
    const { scene } = bodyRows().find((row) => row.name === name);
    return (await solveBriefly(scene, 2)).notices.map(({ code }) => code);
  };
  expect([await codesOf('parallel-tight'), await codesOf('bay-reverse')]).toEqual([['many-point'], []]);
});
