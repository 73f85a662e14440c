import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { toShareHash } from '../../src/app/keeping/share-link.ts';
import { WELCOME } from '../../src/scene/examples.ts';
import { validateScene } from '../../src/scene/validate.ts';
import { solve } from '../../src/solver/solve.ts';
import { savedScene } from '../support/app.ts';
import { findOnPath } from '../support/find-browser.ts';
import { startHost } from '../support/host.ts';
import { SHUFFLED_ROW } from '../support/scenes.ts';

// Playwright drives only its own build of Firefox, so this uses Puppeteer. Each test carries on from the last.

const executablePath = process.env.WEDGEWAY_FIREFOX ?? findOnPath(['firefox-esr', 'firefox']);
assert.ok(executablePath, 'Firefox is not on PATH. Install it, or name it in WEDGEWAY_FIREFOX.');
const downloads = await mkdtemp(join(tmpdir(), 'wedgeway-'));
const host = await startHost();
const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1280, height: 800 },
  extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
});
after(async () => {
  await browser.close();
  host.close();
  await rm(downloads, { recursive: true });
});
const page = await browser.newPage();
const errors: unknown[] = [];
page.on('pageerror', (error) => errors.push(error));

const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 60_000 });
const click = (label: string) => page.locator(`[aria-label^="${label}"]:not([type=text])`).click();
const scene = () => page.evaluate(savedScene);

async function solvedLength(): Promise<number> {
  await page.waitForSelector('[aria-label=Result][data-status=solved]', { timeout: 60_000 });
  return Number((await page.$eval('.figure output', ({ textContent }) => textContent)).replaceAll(',', ''));
}

async function expectRightLength(): Promise<number> {
  const shown = await solvedLength();
  const { length } = await solve(await scene());
  assert.ok(Math.abs(shown / length - 1) < 1.2e-4, `It shows ${shown} for ${length}`);
  return shown;
}

async function exported(item: string, fileName: string): Promise<string> {
  if (item !== 'SVG') await click('Export');
  await click(item);
  const read = () => readFile(join(downloads, fileName), 'utf8').catch(() => '');
  await eventually(read).toMatch(/(<\/svg>|})\s*$/);
  return read();
}

test(`${await browser.version()} opens on the solved example`, async () => {
  await page.goto(host.url);
  assert.ok(Math.abs((await solvedLength()) / (await solve(WELCOME.scene)).length - 1) < 1.2e-4);
});

test('clicks place waypoints', async () => {
  await click('Clear');
  for (const [x, y] of [
    [200, 550],
    [750, 250],
    [700, 560],
    [220, 250],
    [480, 620],
  ])
    await page.mouse.click(x, y);
  assert.equal((await scene()).waypoints.length, 5);
  await expectRightLength();
});

test('a drag moves a waypoint as far as the pointer', async () => {
  const scale = await page.$eval('[data-view]', (canvas) =>
    Number(canvas.getAttribute('data-view')?.split(' ')[2]),
  );
  const before = (await scene()).waypoints[1];
  await page.mouse.move(750, 250);
  await page.mouse.down();
  await page.mouse.move(800, 220, { steps: 5 });
  await page.mouse.up();
  const { x, y } = (await scene()).waypoints[1];
  assert.ok(Math.hypot((x - before.x) * scale - 50, (y - before.y) * scale - 30) < 1.5);
});

test('the best order is shorter than the crossed one, and is proved', async () => {
  const given = await expectRightLength();
  await page.locator('::-p-xpath(//label[normalize-space()="Best order"])').click();
  assert.equal((await scene()).order, 'best');
  assert.ok((await expectRightLength()) < given);
});

test('the SVG and the scene are exported', async () => {
  assert.match(await exported('SVG', 'route.svg'), /Best order/);
  assert.deepEqual(JSON.parse(await exported('Scene', 'route.json')).waypoints, (await scene()).waypoints);
});

test('a share link opens, and outlives a reload with the host gone', async () => {
  await page.goto(host.url + (await toShareHash(validateScene({ ...SHUFFLED_ROW, order: 'best' }))));
  await eventually(solvedLength).toBe(50);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  host.close();
  await page.reload();
  assert.equal(await solvedLength(), 50);
  assert.deepEqual(errors, []);
});
