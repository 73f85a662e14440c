import { TIED_GRID } from '../src/testing/tied-grid.ts';
import { App } from './support/app.ts';
import { builtFile, type Host, startHost } from './support/host.ts';
import { CORNER } from './support/scenes.ts';
import { test as base, expect } from './support/test.ts';

const test = base.extend<{ host: Host }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.close();
  },
});
test.use({ serviceWorkers: 'allow' });

const untilCached = ({ page }: App) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

/** Serves the build as a later release would be: every script has another name, and the old ones are gone. */
function publishNewVersion(host: Host): void {
  host.serve = async (path) => {
    if (path.startsWith('assets/')) throw new Error('Gone');
    const content = await builtFile(path.replace('assets-2/', 'assets/'));
    if (!/\.(js|html)$/.test(path)) return content;
    return String(content).replaceAll('assets/', 'assets-2/').replaceAll('revision:"', 'revision:"2');
  };
}

test('after one visit it works offline, the best order and the charts included', async ({
  app,
  page,
  host,
}) => {
  await app.visit({ ...TIED_GRID, order: 'given' }, host.url);
  await untilCached(app);
  host.close();
  await page.reload();
  await app.control('Best order').check();
  await app.solved();
  await app.button('Show the proof').click();
  await expect(page.getByRole('img', { name: /against solving time/ })).toBeVisible();
  expect(await app.svg()).toContain('Best order');
});

test('an update waits for the user, then moves every tab to it with its scene', async ({
  app,
  page,
  context,
  host,
}) => {
  await app.visit(CORNER, host.url);
  await untilCached(app);
  await app.type('x of waypoint 2', '33');
  publishNewVersion(host);

  const other = new App(await context.newPage());
  await other.visit(undefined, host.url);
  await other.choose('Examples', 'Crop rows');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(other.messages).toContainText('A new version');
  // Until then, what loads late still comes from the old version.
  await app.button('Show the proof').click();
  await expect(page.getByRole('region', { name: 'The bounds' })).toBeVisible();

  await other.button('Update').click();
  for (const tab of [app, other]) {
    await expect(tab.page.locator('script[src*="assets-2/"]')).toBeAttached();
    await tab.solved();
  }
  await expect(app.control('x of waypoint 2')).toHaveValue('33');
  await expect(other.control('Scene name')).toHaveValue('Crop rows');
});

test('an update carries over a scene that storage refused', async ({ app, page, host }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await app.visit(CORNER, host.url);
  await untilCached(app);
  await app.type('x of waypoint 2', '33');
  publishNewVersion(host);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await app.button('Update').click();
  await expect(page.locator('script[src*="assets-2/"]')).toBeAttached();
  await expect(app.control('x of waypoint 2')).toHaveValue('33');
});

base("the page's policy refuses inline scripts and other origins", async ({ page }) => {
  const elsewhere = await startHost();
  await new App(page).open();
  const refused = await page.evaluate(async (url) => {
    const directives: string[] = [];
    await new Promise((resolve) => {
      addEventListener(
        'securitypolicyviolation',
        (event) => directives.push(event.effectiveDirective) === 2 && resolve(0),
      );
      document.head.append(Object.assign(document.createElement('script'), { text: 'void 0' }));
      fetch(url).catch(() => {});
    });
    return directives.sort();
  }, elsewhere.url);
  elsewhere.close();
  expect(refused).toEqual(['connect-src', 'script-src-elem']);
});

test('no worker’s own script can be imported by its lazy parts, since WebKit would run it twice', async () => {
  const [path] = /assets\/entry-[^"]+\.js/.exec(String(await builtFile('sw.js')));
  const script = String(await builtFile(path));
  expect(script).toContain('addEventListener');
  expect(script).not.toMatch(/\bexport\b/);
});
