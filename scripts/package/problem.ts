import assert from 'node:assert/strict';
import type { Result } from '../../src/result/result.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { checkResult } from '../../src/testing/check-result.ts';
import { box } from '../../src/testing/random-zones.ts';
import { TIED_GRID } from '../../src/testing/tied-grid.ts';

/** It takes HiGHS, whose wasm file the installed package must find. */
export const SCENE = TIED_GRID;

/** Without its wasm file the solver still gives a route, but stalls with a notice. */
export function checkSolved(json: string): void {
  const { status, notices, order }: Result = JSON.parse(json);
  assert.deepEqual({ status, notices }, { status: 'solved', notices: [] });
  assert.notDeepEqual(order, [...SCENE.waypoints.keys()]);
}

/** It takes the search among zones and the smoother, which both load lazily. */
export const PARKING: Scene = {
  turningRadius: 5,
  clearance: 0.2,
  body: { front: 3.6, rear: 0.9, width: 1.8 },
  steeringLength: 1,
  solver: { gap: 0.2 },
  obstacles: [{ polygon: box(8, -1, 4.5, 1.8) }],
  waypoints: [0, 24].map((x) => ({ x, y: 0, headingDeg: 0 })),
};

/** The checker drives the curves, and sweeps the body past the zone. */
export const checkParked = (json: string): void => checkResult(PARKING, JSON.parse(json));
