import { expect, it } from 'vitest';
import { corridorScene } from '../../../testing/corridor-scenes.ts';
import { checkRouting, firstRouting, improveBy } from '../../../testing/route-among-zones.ts';
import { finish } from '../../model/steps.ts';
import { offerForwardRival } from './forward-rival.ts';

it.each([{}, { forwardOnly: true }, { cuspCost: 5 }])(
  'enters a bay that fits exactly, at a free heading, with %j',
  (vehicle) => {
    const scene = corridorScene('exact-bay', vehicle);
    expect(checkRouting(scene, improveBy(firstRouting(scene), 20_000))).toBeLessThan(14.2);
  },
);

it.each([
  ['lane-and-yard', 98.36],
  ['round-the-block', 125.99],
])('takes the route without reverse in %s', (name, cost) => {
  const scene = corridorScene(name);
  const routing = firstRouting(scene);
  expect(checkRouting(scene, routing)).toBeGreaterThan(1.15 * cost);
  finish(offerForwardRival(routing.detours, routing.free.course, routing.router));
  expect(checkRouting(scene, routing)).toBeLessThan(1.02 * cost);
});

it('ends on a straight where the heading is free, and not on a hair of an arc', () => {
  const { router } = improveBy(firstRouting(corridorScene('dock')), 20_000);
  expect(router.route.paths[1].segments.map(({ steer }) => steer)).toEqual(['left', 'straight']);
});
