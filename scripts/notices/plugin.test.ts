import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { folderWith } from '../../src/testing/command.ts';
import { notices } from './plugin.ts';

/** The notices of a page with these sources, among packages that each hold a script and a font. */
async function noticesOfPage(sources, packages) {
  const root = folderWith({ 'index.html': '<script type="module" src="./main.js"></script>', ...sources });
  for (const [name, { files, ...manifest }] of Object.entries(packages)) {
    const folder = join(root, 'node_modules', name);
    mkdirSync(folder, { recursive: true });
    const all = {
      'package.json': JSON.stringify({ name, version: '1.2.3', ...manifest }),
      'index.js': `console.log('${name}');`,
      'font.woff2': name,
      ...files,
    };
    for (const [file, text] of Object.entries(all)) writeFileSync(join(folder, file), text);
  }
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [notices()],
    build: { write: false, assetsInlineLimit: 0 },
  });
  return output.find(({ fileName }) => fileName === 'notices.txt').source;
}

test('it has the licence of whatever the page, a lazy part, a worker or a style brings in, and no other', async () => {
  const text = await noticesOfPage(
    {
      'main.js': `import 'eager'; import './main.css'; import('@scope/lazy'); import 'bare';
        new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });`,
      'worker.js': "import 'in-worker';",
      'main.css': "@font-face { src: url('./node_modules/font/font.woff2') }",
    },
    {
      eager: { files: { LICENSE: 'Terms of eager', NOTICE: 'Notice of eager' } },
      '@scope/lazy': { files: { 'licence.md': 'Terms of lazy' } },
      'in-worker': { files: { COPYING: 'Terms of the worker' } },
      font: { files: { LICENSE: 'Terms of the font' } },
      bare: { license: 'ISC' },
      unused: { files: { LICENSE: 'Terms of unused' } },
    },
  );
  expect(text.match(/^(Terms|Notice) of (?!Use).*/gm).sort()).toEqual([
    'Notice of eager',
    'Terms of eager',
    'Terms of lazy',
    'Terms of the font',
    'Terms of the worker',
  ]);
  expect(text).toMatch(/^@scope\/lazy 1\.2\.3\n=+\n\nTerms of lazy/m);
  expect(text).toContain('By the authors of bare, under the ISC licence.');
});

test('a package that states no licence stops the build', async () => {
  await expect(noticesOfPage({ 'main.js': "import 'mute';" }, { mute: {} })).rejects.toThrow(
    'mute states no licence',
  );
});
