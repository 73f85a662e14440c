import type { Scene } from '../src/scene/scene.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { expectResultAmongZones } from './support/truth.ts';

const square = (x: number, half: number): [number, number][] => [
  [x - half, -half],
  [x + half, -half],
  [x + half, half],
  [x - half, half],
];

/** A pond lies across the straight of 40. */
const POND: Scene = {
  turningRadius: 2,
  solver: { gap: 0.02 },
  boundary: square(20, 30),
  obstacles: [{ circle: { x: 20, y: 0, radius: 5 }, name: 'Pond' }],
  waypoints: [0, 40].map((x) => ({ x, y: 0 })),
};
/** Two tangents, and the arc between them. */
const roundPond = (radius: number): number =>
  2 * Math.sqrt(400 - radius ** 2) + 2 * radius * Math.asin(radius / 20);

test('a zone is renamed, resized, locked and deleted, and the clearance counts', async ({ app }) => {
  async function expectLength(shortest: number): Promise<void> {
    await app.solved();
    expect(await app.figure('Lower bound')).toBeLessThanOrEqual(shortest * (1 + 1e-6));
    expect(await app.figure('Length')).toBeGreaterThanOrEqual(shortest * (1 - 1e-5));
    expect(await app.figure('Length')).toBeLessThanOrEqual(shortest * 1.02);
  }
  await app.open(POND);
  await expectLength(roundPond(5));
  await app.tab('Vehicle');
  await app.type('Clearance', '3');
  await expectLength(roundPond(8));
  await app.tab('Site');
  await app.type('Name of zone 1', '<b>Lake');
  await app.button('Select <b>Lake').click();
  await app.type('Radius of the zone', '8');
  await expectLength(roundPond(11));
  await expectResultAmongZones(app);

  await app.button('Lock this zone').click();
  await expect(app.button('Delete <b>Lake')).toBeDisabled();
  await app.button('Lock <b>Lake').click();
  await app.button('Delete <b>Lake').click();
  await expectLength(40);
  await app.button('Delete Boundary').click();
  expect(Object.keys(await app.scene()).filter((key) => /obstacles|boundary/.test(key))).toEqual([]);
});

test('a corner is typed, unless the outline would cross itself', async ({ app }) => {
  await app.open(POND);
  await app.tab('Site');
  await app.button('Select Boundary').click();
  await app.button('Edit corners').click();
  await app.type('x of the corner', '-15');
  await app.type('y of the corner', '90');
  await expect(app.messages).toContainText('crosses itself');
  expect((await app.scene()).boundary?.[0]).toEqual([-15, -30]);
});

test('"No route" names the waypoint, selects it, and goes once it is moved', async ({ app, page }) => {
  await app.open(POND);
  await app.type('x of waypoint 2', '21');
  await app.solved('no-route');
  await expect(app.result).toContainText(/No route\s*proved.*Pond/);
  await expect(app.control('Length')).toBeHidden();
  await app.press('Escape', 'Escape');
  await app.button('Select waypoint 2').click();
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('Waypoint 2');
  await app.type('x of waypoint 2', '10');
  await expect(app.control('Length')).toHaveText('10.0000');
});

test('"No route found" claims no proof, and goes once the car may reverse', async ({ app }) => {
  const waypoints = [
    { x: 0, y: 0 },
    { x: 4.7, y: 0, headingDeg: 0, fovDeg: 20 },
    { x: -3, y: -3 },
  ];
  await app.visit({ turningRadius: 1, forwardOnly: true, boundary: square(0, 5), waypoints });
  await app.solved('no-route');
  await expect(app.result).toContainText(/No route found\s*one may still exist.*waypoint 2/);
  await app.button('Keep looking').click();
  await app.solved('no-route');
  await app.tab('Vehicle');
  await app.control('Free').click();
  await expect(app.control('Length')).toHaveText(/\d/);
});

test('an origin puts the scene on the Earth, in metres, and Clear takes it off', async ({ app }) => {
  await app.open({ ...CORNER, unit: 'km', cuspCost: 1 });
  await app.tab('Site');
  await app.type('Origin', '47.5, 8.25');
  const scene = await app.scene();
  expect(scene).toMatchObject({
    origin: { lat: 47.5, lon: 8.25 },
    unit: 'm',
    turningRadius: 5000,
    cuspCost: 1000,
  });
  expect(scene.waypoints[1].x).toBe(40_000);
  await app.control('Coordinates').selectOption('Latitude, longitude');
  await app.tab('Route');
  await expect(app.control('Latitude of waypoint 1')).toHaveValue('47.500000');
  await app.choose('Clear', 'New scene');
  expect((await app.scene()).origin).toBeUndefined();
});
