import { parse } from 'yaml';
import type { Scene } from '../src/scene/scene.ts';
import { expectAccessible } from './support/axe.ts';
import { dialogOf } from './support/ground.ts';
import { expect, test } from './support/test.ts';

/** It drives up to a wall, and backs away. */
const atWall = (wall: number): Scene => ({
  unit: 'm',
  turningRadius: 1,
  clearance: 0.3,
  obstacles: [
    {
      polygon: [
        [wall, -2],
        [wall + 1, -2],
        [wall + 1, 2],
        [wall, 2],
      ],
    },
  ],
  solver: { gap: 0.05 },
  waypoints: [0, 4, 1].map((x, index) => ({ x, y: index === 2 ? 1 : 0, headingDeg: 0 })),
});

test('a Nav2 route shows its parts, takes a goal tolerance, and gives its script', async ({
  app,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(atWall(4.65));
  await app.exportAs('Nav2 route');
  await expect(app.control('Contents')).toContainText('2 parts.');
  await expect(app.control('Warnings')).toContainText('too little room past 1 cusp');
  await expect(dialogOf(app).getByText('Too short')).toBeVisible();
  await expectAccessible(app);

  await app.button('Copy the script').click();
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toMatch(/^import sys, rclpy/);

  await app.control('Goal tolerance').fill('0.1');
  await app.control('Goal tolerance').blur();
  await expect(app.control('Warnings')).toContainText('xy_goal_tolerance: 0.1.');
  await expect(dialogOf(app).getByText('Too short')).toBeHidden();
  const { xy_goal_tolerance, parts } = parse(await app.download(() => app.button('Download').click()));
  expect([xy_goal_tolerance, parts[0].goal.path.poses.at(-1).pose.position.x]).toEqual([
    0.1,
    expect.closeTo(4.3),
  ]);
});

test('Plan with margins is one edit, and its advice is gone while the margins stand', async ({ app }) => {
  await app.open(atWall(6));
  await app.exportAs('Nav2 route');
  await expect(app.control('Warnings')).toContainText(/radius of 1.25 m.*clearance of 0.4 m/);
  await app.button('Plan with margins').click();
  await expect(app.control('Step')).toHaveValue('0.13');
  await expect(app.control('Warnings')).not.toContainText('plan with');
  await expect.poll(() => app.scene()).toMatchObject({ turningRadius: 1.25, clearance: 0.4 });

  await app.button('Cancel').click();
  await app.exportAs('Nav2 route');
  await expect(dialogOf(app)).toContainText(
    'Planned with margins: a radius of 1.25 m and a clearance of 0.4 m.',
  );
  await app.button('Cancel').click();
  await app.button('Undo').click();
  await app.exportAs('Nav2 route');
  await expect(app.control('Warnings')).toContainText(/radius of 1.25 m.*clearance of 0.4 m/);
});

test('where the margins leave no route, the dialog says so and takes them back', async ({ app }) => {
  await app.open(atWall(4.35));
  await app.exportAs('Nav2 route');
  await app.button('Plan with margins').click();
  await expect(dialogOf(app).getByRole('alert')).toContainText('There is no route');
  await dialogOf(app).getByRole('button', { name: 'Undo' }).click();
  await expect(app.control('Contents')).toContainText('2 parts.');
  await expect(app.button('Plan with margins')).toBeVisible();
});
