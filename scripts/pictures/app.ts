import { withApp } from '../../e2e/support/session.ts';

// The README's picture: the built app on a first visit, with the car backing out of the loading bay.

await withApp({ colorScheme: 'light', deviceScaleFactor: 1.25 }, async (app) => {
  await app.open();
  await app.control('Position on the route').fill('405');
  await app.control('Position on the route').blur();
  await app.page.screenshot({ path: 'docs/images/app.png', animations: 'disabled' });
});
