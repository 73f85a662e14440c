import { expect, test } from 'vitest';
import { box } from '../testing/random-zones.ts';
import { sameProblem } from './same-problem.ts';
import { validateScene } from './validate.ts';

const POND = { circle: { x: 5, y: 5, radius: 1 } };
const SCENE = validateScene({ turningRadius: 1, obstacles: [POND], waypoints: [{ x: 0, y: 0 }] });

test.each([
  { reverseFactor: 2 },
  { cuspCost: 1 },
  { forwardOnly: true },
  { clearance: 0.1 },
  { obstacles: [] },
  { obstacles: [{ circle: { ...POND.circle, radius: 2 } }] },
  { boundary: box(-9, -9, 9, 9) },
])('%j makes another problem', (change) => {
  expect(sameProblem(SCENE, { ...SCENE, ...change })).toBe(false);
});

test('labels do not', () => {
  expect(sameProblem(SCENE, { ...SCENE, unit: 'ft', obstacles: [{ ...POND, name: 'Pond' }] })).toBe(true);
});
