import { readFileSync } from 'node:fs';
import { withApp } from '../../e2e/support/session.ts';
import { parseScene } from '../../src/scene/parse-scene.ts';

// The README's picture: the built app on the guide's car park, with the car backing into its bay.

await withApp({ colorScheme: 'light', deviceScaleFactor: 1.25 }, async (app) => {
  await app.open({ ...parseScene(readFileSync('examples/car-park.json', 'utf8')), solver: { gap: 0.04 } });
  // The app rests by the clock, and a slow machine is not there yet.
  while (await app.button('Refine further').isVisible()) {
    await app.button('Refine further').click();
    await app.solved('running');
    await app.solved();
  }
  await app.tab('Vehicle');
  await app.control('Position on the route').fill('880');
  await app.control('Position on the route').blur();
  await app.page.mouse.move(0, 0);
  await app.page.screenshot({ path: 'docs/images/app.png', animations: 'disabled' });
});
