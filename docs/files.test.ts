import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../src/cli/program.ts';
import { READ_RULES, WRITE_RULES } from '../src/formats/check-options.ts';
import { flagOf } from '../src/formats/common/flags.ts';
import type { OptionName } from '../src/formats/common/options.ts';
import { folderWith, wedgeway } from '../src/testing/command.ts';
import { open } from '../src/testing/files.ts';

const read = (page: string): string =>
  readFileSync(new URL(page, import.meta.url), 'utf8').replaceAll('\r\n', '\n');

/** An example file is a code block below its name. */
function filesIn(page: string): [name: string, text: string][] {
  return [...read(page).matchAll(/^`([\w.-]+)`\n\n```\w+\n([\s\S]*?)^```/gm)].map(([, name, text]) => [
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
    .replace(
      /^(Cost|Length|Lower bound) +(.*)/gm,
      (_, label, figure) => `${label} ${Number(figure).toFixed(1)}`,
    )
    .replace(/^(Gap|Cusps|In reverse|Order|Time) .*/gm, '$1')
    .replace(/^.*(shortest|cheapest) possible route\.$/gm, 'The verdict.');
}

test('the pages have their examples', () => {
  expect(['formats.md', 'command.md'].map((page) => [filesIn(page).length, commandsIn(page).length])).toEqual(
    [
      [10, 2],
      [2, 5],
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

test('the program in formats.md prints what its comments say', () => {
  const [, code] = /^```js\n([\s\S]*?)^```/m.exec(read('formats.md')) ?? [];
  const shown = [...code.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' })).toBe(
    shown.join(''),
  );
});

test('each flag that bears on a file is an option of the library, and in its manual', () => {
  const options = Object.keys({ ...READ_RULES, ...WRITE_RULES }) as OptionName[];
  const flags = createProgram('').commands[0].options.map(({ long }) => long);
  const others = ['--open', '--time-limit', '--format', '--output'];
  expect([...options.map(flagOf), ...others].sort()).toEqual(flags.sort());
  expect(options.filter((option) => !read('formats.md').includes(`\`${option}`))).toEqual([]);
});

test('every flag is in the manual', () => {
  const program = createProgram('');
  const flags = [program, ...program.commands].flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !new RegExp(`${flag}\\b`).test(read('command.md')))).toEqual([]);
});
