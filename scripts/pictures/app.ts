import { withApp } from '../../e2e/support/session.ts';

// The README's picture: the built app on the farmyard, with the car on its way.

await withApp({ colorScheme: 'light', deviceScaleFactor: 1.25 }, async (app) => {
  await app.open();
  await app.choose('Examples', 'Farmyard');
  await app.result.getByText('clearance').waitFor();
  await app.solved();
  // The bound's band cuts through the buildings, which a first look would take for a fault.
  await app.button('View').click();
  await app.control('Bound').uncheck();
  await app.button('View').click();
  await app.control('Position on the route').fill('60');
  await app.control('Position on the route').blur();
  await app.page.mouse.move(0, 0);
  await app.page.screenshot({ path: 'docs/images/app.png', animations: 'disabled' });
});
