import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../src/cli/program.ts';
import { folderWith, wedgeway } from '../src/testing/command.ts';
import { open } from '../src/testing/files.ts';

const read = (page: string): string =>
  readFileSync(new URL(page, import.meta.url), 'utf8').replaceAll('\r\n', '\n');

/** An example file is a code block below its name. */
function filesIn(page: string): [name: string, text: string][] {
  return [...read(page).matchAll(/^`([\w.]+)`\n\n```\w+\n([\s\S]*?)^```/gm)].map(([, name, text]) => [
    name,
    text,
  ]);
}

/** Each "$ wedgeway" line of a console block, with the lines shown below it. */
function commandsIn(page: string): [line: string, shown: string][] {
  return [...read(page).matchAll(/^\$ wedgeway (.*)\n((?:[^$`].*\n)*)/gm)].map(([, line, shown]) => [
    line,
    shown,
  ]);
}

/** Without the figures of a summary that may differ between two routes within the gap. */
function steady(output: string): string {
  return output
    .replace(/^(Length|Lower bound) +(.*)/gm, (_, label, figure) => `${label} ${Number(figure).toFixed(1)}`)
    .replace(/^(Gap|Cusps|In reverse|Order|Time) .*/gm, '$1')
    .replace(/^.*shortest possible route\.$/gm, 'The verdict.');
}

test('the pages have their examples', () => {
  expect(['formats.md', 'command.md'].map((page) => [filesIn(page).length, commandsIn(page).length])).toEqual(
    [
      [9, 2],
      [2, 4],
    ],
  );
});

test.each(filesIn('formats.md'))('%s holds the gate and the barn', async (_, text) => {
  expect((await open(text)).waypoints).toMatchObject([
    { x: 0, y: 0 },
    { x: expect.closeTo(12, 2), y: expect.closeTo(5, 2) },
  ]);
});

describe.each(['formats.md', 'command.md'])('%s', (page) => {
  test.each(commandsIn(page))('wedgeway %s starts as shown', async (line, shown) => {
    const { stdout, stderr } = await wedgeway(line, { cwd: folderWith(Object.fromEntries(filesIn(page))) });
    expect(steady(stderr + stdout).slice(0, steady(shown).length)).toBe(steady(shown));
  });
});

test('every flag is in the manual', () => {
  const program = createProgram('');
  const flags = [program, ...program.commands].flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !new RegExp(`${flag}\\b`).test(read('command.md')))).toEqual([]);
});
