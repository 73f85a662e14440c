import { expectAccessible } from './support/axe.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

test('the tour raises the bound on the live scene, and leaves the scene as it was', async ({ app, page }) => {
  await app.open();
  const tour = page.getByRole('region', { name: 'Tour' });
  await expect(tour).toBeHidden();
  await app.button('Take the tour').click();
  const bounds: number[] = [];
  for (const [solver, words] of [
    [{ k: 1 }, /jump to any heading in the wedge: by \d+° at waypoint \d.*length is a lower bound/],
    [{ k: 4 }, /4 sectors.*The largest is \d+°/],
    [{ k: 16 }, /16 sectors/],
    [{ gap: 1e-4 }, /no route is shorter by more than 0\.0\d+%/],
  ] as const) {
    await expect.poll(async () => (await app.scene())?.solver).toEqual(solver);
    await app.solved();
    await expect(tour).toContainText(words);
    bounds.push(await app.figure('Lower bound'));
    await expect(tour).toContainText(`Bound ${await app.control('Lower bound').innerText()} `);
    if (bounds.length === 1) await expectAccessible(app, '.canvas-area');
    await app.press('Enter');
  }
  expect(bounds).toEqual([...new Set(bounds)].toSorted((a, b) => a - b));
  await expect(tour).toBeHidden();
  await expect(app.button('Undo')).toBeDisabled();
});

test('a tour that is left early gives the scene its k back, and with a price it speaks of cost', async ({
  app,
  page,
}) => {
  await app.open({ ...CORNER, closed: true, reverseFactor: 2, solver: { k: 8 } });
  await app.button('Help').click();
  await app.button('Take the tour').click();
  await expect(page.getByRole('region', { name: 'Tour' })).toContainText('its cost is a lower bound');
  await expect.poll(async () => (await app.scene()).solver).toEqual({ k: 1 });
  await app.press('Escape');
  await expect.poll(async () => (await app.scene()).solver).toEqual({ k: 8 });
});

test('Help defines the terms and names the paper, and a scene with no wedge is offered another', async ({
  app,
  page,
}) => {
  await app.open({ ...CORNER, waypoints: CORNER.waypoints.slice(0, 2) });
  await app.button('Help').click();
  const help = page.getByRole('dialog');
  await expect(help.getByRole('term')).toContainText(['Cusp', 'Sector', 'k', 'Lower bound', 'Gap']);
  await expect(help).toContainText('Rathinam, Manyam and Zhang');
  await app.button('Take the tour').click();
  await app.button('Open an example').click();
  await expect(page.getByRole('region', { name: 'Tour' })).toContainText('A car that cheats');
});
