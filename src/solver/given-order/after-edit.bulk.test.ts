import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { checkResult } from '../../testing/check-result.ts';
import { pick, scattered } from '../../testing/random-scene.ts';
import { costOfResult, roundingOf } from '../../testing/solve-checked.ts';
import { solve } from '../solve.ts';
import { Solving } from '../solving.ts';

const VEHICLES = [{}, { reverseFactor: 2, cuspCost: 0.5 }, { forwardOnly: true }];
const PLAIN = { reverseFactor: 1, cuspCost: 0, forwardOnly: false };

/** Crowded, so that many sectors are tilted, and an edit's effect reaches far. */
const crowd = (random, count, side = 1.5) => scattered(random, count, { fovDeg: 150 }, side);

function edited(scene, random, step) {
  const { waypoints } = scene;
  const index = pick(random, [0, 1, waypoints.length - 1, Math.floor(random() * waypoints.length)]);
  const [fresh] = crowd(random, 1);
  const edits = [
    { waypoints: waypoints.slice(1) },
    { waypoints: waypoints.slice(0, -1) },
    { waypoints: waypoints.with(index, { ...waypoints[index], x: fresh.x }) },
    { waypoints: waypoints.with(index, { ...waypoints[index], headingDeg: fresh.headingDeg }) },
    { waypoints: waypoints.toSpliced(index, 0, fresh) },
    { waypoints: [...waypoints, fresh] },
    { waypoints: waypoints.toSpliced(index, 1) },
    { waypoints: waypoints.toSpliced(index, 0, waypoints[index]) },
    { waypoints: waypoints.with(2, fresh).with(40, waypoints[2]) },
  ];
  return { ...scene, ...edits[step % edits.length] };
}

async function expectAsGoodAsFresh(scene, memory, timeLimitSeconds) {
  const { result } = await new Solving(scene, { memory }).run({ timeLimitSeconds });
  checkResult(scene, result);
  const fresh = await solve(scene);
  const rounding = roundingOf(scene, costOfResult(fresh));
  expect(result.lowerBound).toBeLessThanOrEqual(costOfResult(fresh) + rounding);
  expect(costOfResult(result)).toBeGreaterThanOrEqual(fresh.lowerBound - rounding);
  if (timeLimitSeconds !== 0) expect(result.status).toBe('solved');
}

test.each(VEHICLES.flatMap((vehicle) => [false, true].map((closed) => ({ ...vehicle, closed }))))(
  'after each of a run of edits, the answer is as good as a fresh one (%j)',
  async (settings) => {
    const random = seededRandom(JSON.stringify(settings).length);
    // A priced car is slow to prove in a crowd.
    const side = settings.cuspCost ? 20 : undefined;
    const first = {
      turningRadius: 1,
      ...settings,
      solver: { gap: 1.5e-2 },
      waypoints: crowd(random, 54, side),
    };
    const memory = {};
    let scene = first;
    await expectAsGoodAsFresh(scene, memory);
    for (let step = 0; step < 9; step++) {
      const { legs } = memory.last.mesh;
      scene = edited(scene, random, step);
      await expectAsGoodAsFresh(scene, memory, step === 3 ? 0 : undefined);
      expect(memory.last.mesh.legs.filter((tables) => legs.includes(tables)).length).toBeGreaterThan(0);
    }
    await expectAsGoodAsFresh(first, memory);
  },
);

test('nothing false is kept when the radius, the vehicle or the ends change', async () => {
  let scene = {
    turningRadius: 1,
    closed: true,
    solver: { gap: 1e-2 },
    waypoints: crowd(seededRandom(1), 50),
  };
  const memory = {};
  for (const change of [
    {},
    { closed: false },
    { turningRadius: 0.8 },
    // Each setting falls alone, so that tables kept from before would be too high.
    { forwardOnly: true },
    {},
    { reverseFactor: 2, cuspCost: 0.5 },
    { cuspCost: 0.5 },
    { cuspCost: 0.1 },
  ]) {
    scene = { ...scene, ...PLAIN, ...change };
    await expectAsGoodAsFresh(scene, memory);
  }
});

test('a stop that becomes an open end loses its tilts', async () => {
  // Turning on the spot tilts every sector on the way, and at an open end a tilt would be a gain for nothing.
  const turning = [0, 40, 80, 120, 160].map((headingDeg) => ({
    x: headingDeg / 1e4,
    y: 0,
    headingDeg,
    fovDeg: 30,
  }));
  const row = Array.from({ length: 55 }, (_, index) => ({ x: -5 - index, y: 0, headingDeg: 180 }));
  const memory = {};
  for (let first = 0; first < 4; first++) {
    const waypoints = [...turning.slice(first), ...row];
    await expectAsGoodAsFresh({ turningRadius: 1, solver: { gap: 1e-5 }, waypoints }, memory);
    const { sectors } = memory.last.mesh;
    expect(sectors[0].tilts).toBeUndefined();
    if (first < 3) expect(sectors[1].tilts).toContain(1);
  }
});
