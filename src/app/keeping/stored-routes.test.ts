import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { validateScene } from '../../scene/validate.ts';
import type { KeptRoute } from '../../solver/kept/kept.ts';
import { SHEDS } from '../../testing/sheds.ts';
import { routeOf } from '../solving/route-of.ts';
import { fromShareHash, toShareHash } from './share-link.ts';
import { storedRoute } from './stored-routes.ts';

const scene = validateScene(SHEDS);
const random = seededRandom(1);

const routeWith = (segments: number): KeptRoute => ({
  legs: [0, 1, 2, 3].map((from) => ({
    from,
    to: from + 1,
    start: { ...SHEDS.waypoints[from], headingDeg: random() },
    segments: Array.from({ length: segments }, () => ({ steer: 'left', gear: 'forward', length: random() })),
  })),
});

test('a link with a route is version 3, and gives back both as they were', async () => {
  const route = routeWith(3);
  const hash = await toShareHash(scene, route);
  expect(hash).toMatch(/^#scene=3\./);
  const opened = await fromShareHash(hash);
  expect(opened).toEqual(scene);
  expect(routeOf(opened)).toMatchObject({ ...route, order: [0, 1, 2, 3, 4] });
});

test('a link has the same bytes as ever where the route does not fit, or there are no zones', async () => {
  expect(await toShareHash(scene, routeWith(300))).toBe(await toShareHash(scene));
  const open = validateScene({ ...SHEDS, obstacles: [] });
  expect(await toShareHash(open, routeWith(3))).toBe(await toShareHash(open));
});

test('what is no route is passed over, and an order names only waypoints that there are', () => {
  for (const stored of [null, 'route', { legs: [{}] }]) expect(storedRoute(stored, scene)).toBeUndefined();
  const legs = routeWith(1).legs.map((leg) => ({ ...leg, to: 99 - 100 * leg.from }));
  expect(storedRoute({ legs }, scene)?.order).toEqual([0, 1, 2, 3]);
});
