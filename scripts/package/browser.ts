import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../../e2e/support/find-browser.ts';

/** Opens an address in a new Chromium. The page's own errors are printed, since they explain a timeout. */
export async function withPage<Value>(address: string, use: (page: Page) => Promise<Value>): Promise<Value> {
  const browser = await chromium.launch({ executablePath: await findChromium() });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => console.error(error));
    await page.goto(address);
    return await use(page);
  } finally {
    await browser.close();
  }
}
