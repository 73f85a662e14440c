import { afterEach, describe, expect, test, vi } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { costAtK, gridLength } from '../../testing/brute-force.ts';
import { heldKarp, orderScene, runToEnd, searchAlone } from '../../testing/lp-alone.ts';
import { scattered } from '../../testing/random-scene.ts';
import { solveChecked } from '../../testing/solve-checked.ts';
import { TIED_GRID } from '../../testing/tied-grid.ts';
import { equalSectors } from '../model/stop.ts';
import { PairTables } from './graph/pair-tables.ts';
import { NodeCuts } from './lp/formulation/node-cuts.ts';
import { loadHighs } from './lp/highs.ts';
import { FirstOrder } from './lp/methods/pdhg.ts';
import { proveOrder } from './prove-order.ts';

vi.mock('./lp/highs.ts', { spy: true });

afterEach(() => vi.resetAllMocks().restoreAllMocks());

const seeds = (count, first = 0) => Array.from({ length: count }, (_, seed) => first + seed);

/** Proves a scene, and checks at every pause that the bound is not above `atMost`, in turning radii. */
async function prove(search, atMost) {
  const ending = await runToEnd(proveOrder(search), () => {
    if (!(search.standing.bound <= atMost + 1e-9 * (atMost + 1)))
      expect.fail(`${search.standing.bound} is above ${atMost}`);
  });
  return { ...ending, bound: search.standing.bound };
}

async function expectCostAtK(scene, k) {
  const search = searchAlone({ ...scene, solver: { k } });
  const cost = heldKarp(search.graph, k);
  const { status, bound } = await prove(search, cost);
  expect(status).toBe('solved');
  expect(bound).toBeCloseTo(cost, 7);
}

/** Makes the first-order method useless, so that HiGHS has to take over. */
function spoilFirstOrder() {
  vi.spyOn(FirstOrder.prototype, 'solve').mockImplementation(function* () {});
}

test.each(seeds(8))('the recursion that these tests trust agrees with all permutations (seed %i)', (seed) => {
  const scene = { ...orderScene(seed, 3, 5), solver: { k: 2 } };
  expect(heldKarp(searchAlone(scene).graph, 2)).toBeCloseTo(costAtK(scene, 2) / scene.turningRadius, 7);
});

test.each(seeds(24))('the LP alone finds Cost_lb at k (seed %i)', async (seed) => {
  await expectCostAtK(orderScene(seed, 3, 7), [1, 2, 3, 6, 8][seed % 5]);
});

test.each(seeds(8, 100))('so it does on HiGHS (seed %i)', async (seed) => {
  spoilFirstOrder();
  await expectCostAtK(orderScene(seed, 4, 7), [2, 3, 6][seed % 3]);
});

test.each(seeds(6, 204))('to a gap, its bound is never above a route on a grid (seed %i)', async (seed) => {
  const scene = { ...orderScene(seed, 3, 5), solver: { gap: 0.01 } };
  const { status } = await prove(searchAlone(scene), gridLength(scene, 8) / scene.turningRadius);
  expect(status).toBe('solved');
});

describe.each([false, true])('far from the rest, on a closed route: %s', (closed) => {
  const field = (seed, count, x) =>
    scattered(seededRandom(seed), count, { fovDeg: 90 }, 30).map((waypoint) => ({
      ...waypoint,
      x: waypoint.x + x,
    }));
  const sites = [
    ['one waypoint', [...field(1, 11, 0), { x: 1e5, y: 0 }]],
    ['a cluster', [...field(2, 6, 0), ...field(3, 6, 3000)]],
    [
      'two clusters and a waypoint',
      [...field(4, 4, 0), ...field(5, 4, 500), { x: 0, y: 4000 }, ...field(6, 3, -900)],
    ],
  ];

  test.each(sites)('%s does not stall the proof', async (_, waypoints) => {
    await expectCostAtK({ turningRadius: 2, order: 'best', closed, waypoints }, 2);
  });

  test.each(sites)('%s does not stall it on HiGHS', async (_, waypoints) => {
    spoilFirstOrder();
    await expectCostAtK({ turningRadius: 2, order: 'best', closed, waypoints }, 2);
  });
});

