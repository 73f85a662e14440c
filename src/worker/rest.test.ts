import { expect, test } from 'vitest';
import { validateScene } from '../scene/validate.ts';
import { SHEDS } from '../testing/sheds.ts';
import { aimOf, Rest } from './rest.ts';

/** The first tenth of a second at which a search with these figures is due to rest. */
function restsAt(figuresAt: (seconds: number) => Parameters<Rest['note']>[1]): number | undefined {
  const rest = new Rest({ scene: validateScene(SHEDS) });
  return Array.from({ length: 100 }, (_, tenths) => tenths / 10).find((seconds) => {
    rest.note(seconds, figuresAt(seconds));
    return rest.isDue(seconds);
  });
}

test('the aim is looser only among zones, and only where the target is the default', () => {
  const scenes = [SHEDS, { ...SHEDS, obstacles: [] }, { ...SHEDS, solver: { gap: 0.002 } }];
  expect(scenes.map((scene) => aimOf(validateScene(scene)))).toEqual([0.01, 1e-4, 0.002]);
});

test('a search rests once its aim is met, which smoothing cannot hold up', () => {
  expect(restsAt(() => ({ length: 100.5, lowerBound: 100 }))).toBeLessThan(1);
  expect(restsAt(() => ({ length: 110, sharpCost: 100.5, lowerBound: 100 }))).toBeLessThan(1);
});

test('short of its aim, it rests once neither the route nor the bound gains much', () => {
  expect(restsAt(() => ({ length: 105, lowerBound: 100 }))).toBe(3.5);
  expect(restsAt((seconds) => ({ length: 130 - 3 * Math.min(seconds, 6), lowerBound: 100 }))).toBeGreaterThan(
    6,
  );
  expect(restsAt((seconds) => ({ length: 100, lowerBound: 70 + 3 * Math.min(seconds, 6) }))).toBeGreaterThan(
    6,
  );
});
