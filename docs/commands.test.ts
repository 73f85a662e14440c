import { expect, test } from 'vitest';
import { folderWith, wedgeway } from '../src/testing/command.ts';
import { commandsIn, copyExamples, filesIn, PAGES, readPage } from '../src/testing/doc-examples.ts';
import { JOURNEYS } from '../src/testing/journeys.ts';

/** Without the figures of a summary that may differ between two routes within the gap. */
function steady(output: string): string {
  return output
    .replace(
      /^(Cost|Length|Lower bound) +(.*)/gm,
      (_, label, figure) => `${label} ${Number.parseFloat(figure.replaceAll(',', '')).toFixed(1)}`,
    )
    .replace(/^(Gap|Cusps|In reverse|Order|Time) .*/gm, '$1')
    .replace(/^.*(shortest|cheapest) possible route\.$/gm, 'The verdict.');
}

const withCommands = PAGES.filter((page) => commandsIn(page).length > 0);

test.each(withCommands)('the commands of %s start as shown', async (page) => {
  const cwd = folderWith(Object.fromEntries(filesIn(page)));
  copyExamples(cwd);
  for (const [line, shown] of commandsIn(page)) {
    const { code, stdout, stderr } = await wedgeway(line, { cwd });
    expect(steady(stderr + stdout).slice(0, steady(shown).length), line).toBe(steady(shown));
    expect(code === 0, `${line}\n${stderr}`).toBe(!shown.includes('error: '));
  }
  JOURNEYS[page]?.(cwd);
});

test('no command is printed in a way that escapes those tests', () => {
  expect(withCommands).toEqual(expect.arrayContaining(['README.md', ...Object.keys(JOURNEYS)]));
  const unprompted = /^(npx )?wedgeway (solve|convert) (?!FILE).*/gm;
  expect(PAGES.flatMap((page) => readPage(page).match(unprompted) ?? [])).toEqual([]);
});
