import { expect, test } from 'vitest';
import { createProgram } from '../src/cli/program.ts';
import { READ_RULES, WRITE_RULES } from '../src/formats/check-options.ts';
import { flagOf } from '../src/formats/common/flags.ts';
import type { OptionName } from '../src/formats/common/options.ts';
import { parseScene } from '../src/scene/parse-scene.ts';
import { SCENE_ROWS, WAYPOINT_ROWS } from '../src/scene/settings.ts';
import { filesIn, readPage } from '../src/testing/doc-examples.ts';
import { open } from '../src/testing/files.ts';
import { checkRouting, firstRouting } from '../src/testing/route-among-zones.ts';

const pageOf = (name: string): string => `docs/reference/${name}.md`;
const samples = ['formats', 'ros'].flatMap((name) => filesIn(pageOf(name)));

test('the formats have their samples', () => {
  expect(samples.length).toBeGreaterThanOrEqual(2);
});

test.each(samples)('%s holds the gate and the barn', async (_, text) => {
  expect((await open(text)).waypoints).toMatchObject([
    { x: 0, y: 0 },
    { x: expect.closeTo(12, 2), y: expect.closeTo(5, 2) },
  ]);
});

test('the sample scene has a route round its barn', () => {
  const [[, text]] = filesIn(pageOf('scene'));
  const scene = parseScene(text);
  expect(checkRouting(scene, firstRouting(scene))).toBeGreaterThan(43);
});

test('every key of a scene is in the manual', () => {
  const keys = [...SCENE_ROWS, ...WAYPOINT_ROWS].map(([key]) => key);
  expect(keys.filter((key) => !readPage(pageOf('scene')).includes(`\`${key}\``))).toEqual([]);
});

test('each flag that bears on a file is an option of the library, and in its manual', () => {
  const options = Object.keys({ ...READ_RULES, ...WRITE_RULES }) as OptionName[];
  const flags = createProgram('').commands[0].options.map(({ long }) => long);
  const others = ['--open', '--time-limit', '--format', '--output'];
  expect([...options.map(flagOf), ...others].sort()).toEqual(flags.sort());
  expect(options.filter((option) => !readPage(pageOf('formats')).includes(`\`${option}`))).toEqual([]);
});

test('every flag is in the manual', () => {
  const program = createProgram('');
  const flags = [program, ...program.commands].flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !new RegExp(`${flag}\\b`).test(readPage(pageOf('command'))))).toEqual([]);
});
