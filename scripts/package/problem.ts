import assert from 'node:assert/strict';
import type { Result } from '../../src/result/result.ts';
import { TIED_GRID } from '../../src/testing/tied-grid.ts';

/** It takes HiGHS, whose wasm file the installed package must find. */
export const SCENE = TIED_GRID;

/** Without its wasm file the solver still gives a route, but stalls with a notice. */
export function checkSolved(json: string): void {
  const { status, notices, order }: Result = JSON.parse(json);
  assert.deepEqual({ status, notices }, { status: 'solved', notices: [] });
  assert.notDeepEqual(order, [...SCENE.waypoints.keys()]);
}
