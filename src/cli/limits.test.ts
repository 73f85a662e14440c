import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { type Outcome, start } from '../testing/command.ts';

const LIMIT = 20 * 2 ** 20;
/** Far above what any of these takes. It is there to end a runaway. */
const TIME_CAP_MS = 60_000;

/** A run that outgrows the heap aborts, and so gives neither exit code 0 nor 1. */
function capped(line: string, input: string | Uint8Array): Promise<Outcome> {
  return start(line.split(' '), { input, nodeFlags: ['--max-old-space-size=256'] }).finished;
}

const filled = (head: string, unit: string, tail = ''): string =>
  head + unit.repeat(Math.floor((LIMIT - head.length - tail.length) / unit.length)) + tail;
const table = (count: number): string =>
  `x,y\n${Array.from({ length: count }, (_, i) => `${i % 100},${Math.floor(i / 100)}`).join('\n')}`;

test.each<[string, string, () => string, RegExp]>([
  [
    'a scene of exactly 20 MB',
    'solve -',
    () => filled('{"turningRadius":1,', ' ', '"waypoints":[{"x":0,"y":0}]}'),
    /^1 waypoint/,
  ],
  [
    'a GPX of 20 MB',
    'solve - --radius 1',
    () =>
      filled(
        '<gpx><wpt lat="1" lon="2"/><trk>',
        '<trkpt lat="45.27351885" lon="13.71420996"><ele>211.15</ele></trkpt>',
        '</trk></gpx>',
      ),
    /^1 waypoint/,
  ],
  [
    '10,000 waypoints in the given order',
    'solve - --radius 0.1 --time-limit 0',
    () => table(10_000),
    /^10,000 waypoints/,
  ],
  [
    '2,000 waypoints in the best order',
    'solve - --radius 0.1 --order best --time-limit 0',
    () => table(2000),
    /^2,000 waypoints/,
  ],
])('at the limit: %s', { timeout: TIME_CAP_MS }, async (_, line, input, summary) => {
  expect(await capped(line, input())).toMatchObject({ code: 0, stdout: expect.stringMatching(summary) });
});

const laughs = Array.from(
  { length: 30 },
  (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]\n`,
).join('');

/** An archive whose headers say that its entry is tiny. */
function lyingArchive(): Uint8Array {
  const bytes = Buffer.from(zipSync({ 'doc.kml': new Uint8Array(2 * LIMIT) }, { level: 1 }));
  bytes.writeUInt32LE(10, 22);
  bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each<[string, string, () => string | Uint8Array, RegExp]>([
  ['one byte past 20 MB', '', () => ' '.repeat(LIMIT + 1), /limit of 20 MB/],
  ['10,001 waypoints', '', () => table(10_001), /limit of 10,000/],
  ['2,001 in the best order', ' --order best', () => table(2001), /limit is 2,000/],
  ['20 MB of rows', '', () => filled('x,y\n', '1,2\n'), /limit of 10,000/],
  [
    '20 MB of waypoints in a scene',
    '',
    () => filled('{"turningRadius":1,"waypoints":[', '{"x":1,"y":2},', '{}]}'),
    /limit of 10,000/,
  ],
  ['20 MB of YAML', '', () => filled('', '- {x: 1, y: 2}\n'), /limit of 10,000/],
  [
    '20 MB of KML',
    '',
    () => filled('<kml><LineString><coordinates>', '1,2 ', '</coordinates></LineString></kml>'),
    /limit is 10,000/,
  ],
  ['an archive that unpacks past the limit', '', lyingArchive, /unpacks to more than the limit of 20 MB/],
  ['deep JSON', '', () => '['.repeat(1e6), /limit of 64 levels/],
  ['deep XML', '', () => `<gpx>${'<a>'.repeat(1e6)}`, /limit of 64 levels/],
  ['deep YAML', '', () => `a: ${'{'.repeat(1e6)}`, /nesting.*64/],
  ['runaway aliases', '', () => `a0: &a0 [1, 2]\n${laughs}`, /aliases expand/],
  [
    'a long text under many aliases',
    '',
    () => `a: &a ${'x'.repeat(1e6)}\nb:\n${'- {x: 1, y: 2, z: [*a]}\n'.repeat(9000)}`,
    /aliases expand/,
  ],
  [
    'entities',
    '',
    () => '<!DOCTYPE gpx [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><gpx>&b;</gpx>',
    /declares entities/,
  ],
])('past the limit: %s', { timeout: TIME_CAP_MS }, async (_, flags, input, message) => {
  const { code, stderr } = await capped(`solve - --radius 1${flags}`, input());
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: standard input: .*\n$/)]);
  expect(stderr).toMatch(message);
});
