import { expect, test } from 'vitest';
import { solve } from '../solver/solve.ts';
import { checkResult } from '../testing/check-result.ts';
import { SITE_EXAMPLES } from './examples-sites.ts';
import { VEHICLE_EXAMPLES } from './examples-vehicles.ts';

test('the priced example still reverses, but far less than it would for free', async () => {
  const { scene } = VEHICLE_EXAMPLES[0];
  const [priced, free] = [await solve(scene), await solve({ ...scene, reverseFactor: 1, cuspCost: 0 })];
  expect(priced.cusps.length).toBeGreaterThan(0);
  expect(priced.cusps.length).toBeLessThan(free.cusps.length);
});

test.each(SITE_EXAMPLES)('$scene.name has a clear route, which its zones make longer', async ({ scene }) => {
  const given = { ...scene, order: 'given' as const, solver: { gap: 0.1 } };
  const result = await solve(given);
  checkResult(given, result);
  const open = await solve({ ...given, solver: { gap: 1e-3 }, obstacles: [], boundary: undefined });
  expect(result.length).toBeGreaterThan(open.length);
});
