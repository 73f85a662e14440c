import type { Command } from 'commander';
import { expect, test } from 'vitest';
import { READ_RULES } from '../formats/check-options.ts';
import { numberBy, parseBody, parseGap, parseOrigin } from './flag-values.ts';
import { createProgram } from './program.ts';
import { DEFAULT_PORT } from './serve.ts';

const [parsePositive, parseSectors] = [READ_RULES.radius, READ_RULES.k].map(numberBy);

const flagsOf = (command: Command): string[] =>
  command.options.map(({ short, long, required, argChoices }) =>
    [short, long, argChoices?.join('|') ?? (required && 'VALUE')].filter(Boolean).join(' '),
  );

test('the flags are a promise: add to this list, but never take from it', () => {
  const program = createProgram('');
  const input = [
    '--radius VALUE',
    '--fov VALUE',
    '--origin VALUE',
    '--clearance VALUE',
    '--zones VALUE',
    '--lines-and-points',
    '--boundary VALUE',
    '--map VALUE',
    '--crs VALUE',
    '--vehicle VALUE',
    '--body VALUE',
    '--steering-length VALUE',
    '--reverse-factor VALUE',
    '--cusp-cost VALUE',
    '--forward-only',
    '--layer VALUE',
    '--columns VALUE',
    '--coordinates plane|lon-lat|lat-lon',
    '--unit m|km|cm|mm|ft|in|yd|mi',
    '--headings degrees|radians|compass|wxyz|xyzw|ignore',
    '--decimal point|comma',
    '--encoding VALUE',
    '--thin VALUE',
  ];
  expect(
    Object.fromEntries([program, ...program.commands].map((command) => [command.name(), flagsOf(command)])),
  ).toEqual({
    wedgeway: ['-V --version', '--port VALUE', '--no-open'],
    solve: [
      '--order given|best',
      '--closed',
      '--open',
      '--end-at-last',
      '--k VALUE',
      '--gap VALUE',
      '--time-limit VALUE',
      '--format result|scene|svg|csv|yaml|nav2|geojson|gpx|kml|plan|waypoints',
      '-o --output VALUE',
      '--step VALUE',
      '--goal-tolerance VALUE',
      ...input,
    ],
    convert: input,
  });
  expect(DEFAULT_PORT).toBe(4573);
});

test('values at the limits are taken', () => {
  expect([parseGap('0.0001%'), parseGap('0.01%'), parseSectors('1'), parseSectors('128')]).toEqual([
    1e-6, 1e-4, 1, 128,
  ]);
});

test.each(['-33.5,151.25', '-33.5, 151.25', '-33,5; 151,25', '33.5 S 151.25 E', "33°30'S 151°15'E"])(
  '%s is an origin',
  (text) => {
    expect(parseOrigin(text)).toEqual({ lat: -33.5, lon: 151.25 });
  },
);

test.each<[(text: string) => unknown, string, RegExp]>([
  [parseGap, '0.01', /% sign/],
  [parseGap, '0.00009%', /0.0001%/],
  [parseBody, '3,1', /FRONT,REAR,WIDTH/],
  [parseBody, '3,-1,2', /Its rear/],
  [parseBody, '1e999,1,2', /Its front/],
  [parseBody, '3,1,', /Its width/],
  [parseBody, '3,1,0', /Its width/],
  [parseBody, '0,0,2', /front or its rear/],
  [parseGap, '%', /percentage/],
  [parseSectors, '129', /1 to 128/],
  [parseSectors, '2.5', /whole/],
  ...['', '0', '-1', '0x10', 'Infinity', '1e999', '4,5'].map(
    (text): [typeof parsePositive, string, RegExp] => [parsePositive, text, /greater than 0/],
  ),
  ...['47', '47,', '151,-33', '47,3,8,5', '8 E, 47 N'].map((text): [typeof parseOrigin, string, RegExp] => [
    parseOrigin,
    text,
    /latitude/,
  ]),
])('%o refuses %j', (parse, text, message) => {
  expect(() => parse(text)).toThrow(message);
});
