import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/support/find-browser.ts';
import { SUB_PATH } from './e2e/support/host.ts';

// Set WEDGEWAY_PORT and WEDGEWAY_APP_DIR to run two suites side by side.
const port = Number(process.env.WEDGEWAY_PORT ?? 4299);
const url = `http://127.0.0.1:${port}${SUB_PATH}`;

// The test workers load this file too, and inherit what was found.
process.env.WEDGEWAY_BROWSER = await findChromium();

// A full Chromium loads two hidden pages for each test's address bar, unless the first two are off. This list
// replaces Playwright's own, so the rest repeat what matters here of that.
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
];

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  // A test often waits for a frame or a poll, so two would leave two cores partly idle.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1280, height: 800 },
    actionTimeout: 30_000,
    // Caching the whole app in every test would be slow. The offline tests allow it.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: process.env.WEDGEWAY_BROWSER,
      args: [`--disable-features=${DISABLED_FEATURES.join()}`],
    },
  },
  webServer: {
    command: `node --import tsx e2e/support/serve.ts ${port}`,
    url,
    gracefulShutdown: { signal: 'SIGTERM', timeout: 2000 },
  },
});
