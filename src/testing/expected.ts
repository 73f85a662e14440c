import assert from 'node:assert/strict';
import type { ValidScene } from '../scene/scene.ts';
import { referenceRows, referenceScene } from './reference.ts';
import { solveChecked, type Truth } from './solve-checked.ts';

/** One row of expected.csv. */
interface Expected extends Truth {
  title: string;
  scene: ValidScene;
  costAtK: Record<number, number>;
  isSlow: boolean;
}

export function expectedRows(): Expected[] {
  return referenceRows('expected').map((row) => {
    const order = row.order === 'best' ? 'best' : 'given';
    const scene = referenceScene(row.scene, { order, closed: row.closed === 'true' });
    return {
      title: `${row.scene}, ${order} order, ${scene.closed ? 'closed' : 'open'}`,
      scene,
      costAtK: { 4: Number(row.lowerBoundK4), 8: Number(row.lowerBoundK8), 16: Number(row.lowerBoundK16) },
      atLeast: Number(row.optimumAtLeast),
      atMost: Number(row.optimumAtMost),
      isSlow: scene.waypoints.length > (order === 'best' ? 20 : 200),
    };
  });
}

/** The rows of priced-expected.csv, whose figures are costs. */
export function pricedRows(): Expected[] {
  return referenceRows('priced-expected').map((row, index) => {
    const order = row.order === 'best' ? 'best' : 'given';
    const vehicle = {
      reverseFactor: Number(row.reverseFactor),
      cuspCost: Number(row.cuspCost),
      forwardOnly: row.forwardOnly === 'true',
    };
    const scene = referenceScene(row.scene, { order, closed: row.closed === 'true', ...vehicle });
    const prices = vehicle.forwardOnly ? 'forward only' : `w = ${row.reverseFactor}, c = ${row.cuspCost}`;
    return {
      title: `${row.scene}, ${order} order, ${scene.closed ? 'closed' : 'open'}, ${prices}`,
      scene,
      costAtK: {},
      atLeast: Number(row.optimumAtLeast),
      atMost: Number(row.optimumAtMost),
      // A sample of the small scenes is quick enough.
      isSlow: scene.waypoints.length > (order === 'best' ? 7 : 20) || index % 5 > 0,
    };
  });
}

/** Solves at each k and to the default gap. Every streamed result must agree with the row. */
export async function testRow({ scene, costAtK, atLeast, atMost }: Expected): Promise<void> {
  const limits = { atLeast, atMost, timeLimitSeconds: 600 };
  for (const [k, cost] of Object.entries(costAtK)) {
    const { status, lowerBound } = await solveChecked({ ...scene, solver: { k: Number(k) } }, limits);
    assert.equal(status, 'solved');
    assert(Math.abs(lowerBound / cost - 1) <= 1e-7, `Cost_lb at k = ${k} is ${cost}, not ${lowerBound}`);
  }
  assert.equal((await solveChecked({ ...scene, solver: { gap: 1e-4 } }, limits)).status, 'solved');
}
