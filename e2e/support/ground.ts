import type { Locator } from '@playwright/test';
import { decode, encode } from 'fast-png';
import type { InputFile } from '../../src/formats/common/input-file.ts';
import type { Point } from '../../src/geometry/path.ts';
import type { App } from './app.ts';

export type Colour = [red: number, green: number, blue: number];

export const textFile = (name: string, content: unknown): InputFile => ({
  name,
  bytes: Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)),
});

export function png(width: number, height: number, colourAt: (x: number, y: number) => Colour): Uint8Array {
  const data = new Uint8Array(3 * width * height);
  for (let at = 0; at < width * height; at++) data.set(colourAt(at % width, Math.floor(at / width)), 3 * at);
  return encode({ width, height, data, channels: 3 });
}

export async function drop({ page }: App, ...files: InputFile[]): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (encoded) => {
      const transfer = new DataTransfer();
      for (const [name, text] of encoded)
        transfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    },
    files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('base64')]),
  );
  await page.locator('body').dispatchEvent('drop', { dataTransfer });
}

/** Answers the file chooser that `act` opens. */
export async function pick({ page }: App, act: () => Promise<void>, ...files: InputFile[]): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), act()]);
  await chooser.setFiles(
    files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })),
  );
}

export const dialogOf = ({ page }: App): Locator => page.getByRole('dialog');

/** What a user sees at each pixel of the page, now. */
export async function screenOf({ page }: App): Promise<(pixel: Point) => Colour> {
  const { data, width, channels } = decode(await page.screenshot());
  return ({ x, y }) => {
    const at = channels * (Math.floor(y) * width + Math.floor(x));
    return [data[at], data[at + 1], data[at + 2]];
  };
}

export async function coloursAt(app: App, points: Point[]): Promise<Colour[]> {
  const pixels = await Promise.all(points.map((point) => app.pixel(point)));
  return pixels.map(await screenOf(app));
}

/** The images that the app holds in IndexedDB. */
export function storedImageCount({ page }: App): Promise<number> {
  return page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const opening = indexedDB.open('wedgeway');
        opening.onsuccess = () => {
          const counting = opening.result.transaction('pictures').objectStore('pictures').count();
          counting.onsuccess = () => resolve(counting.result);
        };
      }),
  );
}
