import { expect, it } from 'vitest';
import { forest, raggedWarehouse, tracedLakes } from '../../../testing/large-sites.ts';
import { obstacleRows } from '../../../testing/obstacle-scenes.ts';
import { VEHICLES } from '../../../testing/planted.ts';
import { checkRouting, firstRouting, improveBy, soakRouter } from '../../../testing/route-among-zones.ts';

const rows = obstacleRows().filter(({ scene, bestKnown }) => scene.order === 'given' && bestKnown < Infinity);

it.each(rows)('comes near the best known route of $name', ({ name, scene, bestKnown, provedAtLeast }) => {
  const cost = checkRouting(scene, improveBy(firstRouting(scene), 1_500_000));
  expect(cost).toBeGreaterThanOrEqual(provedAtLeast);
  expect(cost / bestKnown - 1).toBeLessThan(['dead-end', 'random-100'].includes(name) ? 0.01 : 0.003);
});

it.each(Object.entries(VEHICLES))('gets clear routes through many random scenes with %s', (_, vehicle) => {
  const count = vehicle.forwardOnly ? 150 : 400;
  expect(soakRouter(vehicle, 1001, 1000 + count, 20_000)).toBeGreaterThan(count / 2);
});

it.each([raggedWarehouse, forest, tracedLakes])('gets through 50,000 vertices: %o', (siteWith) => {
  const scene = siteWith(49_500, 3);
  checkRouting(scene, improveBy(firstRouting(scene), 50_000));
});
