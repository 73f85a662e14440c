import { LIGHT } from '../src/drawing/palette.ts';
import { CORNER, ENDLESS, referenceScene, SHUFFLED_ROW } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { colourAt, expectResultOfSavedScene } from './support/truth.ts';

test('the settings change the problem', async ({ app, page }) => {
  await app.open(SHUFFLED_ROW);
  await expect(app.control('Length')).toHaveText('140.000');
  await app.control('Best order').check();
  await expect(app.control('End at the last waypoint')).toBeChecked();
  await expect(app.control('Length')).toHaveText('60.0000');
  await app.control('End anywhere').check();
  await expect(app.control('Length')).toHaveText('50.0000');
  await app.control('Return to start').check();
  await expect(app.control('Length')).toHaveText('100.000');
  await app.setRadius('7,5');
  await page.getByRole('radio', { name: '8', exact: true }).check();
  expect(await app.scene()).toMatchObject({
    order: 'best',
    closed: true,
    turningRadius: 7.5,
    solver: { k: 8 },
  });
  await app.control('Auto').check();
  expect((await app.scene()).solver).toEqual({ gap: 0.0001 });
});

test('k is chosen with one click, and Auto returns to the target that was typed', async ({ app }) => {
  await app.open({ ...referenceScene('paper-01'), order: 'given', solver: undefined });
  await app.button('Show the proof').click();
  await app.type('Target gap', '0');
  await expect(app.control('Target gap')).toHaveAccessibleDescription(/greater than 0/);
  await app.type('Target gap', '0.5%');
  const bounds: number[] = [];
  for (const name of ['1', '4', '16', 'Auto']) {
    await app.page.getByRole('radio', { name, exact: true }).check();
    await (name === '16' ? expectResultOfSavedScene(app) : app.solved());
    bounds.push(await app.figure('Lower bound'));
  }
  expect(bounds[0]).toBeLessThan(bounds[1]);
  expect(bounds[1]).toBeLessThan(bounds[2]);
  expect((await app.scene()).solver).toEqual({ gap: 0.005 });
});

test('a drag of the radius slider is one undo step', async ({ app }) => {
  await app.open(CORNER);
  await app.tab('Vehicle');
  const { x, y, width, height } = (await app.control('Radius slider').boundingBox()) ?? {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
  };
  await app.dragPixels([0.5, 0.7, 1].map((share) => ({ x: x + share * width, y: y + height / 2 })));
  expect((await app.scene()).turningRadius).toBe(60);
  await app.button('Undo').click();
  expect((await app.scene()).turningRadius).toBe(5);
});

test('the canvas shows steering by hue, and the band can be hidden', async ({ app }) => {
  // A quarter turn to the left, and then one to the right.
  const waypoints = [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 20, y: 20, headingDeg: 0 },
  ];
  await app.open({ turningRadius: 10, waypoints });
  const onArc = (radius: number) => ({ x: radius * Math.sin(0.6), y: 10 - radius * Math.cos(0.6) });
  const onSecondArc = { x: 20 - onArc(10).x, y: 20 - onArc(10).y };
  const besideArc = onArc(10 + 4 / (await app.view()).scale);
  await expect.poll(() => colourAt(app, onArc(10))).toBe(`${LIGHT.left}ff`);
  await expect.poll(() => colourAt(app, onSecondArc)).toBe(`${LIGHT.right}ff`);
  await expect.poll(() => colourAt(app, besideArc)).toBe(`${LIGHT.band}ff`);
  await app.button('View').click();
  await app.control('Bound').uncheck();
  await expect.poll(() => colourAt(app, besideArc)).not.toBe(`${LIGHT.band}ff`);
});

test('the route follows during a drag, marked as provisional', async ({ app, page }) => {
  await app.open({
    turningRadius: 5,
    waypoints: [
      { x: 0, y: 0 },
      { x: 40, y: 0 },
    ],
  });
  await app.button('View').click();
  await app.control('Bound').uncheck();
  await app.control('Grid').uncheck();
  await app.button('View').click();
  await app.hold([await app.pixel({ x: 40, y: 0 }), await app.pixel({ x: 24, y: 10 })]);
  await expect.poll(() => app.figure('Length')).toBeCloseTo(26, 0);
  await expect(app.result).toContainText('Provisional');
  const opacity = async () => Number.parseInt((await colourAt(app, { x: 7.2, y: 3 })).slice(-2), 16) / 255;
  await expect.poll(opacity).toBeCloseTo(0.5, 1);
  await page.mouse.up();
  await app.solved();
  await expect.poll(opacity).toBeCloseTo(1, 1);
});

