import { readFileSync } from 'node:fs';
import { App } from './support/app.ts';
import { CORNER, SHUFFLED_ROW } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

const fixture = (name: string): string =>
  readFileSync(new URL(`../src/app/keeping/fixtures/${name}`, import.meta.url), 'utf8').trim();

async function openWork(app: App): Promise<void> {
  await app.open(CORNER);
  await app.type('Scene name', 'My work');
  await app.type('x of waypoint 2', '33');
}

async function expectWork(app: App, x = '33', name = 'My work'): Promise<void> {
  await expect(app.control('Scene name')).toHaveValue(name);
  await expect(app.control('x of waypoint 2')).toHaveValue(x);
}

const REPLACEMENTS: Record<string, (app: App) => Promise<unknown>> = {
  'an example': (app) => app.choose('Examples', 'Crop rows'),
  'a link': (app) => app.open(SHUFFLED_ROW),
  'a link pasted into the same tab': (app) => app.page.goto(`./${fixture('share-link-v1.txt')}`),
  'a file': (app) =>
    app.page.locator('input[type=file]').setInputFiles({
      name: 'row.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(SHUFFLED_ROW)),
    }),
  Clear: (app) => app.button('Clear').click(),
};
for (const [name, replace] of Object.entries(REPLACEMENTS)) {
  test(`work outlives ${name}, edits to that, and a reload`, async ({ app, page }) => {
    await openWork(app);
    await replace(app);
    await expect(app.control('Scene name')).not.toHaveValue('My work');
    await app.setRadius('9');
    await page.reload();
    await expect(app.result).toContainText('Radius 9');
    await app.choose('Open', 'My work');
    await expectWork(app);
  });
}

for (const name of ['an example', 'a file', 'a link pasted into the same tab']) {
  test(`Undo brings work back from ${name}, to its own record`, async ({ app, page }) => {
    await openWork(app);
    await REPLACEMENTS[name](app);
    await expect(app.messages).toContainText('“My work” is kept under Open');
    await app.button('Undo').click();
    await expectWork(app);
    await app.button('Undo').click();
    await page.reload();
    await expectWork(app, '40');
    await app.choose('Open', 'All recent scenes');
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
    await expect(page.getByRole('dialog')).toContainText('Safari');
  });
}

test('a cleared canvas that is left unused is not listed among the recent scenes', async ({ app, page }) => {
  await openWork(app);
  await app.button('Clear').click();
  await app.choose('Examples', 'Crop rows');
  await app.choose('Open', 'All recent scenes');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/^Crop rows/, /^My work/]);
});

test('two tabs keep one scene in step, and each keeps its own if both edit at once', async ({
  app,
  context,
}) => {
  await openWork(app);
  const other = new App(await context.newPage());
  await other.open();
  await expectWork(other);
  await other.type('x of waypoint 2', '44');
  await expectWork(app, '44');
  await app.type('x of waypoint 2', '55');
  await expectWork(other, '55');

  await app.hold([await app.pixel(CORNER.waypoints[0]), await app.pixel({ x: 5, y: 5 })]);
  await other.type('x of waypoint 2', '66');
  await expect.poll(async () => (await app.scene()).waypoints[1].x).toBe(66);
  await app.page.mouse.up();
  await expect(app.messages).toContainText('Another tab has changed this scene');
  await Promise.all([app.page.reload(), other.page.reload()]);
  await expectWork(app, '55', 'My work (copy)');
  await expectWork(other, '66');
});

test('a share link opens the whole scene in another browser', async ({ app, browser }) => {
  await openWork(app);
  await app.button('Share').click();
  await expect(app.control('Link')).toHaveValue(/#scene=1\./);
  const friend = new App(await browser.newPage());
  await friend.page.goto(await app.control('Link').inputValue());
  await friend.solved();
  expect(await friend.scene()).toEqual(await app.scene());
  await friend.page.close();
});

test('a cut-off link says so, and leaves the saved scene alone', async ({ app }) => {
  await openWork(app);
  await app.visit(undefined, `./${fixture('share-link-v1.txt').slice(0, -12)}`);
  await expect(app.messages).toContainText('cut off');
  await expectWork(app);
});

for (const [version, sceneFile] of ['scene.json', 'scene-v2.json'].entries()) {
  test(`a link and an autosave of version ${version + 1} open whole`, async ({ app, page }) => {
    const scene = JSON.parse(fixture(sceneFile));
    const exported = async () => JSON.parse(await app.download(() => app.choose('Export', /^Scene/)));
    await app.visit(undefined, `./${fixture(`share-link-v${version + 1}.txt`)}`);
    expect(await exported()).toEqual(scene);
    await page.evaluate(
      (stored) => {
        localStorage.clear();
        sessionStorage.clear();
        Object.assign(localStorage, stored);
      },
      JSON.parse(fixture(`autosave-v${version + 1}.json`)),
    );
    await page.reload();
    expect(await exported()).toEqual(scene);
  });
}

test('the preferences of the first release still hold', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    localStorage['wedgeway:preferences'] = '{"theme":"dark","hiddenLayers":["grid"]}';
  });
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.button('View').click();
  await expect(app.control('Grid')).not.toBeChecked();
  await expect(app.control('Bound')).toBeChecked();
});

test('a damaged record is kept, and offered as a download', async ({ app, page }) => {
  await openWork(app);
  const [key, damaged] = await page.evaluate(() => {
    const key = `wedgeway:scene:${sessionStorage.getItem('wedgeway:open-scene')}`;
    localStorage[key] = localStorage[key].slice(0, -20);
    return [key, localStorage[key]];
  });
  await page.reload();
  await expect(app.messages).toContainText('could not be read');
  expect(await app.download(() => app.button('Download it').click())).toBe(damaged);
  await app.setRadius('9');
  expect(await page.evaluate((key) => localStorage[key], key)).toBe(damaged);
  await app.choose('Open', 'All recent scenes');
  expect(await app.download(() => app.button('Download Unreadable data').click())).toBe(damaged);
});

test('full storage gets a notice, loses nothing, and saves again once there is room', async ({
  app,
  page,
}) => {
  await app.open({ ...SHUFFLED_ROW, unit: 'u'.repeat(300) });
  await openWork(app);
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', (localStorage.filler ?? '') + 'x'.repeat(size));
      } catch {}
    }
  });
  await app.type('x of waypoint 2', '33.25');
  await expect(app.messages).toContainText('storage is full');
  expect(await app.download(() => app.button('Download scene').click())).toContain('33.25');

  await app.choose('Open', 'All recent scenes');
  await app.button('Remove Row').click();
  await app.button('Remove for good').click();
  await page.reload();
  await expectWork(app, '33.25');
});

test('with storage blocked the app works, says so, and keeps scenes while the tab is open', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    }
  });
  await openWork(app);
  await expect(app.messages).toContainText('blocks storage');
  await app.choose('Examples', 'Crop rows');
  await app.choose('Open', 'My work');
  await expectWork(app);
  const [warning] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe('beforeunload');
  await warning.accept();
});
