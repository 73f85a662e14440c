import { parse } from 'yaml';
import { generatedMap, roomOnMap, waypointsOnMap } from '../src/testing/maps.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { along, metresBetween, type Place } from './support/earth.ts';
import { FENCE, PLAN, POND, STOPS } from './support/field-plan.ts';
import { dialogOf, drop, pick } from './support/ground.ts';
import { expect } from './support/test.ts';
import { turnOnTiles } from './support/tile-server.ts';
import { test } from './support/with-tiles.ts';

test('a robot in a warehouse: from a map to a ROS path that keeps its clearance', async ({ app }) => {
  const map = generatedMap('depot', 1);
  const stops = waypointsOnMap(map, 5, 1, 2);
  await app.visit();
  await drop(app, map.image, map.yaml);
  await expect(dialogOf(app)).toContainText(/30\.2.* m by 15\.35/);
  await app.control('Turning radius').fill('0.6');
  await app.control('Clearance').fill('0.3');
  await app.button('Open the map').click();
  await expect(app.page.getByText('to place the first waypoint')).toBeVisible();
  for (const stop of stops) await app.click(stop);
  await app.control('Best order').check();

  const path = parse(await app.exported('ROS path'));
  const points = path.poses.map(({ pose }) => pose.position);
  expect(path.header.frame_id).toBe('map');
  expect(await app.scene()).toMatchObject({ turningRadius: 0.6, order: 'best' });
  for (const { x, y } of stops)
    expect(Math.min(...points.map((point) => Math.hypot(point.x - x, point.y - y)))).toBeLessThan(0.1);
  expect(Math.min(...points.map((point) => roomOnMap(map, point, 0.5)))).toBeGreaterThan(0.3 - 1e-5);
});

async function openWithFence(app: App): Promise<void> {
  await app.visit();
  await pick(app, () => app.choose('Open', 'Open a file…'), PLAN);
  await expect(app.control('Use its geofence')).toBeChecked();
  await expectAccessible(app);
  await app.control('Turning radius').fill('6');
  await app.button('Open 4 waypoints').click();
}

test('a rover in a field: from a plan to a mission that stays in its fence and carries it', async ({
  app,
  page,
  tiles,
}) => {
  await openWithFence(app);
  await turnOnTiles(app, tiles);
  await expect.poll(() => tiles.requests.length).toBeGreaterThan(3);
  await app.tab('Vehicle');
  await app.type('Clearance', '1');
  await expect(app.control('Priced')).toBeChecked();
  await expect(app.control('Cost')).toContainText(/\d/);
  await expect(page.getByText(/^Tiles from/)).toBeVisible();

  const { mission, geoFence } = JSON.parse(await app.exported('QGroundControl plan'));
  const driven = mission.items
    .filter(({ command }) => command === 16)
    .map(({ params }) => params.slice(4, 6));
  const [[south, west], , [north, east], , [innerLat, innerLon]] = FENCE;
  const isFenced = ([lat, lon]: Place): boolean =>
    lat > south && lat < north && lon > west && lon < east && (lat < innerLat || lon > innerLon);
  expect(along(STOPS).every(isFenced)).toBe(false);
  expect(along(driven).filter((place) => !isFenced(place) || metresBetween(place, POND) < 12)).toEqual([]);
  for (const stop of STOPS)
    expect(Math.min(...driven.map((place) => metresBetween(place, stop)))).toBeLessThan(0.05);
  expect(geoFence).toMatchObject({
    polygons: [{ inclusion: true }],
    circles: [{ inclusion: false, circle: { radius: 12 } }],
  });
  for (const corner of FENCE)
    expect(
      Math.min(...geoFence.polygons[0].polygon.map((place) => metresBetween(place, corner))),
    ).toBeLessThan(0.05);
});
