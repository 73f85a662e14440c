import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const read = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
const examples = ['README.md', 'docs/library.md'].flatMap((page) =>
  [...read(page).matchAll(/^```js\n([\s\S]*?)^```/gm)].map(([, code]) => code),
);

test.each([0, 1, 2, 3, 4])('example %i of the library prints what its comments say', (index) => {
  const shown = [...examples[index].matchAll(/^ *console\.log.* \/\/ (.*)$/gm)].map(
    ([, line]) => `${line}\n`,
  );
  // Inside the package, its own name resolves to the build.
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', examples[index]], {
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect(examples).toHaveLength(5);
  expect(printed).toBe(shown.join(''));
});

const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links and npm scripts in %s exist', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)];
  const brokenLinks = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  const { scripts } = JSON.parse(read('package.json'));
  const brokenScripts = [...read(page).matchAll(/npm run ([\w:]+)/g)].filter(([, name]) => !scripts[name]);
  expect([...brokenLinks, ...brokenScripts].map(([text]) => text)).toEqual([]);
});
