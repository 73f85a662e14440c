import { deflateSync, inflateSync } from 'node:zlib';
import { LIGHT } from '../src/drawing/palette.ts';
import type { KeptRoute } from '../src/solver/kept/kept.ts';
import { DEAD_END, SHEDS } from '../src/testing/sheds.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, test } from './support/test.ts';
import { colourAt, expectResultAmongZones } from './support/truth.ts';

/** Whether some pixel on a line has the colour. */
async function hasColour(app: App, colour: string, [x, y]: number[], [dx, dy]: number[]): Promise<boolean> {
  const steps = Array.from({ length: 12 }, (_, step) => ({
    x: x + (dx * step) / 11,
    y: y + (dy * step) / 11,
  }));
  return (await Promise.all(steps.map((point) => colourAt(app, point)))).includes(`${colour}ff`);
}

test('a route is kept through a drag, an undo, a reload and a link', async ({ app, page }) => {
  await app.open({ ...SHEDS, cuspCost: 1, solver: { k: 2 } });
  const before = await app.legLengths();
  const from = await app.pixel(SHEDS.waypoints[2]);
  await app.dragPixels([from, { x: from.x + 12, y: from.y }, { x: from.x + 3, y: from.y }]);
  await expect.poll(async () => (await app.legLengths())[1]).not.toBe(before[1]);
  await app.solved();
  const after = await app.legLengths();
  expect([after[0], after[3]]).toEqual([before[0], before[3]]);

  await app.press('ControlOrMeta+z');
  await expect.poll(() => app.legLengths()).toEqual(before);
  await page.reload();
  await app.solved();
  expect(await app.legLengths()).toEqual(before);

  await app.button('Share').click();
  await expect(app.control('Link')).toHaveValue(/#scene=3\./);
  const link = await app.control('Link').inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await app.solved();
  expect(await app.legLengths()).toEqual(before);

  const content = JSON.parse(inflateSync(Buffer.from(link.split('#scene=3.')[1], 'base64url')).toString());
  const [first, second]: KeptRoute['legs'] = content.route.legs;
  first.start.headingDeg = 0;
  first.segments = [{ steer: 'straight', gear: 'forward', length: 20 }];
  second.segments[0].length /= 2;
  content.route.legs = [first, second];
  await page.goto('about:blank');
  await page.goto(`./#scene=3.${deflateSync(JSON.stringify(content)).toString('base64url')}`);
  await app.solved();
  expect((await app.legLengths())[0]).toBeGreaterThan(21);
  await expectResultAmongZones(app);
});

test('a drag across a zone keeps the order and the other legs, and a failure is mended in one move', async ({
  app,
  page,
}) => {
  await app.open({ ...SHEDS, order: 'best', endAtLast: true });
  await app.hold([await app.pixel({ x: 20, y: 0 }), await app.pixel({ x: 10, y: 0 })]);
  await expect(app.result).toContainText('waypoint 2 is inside zone 1');
  await app.hover({ x: 4, y: 16 });
  await expect(app.result).toContainText('The order is held');
  // From here the best order would drive under 85.
  await expect.poll(() => app.figure('Length')).toBeGreaterThan(90);
  await app.hover({ x: 12.2, y: 0 });
  await page.mouse.up();

  await app.solved('no-route');
  await expect.poll(() => hasColour(app, LIGHT.violation, [3, 0], [2, 0])).toBe(true);
  expect(await hasColour(app, LIGHT.violation, [12, 1.2], [0, 0.4])).toBe(true);
  await expectAccessible(app, '.result');
  await app.button('SVG').click();
  await expect(app.messages).toContainText('Nothing was exported');
  await app.button('Move it clear').click();
  await expect(app.control('Length')).toHaveText(/\d/);
  expect((await app.scene()).waypoints[1].x).toBeCloseTo(12.6, 0);
});

test('a stop in a dead end is blamed, and either button mends it', async ({ app }) => {
  await app.visit(DEAD_END);
  await expect(app.result).toContainText('through waypoint 3. The car cannot reverse', { timeout: 30_000 });
  await app.button('Skip this stop').click();
  await expect(app.control('Length')).toHaveText(/\d/);
  expect((await app.scene()).waypoints).toEqual(DEAD_END.waypoints.toSpliced(2, 1));
  await app.press('ControlOrMeta+z');
  await app.button('Allow reversing').click({ timeout: 30_000 });
  await expect(app.result).toContainText('1 cusp');
});

test('among zones a search ends calmly, leaves its figures in sight, and can be refined', async ({ app }) => {
  const waypoints = DEAD_END.waypoints.with(3, { ...DEAD_END.waypoints[3], x: 10, y: 6 });
  await app.open({ ...DEAD_END, forwardOnly: false, reverseFactor: 2, waypoints });
  await expect(app.result).toContainText(/Within [\d.]+% of the best/);
  expect((await app.scene()).solver).toEqual({ gap: 1e-4 });
  await expectAccessible(app, '.result');
  const gap = await app.figure('Gap');
  await app.button('Refine further').click();
  await app.result.getByText('in reverse').click({ trial: true });
  await expect.poll(() => app.figure('Gap'), { timeout: 30_000 }).toBeLessThan(gap);
});
