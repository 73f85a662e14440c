import { type BrowserContextOptions, chromium } from '@playwright/test';
import { App } from './app.ts';
import { findChromium } from './find-browser.ts';
import { startHost } from './host.ts';

/** Hosts the built app and opens it in Chromium, for scripts that run outside the test runner. */
export async function withApp(
  options: BrowserContextOptions,
  use: (app: App) => Promise<void>,
): Promise<void> {
  const host = await startHost();
  const browser = await chromium.launch({ executablePath: await findChromium() });
  try {
    const page = await browser.newPage({
      baseURL: host.url,
      viewport: { width: 1280, height: 800 },
      serviceWorkers: 'block',
      ...options,
    });
    // tsx wraps named functions in a helper, which the ones that are sent to the page would lack.
    await page.addInitScript('globalThis.__name = (wrapped) => wrapped');
    await use(new App(page));
  } finally {
    await browser.close();
    host.close();
  }
}
