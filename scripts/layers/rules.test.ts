import { expect, test } from 'vitest';
import { breaches, foldersInTree, importsOf } from './rules.ts';

const PAGE =
  'Layers\n\nsrc/\n  low/    One\n    a/    Two\n    b/    Three\n  app/    Four\n  index.ts  Five\n';
const folders = foldersInTree(PAGE);
const check = (sources: Record<string, string>) =>
  breaches(new Map(Object.entries(sources).map(([file, code]) => [file, importsOf(file, code)])), folders);

test('reads the folders from the tree, with either line end', () => {
  expect(folders).toEqual(['low', 'low/a', 'low/b', 'app']);
  expect(foldersInTree(PAGE.replaceAll('\n', '\r\n'))).toEqual(folders);
});

test('allows imports from above, and from subfolders', () => {
  const sources = {
    'low/b/x.ts': "import { a } from '../a/x.ts';",
    'low/x.ts': "export { b } from './b/x.ts';",
    'app/x.ts': "import '../low/x.ts'; import { useState } from 'react';",
    'index.ts': "export * from './low/x.ts';",
  };
  expect(check(sources)).toEqual([]);
});

test.each([
  [{ 'low/a/x.ts': "import type { B } from '../b/x.ts';" }, 'not above it'],
  [{ 'low/a/x.ts': "import { c } from '../x.ts';" }, 'not above it'],
  [{ 'low/x.ts': "await import('../app/x.ts');" }, 'not above it'],
  [{ 'low/x.ts': "import { solve } from '../index.ts';" }, 'not above it'],
  [{ 'low/c/x.ts': '' }, 'low/c/ is not in the tree'],
  [{ 'low/x.ts': "import Konva from 'konva';" }, 'only app/ may'],
  [{ 'app/x.ts': "import { readFile } from 'node:fs';" }, 'only cli/ may'],
  [{ 'app/x.ts': "import './y.ts';", 'app/y.ts': "import './x.ts';" }, 'app/x.ts → app/y.ts → app/x.ts'],
])('refuses %j', (sources, message) => {
  expect(check(sources)).toEqual([expect.stringContaining(message)]);
});
