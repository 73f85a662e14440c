import { itemsOf } from '../src/testing/autopilot.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, test } from './support/test.ts';

const item = (command: number, first: (number | null)[], place = [0, 0]) => ({
  type: 'SimpleItem',
  command,
  frame: command === 16 ? 3 : 2,
  params: [...[...first, 0, 0, 0, 0].slice(0, 4), ...place, 0],
});
const PLAN = {
  fileType: 'Plan',
  mission: {
    firmwareType: 3,
    items: [
      item(178, [1, 1.5]),
      item(16, [], [47.39, 8.54]),
      item(16, [10], [47.39, 8.541]),
      item(183, [9, 1900]),
      item(181, [0, 1]),
      item(16, [], [47.3906, 8.541]),
      item(177, [2, 3]),
      item(20, []),
    ],
  },
  geoFence: { circles: [{ inclusion: false, circle: { center: [47.3903, 8.5396], radius: 7 } }] },
  rallyPoints: { points: [[47.3901, 8.5401, 0]] },
};

async function preview(app: App): Promise<void> {
  await app.visit();
  const file = { name: 'field.plan', mimeType: 'text/plain', buffer: Buffer.from(JSON.stringify(PLAN)) };
  await app.page.locator('input[type=file]').first().setInputFiles(file);
}

test('a mission is edited, and comes back whole under another name', async ({ app, page }) => {
  await preview(app);
  await app.button('Open 3 waypoints').click();
  await app.control('Name of waypoint 2').click();
  const commands = page.getByRole('list', { name: 'Commands' }).getByRole('listitem');
  await expect(commands).toHaveText(['DO_SET_SERVO 183 (9, 1900)', 'DO_SET_RELAY 181 (0, 1)']);
  await expect(app.control('Hold of the selection')).toHaveValue('10 s');
  await expectAccessible(app, '.inspector');
  await app.type('Hold of the selection', '25');
  await app.button('Remove DO_SET_RELAY 181').click();
  await expect(commands).toHaveCount(1);

  await page.reload();
  await app.solved();
  expect(await app.scene()).toMatchObject({
    version: 3,
    reverseFactor: 2,
    obstacles: [{ circle: { radius: 7 } }],
  });
  await app.exportAs('QGroundControl plan');
  await expect(app.control('Warnings')).toContainText(
    /holds DO_CHANGE_SPEED.*SERVO 183 \(waypoint 2\).*Dropped DO_JUMP/,
  );
  const saving = page.waitForEvent('download');
  const text = await app.download(() => app.button('Download').click());
  expect((await saving).suggestedFilename()).toBe('field.route.plan');
  const done = itemsOf(text).filter(({ command, params }) =>
    command === 16 ? params[0] > 1 : command !== 194,
  );
  expect(done.map(({ command, params }) => [command, params[0]])).toEqual([
    [178, 1],
    [16, 25],
    [183, 9],
    [20, 0],
  ]);
  expect(JSON.parse(text)).toMatchObject({ rallyPoints: PLAN.rallyPoints, geoFence: PLAN.geoFence });
});

test('a geofence that is switched off warns, in the preview and in the export', async ({ app, page }) => {
  await preview(app);
  await app.control('Use its geofence').uncheck();
  await expect(page.getByRole('dialog')).toContainText('Without its geofence');
  await app.button('Open 3 waypoints').click();
  await app.solved();
  await app.exportAs('QGroundControl plan');
  await expect(app.control('Warnings')).toContainText('lacks the geofence');
});

test('a waypoint that is copied and pasted takes its hold and commands along', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await preview(app);
  await app.button('Open 3 waypoints').click();
  await app.control('Name of waypoint 2').click();
  await app.control('Name of waypoint 2').blur();
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
  await page.getByRole('button', { name: /^Add/ }).last().click();
  await expect.poll(async () => (await app.scene()).waypoints.length).toBe(4);
  const { waypoints } = await app.scene();
  expect(waypoints[3]).toMatchObject({ holdSeconds: 10, commands: waypoints[1].commands });
});
