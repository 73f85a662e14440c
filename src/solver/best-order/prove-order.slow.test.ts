import { expect, test } from 'vitest';
import { farBarn, twoFields } from '../../testing/clustered-scenes.ts';
import { heldKarp, orderScene, runToEnd, searchAlone } from '../../testing/lp-alone.ts';
import { solveChecked } from '../../testing/solve-checked.ts';
import { proveOrder } from './prove-order.ts';

const MINUTES = 60_000;

test.each(Array.from({ length: 300 }, (_, seed) => 1000 + seed))(
  'the LP alone finds Cost_lb at k (seed %i)',
  async (seed) => {
    const k = [1, 2, 4, 5, 8, 12][seed % 6];
    const search = searchAlone({ ...orderScene(seed, 3, 7), solver: { k } });
    const { status } = await runToEnd(proveOrder(search));
    expect(status).toBe('solved');
    // The bound only rises, so the last covers all before it.
    const cost = heldKarp(search.graph, k);
    expect(Math.abs(search.standing.bound - cost)).toBeLessThan(1e-9 * (cost + 1));
  },
  2 * MINUTES,
);

test.each(
  [farBarn(40), twoFields(30)].flatMap((scene) => [false, true].map((closed) => ({ ...scene, closed }))),
)(
  'a site in far clusters is proved (%#)',
  async (scene) => {
    const { status } = await solveChecked({ ...scene, solver: { gap: 5e-4 } }, { timeLimitSeconds: 120 });
    expect(status).toBe('solved');
  },
  3 * MINUTES,
);
