/** Follows docs/guide/first-route.md in the built app, and takes its pictures. It fails where a step does. */
import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { withApp } from '../../e2e/support/session.ts';
import type { Waypoint } from '../../src/scene/scene.ts';
import { smallPng } from './small-png.ts';

const WAYPOINTS = [
  { x: 0, y: 5 },
  { x: 42, y: 32 },
  { x: 62, y: 8 },
];
/** From a waypoint to the middle of its wedge, and to its corners, in pixels. */
const [INSIDE, RIM] = [28, 42];

await withApp({ colorScheme: 'light', viewport: { width: 1000, height: 620 } }, async (app) => {
  async function picture(name: string): Promise<void> {
    await app.page.mouse.move(0, 0);
    const screenshot = await app.page.screenshot({ animations: 'disabled' });
    writeFileSync(`docs/images/lesson-${name}.png`, smallPng(screenshot));
  }
  const last = async (): Promise<Waypoint> => (await app.scene()).waypoints[2];

  await app.open();
  await app.button('Clear').click();
  for (const point of WAYPOINTS) await app.click(point);
  await app.solved();
  await picture('place');

  const { headingDeg = 0 } = await last();
  await app.dragPixels(await app.arc(WAYPOINTS[2], headingDeg, 450, INSIDE));
  await app.dragPixels(await app.arc(WAYPOINTS[2], 45, 90, RIM));
  await expect.poll(async () => (await last()).fovDeg).toBeLessThan(60);
  await app.solved();
  await expect(app.result).toContainText('1 cusp');
  await picture('aim');

  await app.button('Keep-out').click();
  await app.button('Rectangle').click();
  await app.drag({ x: 14, y: 8 }, { x: 27, y: 23 });
  await app.button('Deselect').click();
  await app.tab('Vehicle');
  await app.type('Clearance', '2');
  await expect(app.result).toContainText('clearance');
  await app.solved();
  await picture('zone');

  await app.press('Escape', 'Escape');
  await app.tab('Route');
  const sectors = app.page.getByRole('radiogroup', { name: 'Sectors' });
  await sectors.getByText('1', { exact: true }).click();
  await app.solved();
  await expect.poll(() => app.figure('Gap')).toBeGreaterThan(1);
  await picture('gap');
  await sectors.getByText('Auto').click();
  // Among zones the app rests at 1%, and gets further only if the machine is quick.
  await expect.poll(() => app.figure('Gap'), { timeout: 60_000 }).toBeLessThanOrEqual(1);
  await app.solved();

  expect(await app.svg()).toContain('<svg');
  await app.choose('Export', 'Figure…');
  await app.page.getByRole('dialog').getByRole('img').waitFor();
  await picture('export');
});
