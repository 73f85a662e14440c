import { expect, it } from 'vitest';
import { forest, raggedWarehouse, tracedLakes } from '../../../testing/large-sites.ts';
import { obstacleRows } from '../../../testing/obstacle-scenes.ts';
import { VEHICLES } from '../../../testing/planted.ts';
import { checkRouting, firstRouting, improveBy, soakRouter } from '../../../testing/route-among-zones.ts';

const rows = obstacleRows().filter(({ scene, bestKnown }) => scene.order === 'given' && bestKnown < Infinity);

it.each(rows)('comes near the best known route of $name', ({ name, scene, bestKnown, provedAtLeast }) => {
  // The last digits of a scene decide which way the random search goes, so one run is a matter of luck.
  const costs = [0, 1, 2, 3, 4].map((nudge) => {
    const nudged = { ...scene, turningRadius: scene.turningRadius * (1 + 1e-7 * nudge) };
    return checkRouting(nudged, improveBy(firstRouting(nudged), 1_500_000));
  });
  const [least, , median] = costs.sort((a, b) => a - b);
  expect(least).toBeGreaterThanOrEqual(provedAtLeast);
  expect(median / bestKnown - 1).toBeLessThan(['dead-end', 'random-100'].includes(name) ? 0.01 : 0.003);
});

it.each(Object.entries(VEHICLES))('gets clear routes through many random scenes with %s', (_, vehicle) => {
  const count = vehicle.forwardOnly ? 150 : 400;
  expect(soakRouter(vehicle, 1001, 1000 + count, 20_000)).toBeGreaterThan(count / 2);
});

it.each([raggedWarehouse, forest, tracedLakes])('gets through 50,000 vertices: %o', (siteWith) => {
  const scene = siteWith(49_500, 3);
  checkRouting(scene, improveBy(firstRouting(scene), 50_000));
});
