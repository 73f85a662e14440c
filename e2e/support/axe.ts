import { expect, type Page } from '@playwright/test';
import axe, { type RunOptions } from 'axe-core';

/** What axe finds in a part of the page, once that has come to rest. */
export async function violationsIn(page: Page, part: string, options: RunOptions = {}): Promise<string[]> {
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(axe.source);
  return page.evaluate(
    async ([part, options]) => {
      const ending = document
        .getAnimations()
        .filter(({ effect }) => effect.getComputedTiming().endTime < 1000);
      await Promise.allSettled(ending.map(({ finished }) => finished));
      const { violations } = await globalThis.axe.run(part, { ...options, resultTypes: ['violations'] });
      return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
    },
    [part, options] as const,
  );
}

export async function expectAccessible({ page }: { page: Page }, part = '[role=dialog]'): Promise<void> {
  expect(await violationsIn(page, part)).toEqual([]);
}
