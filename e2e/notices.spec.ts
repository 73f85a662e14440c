import { expect, test } from './support/test.ts';

test('Help leads to the licences of what the app ships, and to the EPSG terms', async ({ app, page }) => {
  await app.open();
  await app.button('Help').click();
  const [notices] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Licences and notices' }).click(),
  ]);
  const text = await notices.locator('pre').innerText();
  // From the page, a lazy part, a library's own library, the worker, a style and the service worker.
  for (const name of [
    'konva',
    'idb-keyval',
    'scheduler',
    'highs',
    '@fontsource-variable/inter',
    'workbox-core',
  ])
    expect(text).toMatch(new RegExp(`^${name} \\d`, 'm'));
  for (const words of [
    'The Wedgeway authors',
    'SIL OPEN FONT LICENSE',
    'owned by IOGP',
    'epsg.org/terms-of-use',
  ])
    expect(text).toContain(words);
});
