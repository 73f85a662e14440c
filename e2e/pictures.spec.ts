import { expectAccessible } from './support/axe.ts';
import { dialogOf, drop, storedImageCount } from './support/ground.ts';
import { around, PLAN, placeByWorldFile, quartersAt, YARD } from './support/quartered-picture.ts';
import { expect, test } from './support/test.ts';

test('a picture is dragged, turned, and scaled by two points, and is locked after', async ({ app, page }) => {
  await app.open(YARD);
  await app.tab('Site');
  const scene = await app.scene();
  await drop(app, PLAN);
  await expect(page.getByRole('tabpanel')).toContainText('<i>plan.png');
  await expect(page.getByRole('region', { name: 'Placing the picture' })).toBeVisible();
  await expectAccessible(app, 'main');
  const middle = async () => ({
    x: Number(await app.control('x of the picture’s middle').inputValue()),
    y: Number(await app.control('y of the picture’s middle').inputValue()),
  });
  await app.drag(await middle(), { x: 20, y: 8 });
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  await app.hold([await app.pixel({ x: 20, y: 8 }), await app.pixel({ x: 25, y: 2 })]);
  await app.press('Escape');
  await page.mouse.up();
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  const width = Number(await app.control('Width of the picture').inputValue());
  // The knob stands 27 pixels right of the picture.
  const reach = (width / 2) * (await app.view()).scale + 27;
  const turn = await app.arc({ x: 20, y: 8 }, 0, -86, reach);
  await app.findHandle(turn[0], /grab/);
  await app.withShift(() => app.dragPixels(turn));
  await expect(app.control('Turn of the picture')).toHaveValue('270°');
  await quartersAt(app, around(20, 8)).toEqual([2, 0, 3, 1]);

  await app.button('Scale by two points').first().click();
  await app.click({ x: 20, y: 8 });
  await app.click({ x: 20, y: -8 });
  await app.type('Distance between the two points', '0');
  await expect(page.getByRole('alert')).toHaveText('Must be greater than 0.');
  await app.type('Distance between the two points', '12 m');
  expect(Number(await app.control('Width of the picture').inputValue()) / width).toBeCloseTo(12 / 16, 1);
  await app.button('Done').click();

  await app.drag({ x: 21, y: 9 }, { x: 24, y: 6 });
  await page.mouse.move(0, 0);
  await quartersAt(app, around(20, 8)).toEqual([2, 0, 3, 1]);
  expect(await app.scene()).toEqual(scene);
});

test('a picture stays with its scene through a reload, Clear and Undo, and goes with it', async ({
  app,
  page,
}) => {
  await app.open(YARD);
  await placeByWorldFile(app);
  await expect.poll(() => storedImageCount(app)).toBe(1);
  await page.reload();
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  await app.choose('Clear', 'New scene');
  await expect(page.locator('.backdrop-layer')).toHaveCount(0);
  await app.press('ControlOrMeta+z');
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);
  await app.choose('Examples', /Between two cars/);
  await expect(page.locator('.backdrop-layer')).toHaveCount(0);
  await app.press('ControlOrMeta+z');
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  await app.choose('Examples', /Between two cars/);
  await app.choose('Open', /All .*scenes/);
  const removals = dialogOf(app).getByRole('button', { name: /Remove.*Yard/ });
  await removals.first().waitFor();
  while ((await removals.count()) > 0) {
    await removals.first().click();
    await app.button('Remove for good').click();
  }
  await expect.poll(() => storedImageCount(app)).toBe(0);
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('backdrop'))),
  ).toEqual([]);
});

test('two marks pin a picture to two waypoints, and Undo steps back through all that was done to it', async ({
  app,
}) => {
  await app.open(YARD);
  await placeByWorldFile(app);
  await app.tab('Site');
  await app.button('Pin to waypoints').click();
  await app.page.getByText('Drag a mark on the picture').waitFor();
  // The marks are 4 apart, and the second lies above the first. Each is let go a little off its waypoint.
  await app.drag({ x: 20, y: 8 }, { x: 0.3, y: 0.2 });
  await app.drag({ x: 0, y: 4 }, { x: 39.8, y: 0.3 });
  const measure = async (name: string) => Number.parseFloat(await app.control(name).inputValue());
  expect((await measure('Width of the picture')) / 200).toBeCloseTo(1, 1);
  expect((await measure('Turn of the picture')) / 270).toBeCloseTo(1, 2);
  await app.button('Done').click();
  for (const _ of [1, 2, 3]) await app.control('Opacity of the picture').press('ArrowLeft');
  await app.button('Remove the picture').click();

  for (const _ of ['removal', 'opacity', 'second mark', 'first mark']) await app.button('Undo').click();
  await expect(app.control('Opacity of the picture')).toHaveValue('70');
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);
  await expect.poll(() => storedImageCount(app)).toBe(1);
  expect(await app.scene()).toMatchObject(YARD);
});

test.describe(() => {
  // The browser remembers that it had room, and asks again only much later.
  test.use({ hasOwnContext: true });

  test('when storage is full, the picture lasts for the visit, and the scene is kept', async ({
    app,
    page,
  }) => {
    await app.open(YARD);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Storage.overrideQuotaForOrigin', {
      origin: new URL(page.url()).origin,
      quotaSize: 1,
    });
    await placeByWorldFile(app);
    await expect(app.messages).toContainText(
      'storage is full, so the backdrop lasts only until this tab is closed',
    );
    await page.reload();
    await expect(app.messages).toContainText('“<i>plan.png” could not be had');
    expect(await app.scene()).toMatchObject(YARD);
  });
});