describe('when HiGHS is needed', () => {
  const waypoints = scattered(seededRandom(7), 9, { fovDeg: 90 });
  const scene = { turningRadius: 0.2, order: 'best', closed: true, solver: { k: 2 }, waypoints };
  const cost = heldKarp(searchAlone(scene).graph, 2);

  /** Hands the runs that `isFaulty` picks, by their count, to `fault`. */
  async function proveWithFaults(isFaulty, fault) {
    spoilFirstOrder();
    const highs = await loadHighs();
    let count = 0;
    const createModel = () => {
      const model = highs.createModel();
      const run = model.run.bind(model);
      model.run = () => (isFaulty(++count) ? fault(highs) : run());
      return model;
    };
    vi.mocked(loadHighs).mockResolvedValue({
      constants: highs.constants,
      errors: highs.errors,
      createModel,
    });
    return prove(searchAlone(scene), cost);
  }
  const unknown = () => ({ modelStatus: 15 });
  const solveError = (highs) => {
    throw new highs.errors.HighsError('out of memory', 'run');
  };
  const crash = () => {
    throw new WebAssembly.RuntimeError('memory access out of bounds');
  };

  test('by tours that tie, it is loaded and proves them', async () => {
    expect((await solveChecked(TIED_GRID, { atLeast: 360 })).status).toBe('solved');
    expect(loadHighs).toHaveBeenCalledOnce();
  });

  test('and does not load, the search stalls with a notice, and the next one succeeds', async () => {
    spoilFirstOrder();
    vi.mocked(loadHighs).mockRejectedValueOnce(new Error('no network'));
    const { status, notice } = await prove(searchAlone(scene), cost);
    expect([status, notice]).toEqual([
      'stalled',
      { code: 'lp-failed', message: expect.stringContaining('no network') },
    ]);
    expect((await prove(searchAlone(scene), cost)).status).toBe('solved');
  });

  test.each([unknown, solveError, crash])(
    'and fails part way (%o), the bound reached stands',
    async (fault) => {
      const { status, notice, bound } = await proveWithFaults((count) => count > 3, fault);
      expect([status, notice.code]).toEqual(['stalled', 'lp-failed']);
      expect(bound).toBeGreaterThan(0.5 * cost);
    },
  );

  test.each([unknown, solveError])('and fails once (%o), a fresh start cures it', async (fault) => {
    expect((await proveWithFaults((count) => count === 2, fault)).status).toBe('solved');
  });

  test('a round that can add nothing ends the search, and is not repeated', async () => {
    spoilFirstOrder();
    vi.spyOn(NodeCuts.prototype, 'add').mockImplementation(() => {});
    const { status, notice } = await prove(searchAlone(scene), cost);
    expect([status, notice.message]).toEqual([
      'stalled',
      expect.stringContaining('left the programme as it was'),
    ]);
  });
});

test('detour bounds raise the bound, and any judge can score the orders', async () => {
  const scene = {
    turningRadius: 0.1,
    order: 'best',
    closed: true,
    solver: { k: 2 },
    waypoints: scattered(seededRandom(2), 7, { fovDeg: 90 }),
  };
  const search = searchAlone(scene, { atLeast: (a, b) => (Math.abs(a - b) === 1 ? 100 : 200) });
  const sectors = search.graph.stops.map((stop) => equalSectors(stop, 2));
  const tables = PairTables.ofSectors(search.graph, sectors);
  let least = 1e4;
  function* settle({ order }) {
    least = Math.min(least, (yield* tables.cheapestOptions(order)).cost);
  }
  const judge = {
    get cutoff() {
      return least - 1e-6;
    },
    get settledBound() {
      return least;
    },
    settle,
    suggest: settle,
    ending: () => ({ status: 'solved' }),
  };
  search.standing.plan.relaxation.cost = 1e4;
  expect((await prove({ ...search, judge }, 800)).bound).toBeCloseTo(800, 5);
});
