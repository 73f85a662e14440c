import { TIED_GRID } from '../src/testing/tied-grid.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { expectResultOfSavedScene } from './support/truth.ts';

test.use({ allowedErrors: /on purpose/ });

test('a worker that crashes is restarted, with a message', async ({ app, page }) => {
  await app.open(CORNER);
  await page.workers()[0].evaluate(() => {
    self.postMessage = () => {
      throw new Error('Crashed on purpose');
    };
  });
  await app.type('x of waypoint 2', '33');
  await expect(app.messages).toContainText('was restarted');
  await expectResultOfSavedScene(app);
});

test('a worker that hangs gives way to the next edit', async ({ app, page }) => {
  await app.open(CORNER);
  await page.workers()[0].evaluate(() =>
    addEventListener('message', () => {
      while (true);
    }),
  );
  await app.type('x of waypoint 2', '33');
  await expect(app.result).toContainText('Provisional');
  await app.type('x of waypoint 2', '22');
  await expectResultOfSavedScene(app);
});

test('a worker that cannot start leaves no old route, and can be tried again', async ({
  app,
  page,
  context,
}) => {
  await app.open(CORNER);
  await context.route('**/entry-*.js', (route) => route.abort());
  await page.workers()[0].evaluate(() =>
    addEventListener('message', () => {
      throw new Error('Crashed on purpose');
    }),
  );
  await app.type('x of waypoint 2', '33');
  await app.solved('failed');
  await expect(app.control('Length')).toHaveText('–');
  await context.unrouteAll();
  await app.button('Try again').click();
  await expectResultOfSavedScene(app);
});

test('without its wasm file the best order still has a route, and can be tried again', async ({
  app,
  context,
}) => {
  await context.route('**/*.wasm', (route) => route.abort());
  await app.visit(TIED_GRID);
  await app.solved('stalled');
  const bound = await app.figure('Lower bound');
  expect(bound).toBeLessThanOrEqual(await app.figure('Length'));
  await context.unrouteAll();
  await app.button('Try again').click();
  await app.solved();
  expect(await app.figure('Lower bound')).toBeGreaterThanOrEqual(bound);
});

test('a component that throws gives a message and a way on, and the scene is kept', async ({ app, page }) => {
  await app.open(CORNER);
  // The side panel calls this to render the number of waypoints.
  await page.evaluate(() => {
    const working = Number.prototype.toLocaleString;
    Number.prototype.toLocaleString = function () {
      if (Number(this) === 4) throw new Error('Thrown on purpose');
      return String(this);
    };
    addEventListener('mend', () => Object.assign(Number.prototype, { toLocaleString: working }));
  });
  await app.click({ x: 10, y: 22 });
  await expect(page.getByRole('alert')).toContainText('Your scene is safe');
  expect(JSON.parse(await app.download(() => app.button('Download scene').click())).waypoints).toHaveLength(
    4,
  );
  await page.evaluate(() => dispatchEvent(new Event('mend')));
  await app.button('Try again').click();
  await expect(page.getByRole('row')).toHaveCount(5);
  await expectResultOfSavedScene(app);
});

test('a card whose script does not load fails alone, and a reload mends it', async ({
  app,
  page,
  context,
}) => {
  await app.open(CORNER);
  await context.route('**/bounds-card-*.js', (route) => route.abort());
  await app.button('Show the proof').click();
  await expect(page.getByRole('alert')).toContainText('This card ran into a problem');
  await app.button('Close').click();
  await app.type('x of waypoint 2', '33');
  await app.button('Show the proof').click();
  await context.unrouteAll();
  await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
  await expect(app.control('x of waypoint 2')).toHaveValue('33');
});
