import assert from 'node:assert/strict';
import type { Result } from '../../src/result/result.ts';
import type { Scene } from '../../src/scene/scene.ts';

/** Nine points of a grid, out of order. Straight lines do not prove their tour, so it takes HiGHS. */
export const SCENE: Scene = {
  turningRadius: 3,
  order: 'best',
  closed: true,
  solver: { k: 4 },
  waypoints: [0, 8, 2, 6, 4, 1, 7, 3, 5].map((cell) => ({
    x: 10 * (cell % 3),
    y: 10 * Math.floor(cell / 3),
    headingDeg: 40 * cell,
    fovDeg: 60,
  })),
};

/** Without its wasm file the solver still gives a route, but stalls with a notice. */
export function checkSolved(json: string): void {
  const { status, notices, order }: Result = JSON.parse(json);
  assert.deepEqual({ status, notices }, { status: 'solved', notices: [] });
  assert.notDeepEqual(order, [...SCENE.waypoints.keys()]);
}