test('in the best order a drag holds the order and shows no bound, until it ends', async ({ app, page }) => {
  await app.open({ ...SHUFFLED_ROW, order: 'best' });
  await app.hold([await app.pixel({ x: 10, y: 0 }), await app.pixel({ x: 45, y: 0 })]);
  // Still second: out to 45, back to 20, and on to 50.
  await expect.poll(() => app.figure('Length')).toBeCloseTo(100, -0.5);
  await expect(app.control('Lower bound')).toHaveText('–');
  await expect(app.control('Gap')).toHaveText('–');
  await app.button('View').press('Enter');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('for this order');
  await page.mouse.up();
  await app.solved();
  expect(await app.figure('Length')).toBeCloseTo(50, 1);
  expect(await app.figure('Lower bound')).toBeCloseTo(50, 1);
});

test('after a burst of edits, the result belongs to the last one', async ({ app }) => {
  const scene = { ...referenceScene('two-hundred'), order: 'given' as const, solver: undefined };
  await app.visit(scene);
  await app.canvas.press('n');
  await app.press('n', ...Array.from({ length: 25 }, (_, i) => ['Shift+ArrowLeft', 'Shift+Q', 'n'][i % 3]));
  expect((await app.scene()).waypoints).not.toEqual(scene.waypoints);
  await expectResultOfSavedScene(app);
});

test('a long search can be stopped, carried on to its time limit, and replaced by an edit', async ({
  app,
  page,
}) => {
  await app.visit(ENDLESS);
  await app.button('Stop').click();
  await app.solved('cancelled');
  const stopped = { length: await app.figure('Length'), bound: await app.figure('Lower bound') };
  expect(stopped.bound).toBeLessThan(stopped.length);

  await app.type('Scene name', 'Renamed');
  // The worker's clock runs ten times as fast, so that its limit comes in a second.
  await page.workers()[0].evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => 10 * now();
  });
  await app.button('Keep going').click();
  await app.solved('time-limit');
  expect(await app.figure('Length')).toBeLessThanOrEqual(stopped.length);
  expect(await app.figure('Lower bound')).toBeGreaterThanOrEqual(stopped.bound);
  expect(await app.figure('Gap')).toBeGreaterThan(0.01);

  await page.workers()[0].evaluate(() => delete performance.now);
  await app.button('Keep going').click();
  await app.choose('Examples', 'Three-point turn');
  await expectResultOfSavedScene(app);
});

test('a solve that stalls says so calmly, with its true gap', async ({ app }) => {
  await app.visit({
    ...referenceScene('thousand'),
    waypoints: Array.from({ length: 4000 }, (_, i) => ({ x: 300 * i, y: 200 * (i % 2) })),
    solver: { k: 127 },
  });
  await app.solved('stalled');
  await expect(app.result).toContainText('k = 127');
  await expect(app.result.getByRole('alert')).toHaveCount(0);
  expect(await app.figure('Gap')).toBeGreaterThan(0);
});

test('the best order is refused past its limit', async ({ app }) => {
  await app.visit({
    turningRadius: 1,
    solver: { k: 1 },
    waypoints: Array.from({ length: 2001 }, (_, x) => ({ x, y: 0 })),
  });
  await app.control('Best order').click();
  await expect(app.messages).toContainText('the limit is 2,000');
  await expect(app.control('Given order')).toBeChecked();
});

const DEGENERATE = {
  'no waypoints': [[], '0'],
  'one waypoint': [[[3, 4]], '0'],
  'identical points': [
    [
      [1, 1],
      [1, 1],
      [1, 1],
    ],
    '0',
  ],
  'coordinates in the millions': [
    [
      [5e6, 4e6],
      [5e6 + 3, 4e6 + 4],
    ],
    '5.00000',
  ],
} as const;
for (const [name, [points, length]] of Object.entries(DEGENERATE)) {
  test(`it solves and draws ${name}`, async ({ app }) => {
    await app.open({ turningRadius: 1, waypoints: points.map(([x, y]) => ({ x, y })) });
    await expect(app.control('Length')).toHaveText(length);
    for (const [x, y] of points) await expect.poll(() => colourAt(app, { x, y })).toMatch(/ff$/);
    await app.press('a');
    await expectResultOfSavedScene(app);
  });
}
