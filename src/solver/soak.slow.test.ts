import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { paperScene } from '../scene/examples-paper.ts';
import { randomSite } from '../testing/random-scene.ts';
import { solveChecked } from '../testing/solve-checked.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** The wasm's memory is part of `external`. */
function liveMegabytes() {
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

test('1,000 best-order solves, and as many cut short, leave no growth in memory', async () => {
  const readings = [];
  for (let seed = 1; seed <= 1000; seed++) {
    // Every other pair of scenes has clusters, a far outlier, rows or a grid.
    const { waypoints, turningRadius } = seed % 4 < 2 ? paperScene(seed) : randomSite(seed, 8, 8);
    const scene = {
      turningRadius,
      order: 'best',
      closed: seed % 2 === 0,
      solver: { gap: seed % 4 < 2 ? 1e-4 : 1e-3 },
      waypoints: waypoints.slice(0, 12),
    };
    const { status, length, seconds } = await solveChecked(scene);
    expect(status).toBe('solved');
    await solveChecked(scene, { atMost: length, timeLimitSeconds: seconds / 2 });
    if (seed % 100 === 0) readings.push(liveMegabytes());
  }
  console.log(
    `Live memory after each hundred, in MB: ${readings.map((reading) => reading.toFixed(1)).join(', ')}`,
  );
  expect(readings.at(-1) - readings[1]).toBeLessThan(3);
});
