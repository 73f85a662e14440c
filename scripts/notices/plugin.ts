import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { noticesOf } from './text.ts';

/** Their code is written into the build with no module to show for it: the loaders of chunks, and the service worker. */
const UNSEEN = [
  'vite',
  'rolldown',
  'vite-plugin-pwa',
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
];

/** Up to the innermost package's name, with its scope. */
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

/**
 * Writes notices.txt, with the licence of each package that has code or a file in the build.
 * Vite's own `build.license` misses the workers' libraries, which are built apart.
 */
export function notices(): Plugin {
  const folderOf = (name: string): string =>
    dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  const folders = new Set(UNSEEN.map(folderOf));
  let root = '';

  function collect(_: unknown, bundle: Rolldown.OutputBundle): void {
    for (const file of Object.values(bundle)) {
      for (const source of file.type === 'chunk' ? file.moduleIds : file.originalFileNames) {
        const folder = PACKAGE_FOLDER.exec(resolve(root, source.replace('\0', '')).replaceAll('\\', '/'));
        if (folder) folders.add(folder[0]);
      }
    }
  }

  return {
    name: 'notices',
    apply: 'build',
    config: () => ({ worker: { plugins: () => [{ name: 'notices-of-worker', generateBundle: collect }] } }),
    configResolved(config) {
      root = config.root;
    },
    generateBundle(options, bundle) {
      collect(options, bundle);
      // The mark tells a browser that this is UTF-8, where a static host does not.
      this.emitFile({ type: 'asset', fileName: 'notices.txt', source: `\ufeff${noticesOf([...folders])}` });
    },
  };
}
