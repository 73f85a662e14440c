import { expect } from '@playwright/test';
import { App } from './app.ts';
import { withWarmTabs } from './tabs.ts';

export { expect };

/** Every test also fails on an uncaught error, a breach of the security policy, or a request to another host. */
export const test = withWarmTabs.extend<{ app: App; allowedErrors: RegExp | undefined }>({
  allowedErrors: [undefined, { option: true }],
  app: async ({ page, context, allowedErrors }, use) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    context.on('request', (request) => {
      if (!/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url())) faults.push(`Request to ${request.url()}`);
    });
    await use(new App(page));
    expect(faults.filter((fault) => !allowedErrors?.test(fault))).toEqual([]);
  },
});
