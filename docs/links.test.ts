import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scripts } from '../package.json';
import { PAGES, readPage } from '../src/testing/doc-examples.ts';

const proseOf = (page) => readPage(page).replace(/^```[\s\S]*?^```/gm, '');

/** As GitHub makes them of headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

describe.each(PAGES)('%s', (page) => {
  test('its links and their anchors resolve', () => {
    const isBroken = ({ target, anchor }) =>
      !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    expect(linksOf(page).filter(isBroken)).toEqual([]);
  });

  test('the npm scripts and the paths that it names exist', () => {
    const named = (pattern) => [...readPage(page).matchAll(pattern)].map(([, name]) => name);
    expect(named(/npm run ([\w:]+)/g).filter((name) => !scripts[name])).toEqual([]);
    const paths = named(/[` ]((?:src|scripts|examples)\/[\w./-]*[\w/])/g);
    expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  });
});

test('the README leads to every page', () => {
  const linked = ['README.md', ...linksOf('README.md').map(({ target }) => target)];
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual([]);
});

test('every picture is shown', () => {
  const shown = PAGES.flatMap(linksOf).map(({ target }) => target);
  expect(readdirSync('docs/images').filter((name) => !shown.includes(`docs/images/${name}`))).toEqual([]);
});
