import { writeFile } from 'node:fs/promises';
import type { App } from './app.ts';
import { test } from './test.ts';

/** By the menu, and from the disk, which a large file crosses far sooner than the browser's pipe. */
export async function openFile(app: App, name: string, content: string | Uint8Array): Promise<void> {
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    app.choose('Open', 'Open a file…'),
  ]);
  const path = test.info().outputPath(name);
  await writeFile(path, content);
  await chooser.setFiles(path);
}
