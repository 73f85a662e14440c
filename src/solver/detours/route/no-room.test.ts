import { expect, it, vi } from 'vitest';
import { NoRouteError } from '../../../result/no-route-error.ts';
import { corridorScene } from '../../../testing/corridor-scenes.ts';
import { checkRouting, firstRouting, improveBy } from '../../../testing/route-among-zones.ts';
import { finish } from '../../model/steps.ts';
import { firstRouter } from './first-router.ts';
import { offerForwardRival } from './forward-rival.ts';
import { Router } from './router.ts';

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

it('falls back on a route without reverse where the search with it fails', () => {
  const scene = corridorScene('lane-and-yard');
  const routing = firstRouting(scene);
  routing.detours.hasRoute = false;
  const failing = vi.spyOn(Router.prototype, 'first').mockImplementationOnce(() => {
    throw new NoRouteError('None was found.', false, [0, 1]);
  });
  const router = finish(firstRouter(routing.detours, routing.free.course));
  failing.mockRestore();
  checkRouting(scene, { ...routing, router });
  expect(router.route.paths[0].segments.map(({ gear }) => gear)).not.toContain('reverse');
});

it('ends on a straight where the heading is free, and not on a hair of an arc', () => {
  const { router } = improveBy(firstRouting(corridorScene('dock')), 20_000);
  expect(router.route.paths[1].segments.map(({ steer }) => steer)).toEqual(['left', 'straight']);
});
