import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sceneToText } from '../scene/scene-text.ts';
import { open, refusal } from '../testing/files.ts';

// Users keep files like these. Never write the fixtures again: a new version gets its own.
const fixture = (name: string): Buffer => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

test.each([
  'version-1.json',
  'version-1.svg',
  'version-2.json',
  'version-2.svg',
  'version-3.json',
  'version-3.svg',
])('%s opens whole', async (name) => {
  const { notes, ...scene } = await open(fixture(name), { radius: undefined });
  expect([scene, notes]).toEqual([JSON.parse(fixture(name.replace('.svg', '.json')).toString()), '']);
});

test.each(['version-1.json', 'version-3.json'])('%s is written byte for byte as it was', async (name) => {
  const { notes, ...scene } = await open(fixture(name), { radius: undefined });
  expect(sceneToText(scene)).toBe(fixture(name).toString().replaceAll('\r\n', '\n'));
});

test('a scene opens from UTF-16, as PowerShell writes it', async () => {
  const text = fixture('version-1.json').toString();
  expect(await open(Buffer.from(`\uFEFF${text}`, 'utf16le'))).toEqual(await open(text));
});

test('a scene on the Earth is in metres, whatever its label says', async () => {
  const text = '{"turningRadius": 1, "unit": "ft", "origin": {"lat": 1, "lon": 2}, "waypoints": []}';
  expect(await open(text)).toMatchObject({ unit: 'm', notes: expect.stringMatching(/"ft" was replaced/) });
});

test.each([
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', /holds no scene/],
  ['<svg><metadata id="wedgeway-scene">{"format"</metadata></svg>', /inside the SVG is damaged/],
  ['<svg><metadata id="wedgeway-scene">{"version":4}</metadata></svg>', /version 4, which is newer/],
  ['{"length": 1, "lowerBound": 1, "legs": []}', /result of a solve/],
  ['{"waypoints": []}', /turningRadius is missing/],
  ['{"turningRadius": 0, "waypoints": []}', /turningRadius must be greater than 0/],
])('%s is refused', async (text, message) => {
  expect((await refusal(text, { radius: undefined, fallbackRadius: 1 })).message).toMatch(message);
});
