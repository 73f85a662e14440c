import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../src/cli/program.ts';
import { READ_RULES, WRITE_RULES } from '../src/formats/check-options.ts';
import { flagOf } from '../src/formats/common/flags.ts';
import type { OptionName } from '../src/formats/common/options.ts';
import { folderWith, wedgeway } from '../src/testing/command.ts';
import { commandsIn, filesIn, readPage } from '../src/testing/doc-examples.ts';
import { open } from '../src/testing/files.ts';
import { checkJourneys } from '../src/testing/journeys.ts';

const PAGES = ['formats.md', 'command.md', 'site.md'];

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
  expect(PAGES.map((page) => [filesIn(page).length, commandsIn(page).length])).toEqual([
    [10, 2],
    [2, 5],
    [6, 3],
  ]);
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

test('the recipes of site.md give what they promise', async () => {
  const cwd = folderWith(Object.fromEntries(filesIn('site.md')));
  for (const [line, shown] of commandsIn('site.md')) {
    const { stdout, stderr } = await wedgeway(line, { cwd });
    expect((stderr + stdout).slice(0, shown.length)).toBe(shown);
  }
  checkJourneys(cwd);
});

test('the program in formats.md prints what its comments say', () => {
  const [, code] = /^```js\n([\s\S]*?)^```/m.exec(readPage('formats.md')) ?? [];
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
  expect(options.filter((option) => !readPage('formats.md').includes(`\`${option}`))).toEqual([]);
});

test('every flag is in the manual', () => {
  const program = createProgram('');
  const flags = [program, ...program.commands].flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !new RegExp(`${flag}\\b`).test(readPage('command.md')))).toEqual([]);
});
