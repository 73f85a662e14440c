import { expect, test } from 'vitest';
import { validateScene } from '../../scene/validate.ts';
import { solve } from '../../solver/solve.ts';
import { costOfLeg, explainLeg } from './explain-leg.ts';

/** Each pose is x, y and an exact heading. The turning radius is 5. */
async function explain(legIndex: number, ...poses: [number, number, number][]): Promise<string> {
  const waypoints = poses.map(([x, y, headingDeg]) => ({ x, y, headingDeg }));
  const scene = validateScene({ turningRadius: 5, unit: 'm', waypoints });
  return explainLeg(scene, await solve(scene), legIndex).join(' ');
}

test('a straight leg needs no more words', async () => {
  expect(await explain(0, [0, 0, 0], [40, 0, 0])).toBe('A straight line: nothing is shorter.');
});

test('a quarter turn is longer than its chord, and both wedges hold it', async () => {
  // 5π/2 − 5√2
  expect(await explain(0, [0, 0, 0], [5, 5, 90])).toMatch(/^Turning adds 0.7829 m.* At 1 and 2 /);
});

test('a cusp on a waypoint is told from both of its legs', async () => {
  expect(await explain(0, [0, 0, 0], [40, 0, 0], [20, 0, 0])).toContain('ends at a cusp: the car leaves 2');
  expect(await explain(1, [0, 0, 0], [40, 0, 0], [20, 0, 0])).toContain('starts at a cusp: 3 lies behind');
  expect(await explain(1, [40, 0, 0], [0, 0, 0], [20, 0, 0])).toContain('backs in to 2 and leaves forward');
});

test('a cusp within a leg turns the car round, or makes up for a lack of room', async () => {
  expect(await explain(0, [0, 0, 0], [40, 0, 180])).toContain(
    'once: it sets off nose first but arrives tail',
  );
  expect(await explain(0, [0, 0, 0], [0, 2, 0])).toContain('twice: the waypoints are only 0.4 turning radii');
});

const OUT_AND_BACK = [0, 40, 38].map((x) => ({ x, y: 0, headingDeg: 0 }));

test('with a price, a leg tells what reversing and its cusp add, and the legs add up to the route', async () => {
  const scene = validateScene({
    turningRadius: 5,
    unit: 'm',
    reverseFactor: 3,
    cuspCost: 1.5,
    waypoints: OUT_AND_BACK,
  });
  const result = await solve(scene);
  expect(explainLeg(scene, result, 0).at(-1)).toBe('It never reverses, so it costs just its length.');
  expect(explainLeg(scene, result, 1).slice(-2)).toEqual([
    'Reversing adds 4 m to its cost.',
    'Changing gear adds 1.5 m to its cost.',
  ]);
  expect(costOfLeg(scene, result, 0) + costOfLeg(scene, result, 1)).toBeCloseTo(40 + 3 * 2 + 1.5, 9);
});

test('a car that cannot reverse loops', async () => {
  const scene = validateScene({ turningRadius: 5, forwardOnly: true, waypoints: OUT_AND_BACK });
  expect(explainLeg(scene, await solve(scene), 1)[0]).toContain('cannot reverse');
});
