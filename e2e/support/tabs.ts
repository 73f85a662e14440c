/**
 * A new context starts a new renderer, a third of a short test's work. So tests with the same options share a
 * context, and a tab that stays open in it. That tab empties the storage, and opens each test's tab in its own renderer.
 */
import { type BrowserContext, test } from '@playwright/test';

async function emptyStorage(): Promise<void> {
  localStorage.clear();
  for (const { name } of await indexedDB.databases())
    await new Promise((onsuccess, onerror) =>
      Object.assign(indexedDB.deleteDatabase(name), { onsuccess, onerror }),
    );
}

export const withWarmTabs = test.extend<
  { hasOwnContext: boolean },
  { contexts: Map<string, BrowserContext> }
>({
  // For a test that leaves more than storage behind, or needs a context that has never stored anything.
  hasOwnContext: [({ serviceWorkers }, use) => use(serviceWorkers === 'allow'), { option: true }],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  contexts: [({}, use) => use(new Map()), { scope: 'worker' }],

  // Every option that a spec sets by `test.use` must be named here, or ask for a context of its own.
  context: async (
    { browser, contexts, viewport, deviceScaleFactor, isMobile, hasTouch, reducedMotion, hasOwnContext },
    use,
    testInfo,
  ) => {
    const key = JSON.stringify([
      viewport,
      deviceScaleFactor,
      isMobile,
      hasTouch,
      reducedMotion,
      hasOwnContext,
    ]);
    const context = contexts.get(key) ?? (await browser.newContext());
    contexts.delete(key);
    await use(context);
    if (hasOwnContext) return context.close();
    const [opener, ...tabs] = context.pages();
    // A failure is reported with what the first tab shows as its context closes.
    if (testInfo.errors.length > 0) return opener?.close().then(() => context.close());
    for (const tab of tabs) await tab.close();
    for (const event of ['request', 'console', 'weberror']) context.removeAllListeners(event);
    await Promise.all([context.unrouteAll({ behavior: 'ignoreErrors' }), context.clearPermissions()]);
    contexts.set(key, context);
  },

  page: async ({ context, hasOwnContext }, use) => {
    if (hasOwnContext) return use(await context.newPage());
    const opener = context.pages()[0] ?? (await context.newPage());
    if (opener.url() === 'about:blank') await opener.goto('icon.svg');
    await opener.evaluate(emptyStorage);
    const [page] = await Promise.all([opener.waitForEvent('popup'), opener.evaluate(() => void open())]);
    await use(page);
  },
});
