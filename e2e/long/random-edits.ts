import { seededRandom } from '../../src/common/random.ts';
import type { Zone } from '../../src/zones/zone.ts';
import type { App } from '../support/app.ts';

const random = seededRandom(Number(process.argv[2] ?? 1));
const pick = <Thing>(things: readonly Thing[]): Thing => things[Math.floor(random() * things.length)];
const anyPixel = () => ({ x: 150 + 480 * random(), y: 180 + 420 * random() });

async function editVehicle(app: App): Promise<void> {
  await app.tab('Vehicle');
  await pick([
    () => app.control(pick(['Free', 'Free', 'Never'])).click(),
    () => app.type('Clearance', random().toFixed(1)),
    () => app.control(pick(['Disk', 'Rectangle'])).click(),
    () => app.control(pick(['At once', 'Over a distance'])).click(),
    async () => {
      await app.control('Priced').click();
      await app.type(pick(['Price of reversing', 'Price of a gear change']), (1 + 4 * random()).toFixed(1));
    },
  ])();
  await app.tab('Route');
}

/** Draws a zone, or drags, nudges or deletes one. */
async function editZones(app: App, zones: Zone[]): Promise<void> {
  const from = anyPixel();
  await app.press('Escape', 'v');
  if (zones.length === 0 || (zones.length < 3 && random() < 0.3)) {
    await app.press('k');
    await app.button(pick(['Rectangle', 'Circle'])).click();
    await app.dragPixels([from, { x: from.x + 15 + 30 * random(), y: from.y + 15 + 30 * random() }]);
    return app.press('v');
  }
  const zone = pick(zones);
  const [a, b] = 'polygon' in zone ? zone.polygon : [];
  const onEdge =
    'circle' in zone
      ? { x: zone.circle.x - zone.circle.radius, y: zone.circle.y }
      : { x: 0.7 * a[0] + 0.3 * b[0], y: 0.7 * a[1] + 0.3 * b[1] };
  if (random() < 0.4) await app.dragPixels([await app.pixel(onEdge), from]);
  else await app.press('z', pick(['Shift+ArrowLeft', 'Delete', 'Delete']));
}

/** One edit with real input, which waits for no result. It may miss, as a user's does. */
export async function editAtRandom(app: App): Promise<void> {
  const { page } = app;
  const { waypoints, obstacles = [] } = await app.scene();
  const waypoint = pick(waypoints);
  const { headingDeg = 0, fovDeg = 0 } = waypoint;
  const dragAround = async (fromDeg: number, pixels: number) =>
    app.dragPixels(await app.arc(waypoint, fromDeg, fromDeg + 160 * random() - 80, pixels));
  const add = async () => {
    const { x, y } = anyPixel();
    await app.press('Escape', 'd');
    await page.mouse.click(x, y);
  };
  const remove = () => app.press('Escape', 'n', pick(['n', 'p']), 'Delete');
  const cure = app.result
    .getByRole('button', { name: /clear|Allow reversing|Skip/, disabled: false })
    .first();
  // The next answer may take the button away.
  if (random() < 0.5 && (await cure.isVisible())) return cure.click({ timeout: 500 }).catch(() => undefined);
  if (waypoints.length < 5) return add();
  if (waypoints.length > 10) return remove();
  await pick([
    () => editVehicle(app),
    () => editZones(app, obstacles),
    add,
    remove,
    async () => app.dragPixels([await app.pixel(waypoint), anyPixel()]),
    () => dragAround(headingDeg, 30),
    () => dragAround(headingDeg + fovDeg / 2, 42),
    () =>
      app.press('n', pick(['Shift+Q', 'Shift+W', 'Shift+S', 'Shift+ArrowUp', 'o', 'r', 'ControlOrMeta+d'])),
    () => app.press(pick(['ControlOrMeta+z', 'ControlOrMeta+Shift+z'])),
    () =>
      app
        .control(pick(['Given order', 'Best order', 'Return to start', 'End at the last waypoint', 'Auto']))
        .click(),
    () => page.getByRole('radio', { name: pick(['2', '4', '8', '16']), exact: true }).click(),
    async () => {
      await app.setRadius((2 + 8 * random()).toFixed(2));
      await app.press('Escape', pick(['l', 'b', 'f', 'Space']));
    },
  ])();
}
