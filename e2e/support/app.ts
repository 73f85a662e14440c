import { expect, type Locator, type Page } from '@playwright/test';
import { toShareHash } from '../../src/app/keeping/share-link.ts';
import type { Point } from '../../src/geometry/path.ts';
import type { Scene, ValidScene } from '../../src/scene/scene.ts';
import { validateScene } from '../../src/scene/validate.ts';
import type { KeptLeg } from '../../src/solver/kept/kept.ts';

/** Runs in the page: the scene as this tab last saved it. */
export function savedScene(): ValidScene {
  const id = sessionStorage.getItem('wedgeway:open-scene');
  return JSON.parse(localStorage.getItem(`wedgeway:scene:${id}`) ?? '{}').scene;
}

/** The app as a user has it: a page with controls, a pointer and keys. */
export class App {
  readonly page: Page;
  readonly canvas: Locator;
  readonly result: Locator;
  readonly messages: Locator;

  constructor(page: Page) {
    this.page = page;
    this.canvas = page.getByRole('application', { name: 'Canvas' });
    this.result = page.getByRole('region', { name: 'Result' });
    this.messages = page.getByRole('region', { name: 'Messages' });
  }

  /** Loads the page, on a scene by way of a share link if one is given. */
  async visit(scene?: Scene, address = './'): Promise<void> {
    if (this.page.url() !== 'about:blank') await this.page.goto('about:blank');
    await this.page.goto(address + (scene ? await toShareHash(validateScene(scene)) : ''));
    await expect(this.canvas).toBeVisible();
  }

  async open(scene?: Scene): Promise<void> {
    await this.visit(scene);
    await this.solved();
  }

  async solved(status = 'solved'): Promise<void> {
    await expect(this.result).toHaveAttribute('data-status', status, { timeout: 60_000 });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  control(name: string): Locator {
    return this.page.getByLabel(name, { exact: true });
  }

  tab(name: 'Route' | 'Vehicle' | 'Site'): Promise<void> {
    return this.page.getByRole('tab', { name }).click();
  }

  /** As the system's, which the app follows. */
  async useTheme(theme: 'light' | 'dark'): Promise<void> {
    await this.page.emulateMedia({ colorScheme: theme });
    await expect(this.page.locator('html')).toHaveAttribute('data-theme', theme);
  }

  /** Types it on the Vehicle tab, and comes back. */
  async setRadius(text: string): Promise<void> {
    await this.tab('Vehicle');
    await this.type('Turning radius', text);
    await this.tab('Route');
  }

  async choose(menu: string, item: string | RegExp): Promise<void> {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).first().click();
  }

  /** Opens the dialog that exports the route in a format. */
  async exportAs(format: string): Promise<void> {
    await this.choose('Export', /GPX|GeoJSON|KML/.test(format) ? 'For a map…' : 'For a robot…');
    await this.page.getByRole('radio', { name: format, exact: true }).check();
  }

  /** The file of the route that there is by now. Among zones a search may go on for long, and any of its routes is clear. */
  async exported(format: string, prepare = async (): Promise<void> => {}): Promise<string> {
    await this.exportAs(format);
    await expect(this.control('Contents')).toBeVisible();
    await prepare();
    return this.download(() => this.button('Download').click());
  }

  svg(): Promise<string> {
    return this.download(() => this.button('SVG').click());
  }

  async type(field: string, text: string): Promise<void> {
    await this.control(field).fill(text);
    await this.control(field).press('Enter');
  }

  async figure(name: 'Cost' | 'Length' | 'Lower bound' | 'Gap'): Promise<number> {
    const inFull = await this.control(name).evaluate(
      (output: HTMLElement) => output.title || output.textContent,
    );
    return Number.parseFloat(inFull.replaceAll(',', ''));
  }

  scene(): Promise<ValidScene> {
    return this.page.evaluate(savedScene);
  }

  /** The legs of the route as this tab last saved it. */
  #keptLegs(): Promise<KeptLeg[]> {
    return this.page.evaluate(() => {
      const id = sessionStorage.getItem('wedgeway:open-scene');
      return JSON.parse(localStorage.getItem(`wedgeway:route:${id}`) ?? '{"legs":[]}').legs;
    });
  }

  /** To ten digits, which a change of unit leaves alone. */
  async legLengths(): Promise<number[]> {
    const lengths = (await this.#keptLegs()).map(({ segments }) =>
      segments.reduce((sum, { length }) => sum + length, 0),
    );
    return lengths.map((length) => Number(length.toPrecision(10)));
  }

  async view(): Promise<Point & { scale: number }> {
    const [x, y, scale] = ((await this.canvas.getAttribute('data-view')) ?? '').split(' ').map(Number);
    return { x, y, scale };
  }

  /** The page's pixel for a point of the scene, or the one that is `pixels` from it toward `degrees`. */
  async pixel(point: Point, degrees = 0, pixels = 0): Promise<Point> {
    const [view, box] = await Promise.all([this.view(), this.canvas.boundingBox()]);
    if (!box) throw new Error('The canvas is not on the page');
    const angle = (degrees * Math.PI) / 180;
    return {
      x: box.x + box.width / 2 + (point.x - view.x) * view.scale + pixels * Math.cos(angle),
      y: box.y + box.height / 2 - (point.y - view.y) * view.scale - pixels * Math.sin(angle),
    };
  }

  /** Pixels along an arc around a point of the scene. */
  arc(centre: Point, fromDeg: number, toDeg: number, pixels: number): Promise<Point[]> {
    const steps = Math.ceil(Math.abs(toDeg - fromDeg) / 40);
    return Promise.all(
      Array.from({ length: steps + 1 }, (_, i) =>
        this.pixel(centre, fromDeg + ((toDeg - fromDeg) * i) / steps, pixels),
      ),
    );
  }

  async hover(point: Point, degrees = 0, pixels = 0): Promise<void> {
    const { x, y } = await this.pixel(point, degrees, pixels);
    await this.page.mouse.move(x, y);
  }

  async click(point: Point): Promise<void> {
    const { x, y } = await this.pixel(point);
    await this.page.mouse.click(x, y);
  }

  /** Presses at the first pixel and moves through the others, and leaves the button down. */
  async hold([first, ...rest]: Point[]): Promise<void> {
    await this.page.mouse.move(first.x, first.y);
    await this.page.mouse.down();
    for (const { x, y } of rest) await this.page.mouse.move(x, y, { steps: 2 });
  }

  /** Waits for the handle that resizes or turns something to be at a pixel, which its cursor shows. */
  async findHandle({ x, y }: Point, cursor: RegExp): Promise<void> {
    await expect(async () => {
      await this.page.mouse.move(x, y);
      await expect(this.canvas.getByRole('presentation')).toHaveCSS('cursor', cursor, { timeout: 200 });
    }).toPass();
  }

  async dragPixels(pixels: Point[]): Promise<void> {
    await this.hold(pixels);
    await this.page.mouse.up();
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.dragPixels([await this.pixel(from), await this.pixel(to)]);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async withShift(act: () => Promise<void>): Promise<void> {
    await this.page.keyboard.down('Shift');
    await act();
    await this.page.keyboard.up('Shift');
  }

  /** The text of the file that `act` downloads. */
  async download(act: () => Promise<void>): Promise<string> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  }
}
