import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PAGES, readPage } from '../src/testing/doc-examples.ts';

const programs = PAGES.flatMap((page) =>
  [...readPage(page).matchAll(/^```js\n([\s\S]*?)^```/gm)].map(([, code], index) => [index + 1, page, code]),
);

test('the manual has its programs', () => {
  expect(programs.length).toBeGreaterThanOrEqual(5);
});

test.each(programs)('program %i of %s prints what its comments say', (_, __, code) => {
  const shown = [...code.matchAll(/^ *console\.log.* \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
  // Inside the package, its own name resolves to the build.
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], {
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect(shown).not.toEqual([]);
  expect(printed).toBe(shown.join(''));
});
