import { describe, expect, test } from 'vitest';
import { InputError } from './input-error.ts';
import { parseScene } from './parse-scene.ts';
import { sceneToText } from './scene-text.ts';

const MEGABYTE = 2 ** 20;

/** A scene's text, with these pieces of JSON after the radius. */
const withKeys = (keys: string): string => `{"turningRadius": 1, "waypoints": [], ${keys}}`;
const withWaypoint = (keys: string): string =>
  `{"turningRadius": 1, "waypoints": [{"x": 0, "y": 0}, {${keys}}]}`;
const withRadius = (radius: string): string => `{"turningRadius": ${radius}, "waypoints": []}`;
const withCount = (count: number, order: string): string =>
  JSON.stringify({ turningRadius: 1, order, waypoints: Array(count).fill({ x: 0, y: 0 }) });

function messageOf(text: string): string {
  try {
    parseScene(text);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('It was accepted');
}

describe('a scene file', () => {
  test('gets its defaults spelled out, and loses what only an editor needs', () => {
    expect(parseScene(`\uFEFF${withKeys('"$schema": "scene.schema.json"')}`)).toStrictEqual({
      format: 'wedgeway',
      version: 1,
      turningRadius: 1,
      order: 'given',
      closed: false,
      solver: { gap: 0.0001 },
      waypoints: [],
    });
  });

  test('is written with every key and every digit', () => {
    const scene = {
      format: 'wedgeway',
      version: 1,
      name: 'A "yard"\n',
      unit: 'm',
      origin: { lat: -33.5, lon: 151.25 },
      turningRadius: 0.1 + 0.2,
      order: 'best',
      closed: false,
      endAtLast: true,
      solver: { k: 8 },
      waypoints: [{ x: 1e-7, y: 1 / 3, headingDeg: -370, fovDeg: 0, eitherWay: true, name: '' }],
    } as const;
    const text = sceneToText({ ...scene, waypoints: [...scene.waypoints] });
    expect([JSON.parse(text), parseScene(text)]).toEqual([scene, scene]);
  });
});

describe('bad input gets one message with the place and the cause', () => {
  test.each([
    ['', 'Invalid JSON at line 1, column 1: a value is expected.'],
    ['{"turningRadius": 1\n "waypoints": []}', 'Invalid JSON at line 2, column 2: a comma is expected.'],
    ['{"turningRadius": 1,\n}', /^Invalid JSON at line 2, column 1: .*a comma too many/],
    ['{"waypoints": [', /^Invalid JSON at line 1, column 16: a closing \] is missing/],
    ['// Yard\n{}', 'Invalid JSON at line 1, column 1: JSON has no comments.'],
    [withKeys('"turningRadius": 2'), /column 39: the key "turningRadius" is repeated/],
    ['{"name": "a\\\\", "unit": "\\":", "body": {"rear": 1, "\\u0072ear": 2}}', /the key "rear" is repeated/],
    ['[]', 'The scene must be an object, but is a list.'],
    ['null', 'The scene must be an object, but is null.'],
    ['{"waypoints": []}', 'turningRadius is missing.'],
    [withWaypoint('"x": 1'), 'waypoints[1].y (waypoint 2) is missing.'],
    [withWaypoint('"x": "1", "y": 0'), 'waypoints[1].x (waypoint 2) must be a finite number, but is "1".'],
    [withKeys('"order": "any"'), 'order must be "given" or "best", but is "any".'],
    [withKeys('"closed": 1'), 'closed must be true or false, but is 1.'],
    [withKeys('"format": "other"'), 'format must be "wedgeway", but is "other".'],
    [withKeys('"solver": {}'), /^solver needs either "k" or "gap"/],
    [withKeys('"solver": {"k": 4, "gap": 0.1}'), /^solver needs either "k" or "gap"/],
  ])('%s', (text, message) => {
    expect(messageOf(text)).toMatch(message);
  });

  test.each([
    [withWaypoint('"x": 0, "y": 0, "fov": 30'), 'waypoints[1] (waypoint 2)', 'fov', 'fovDeg'],
    [withWaypoint('"x": 0, "y": 0, "heading": 3'), 'waypoints[1] (waypoint 2)', 'heading', 'headingDeg'],
    [withWaypoint('"x": 0, "y": 0, "theta": 3'), 'waypoints[1] (waypoint 2)', 'theta', 'headingDeg'],
    [withWaypoint('"X": 0, "y": 0'), 'waypoints[1] (waypoint 2)', 'X', 'x'],
    ['{"radius": 1, "waypoints": []}', 'The scene', 'radius', 'turningRadius'],
    [withKeys('"colsed": true'), 'The scene', 'colsed', 'closed'],
    [withKeys('"k": 16'), 'The scene', 'k', 'solver'],
    [withKeys('"solver": {"K": 4}'), 'solver', 'K', 'k'],
    [withKeys('"origin": {"lat": 1, "lng": 2}'), 'origin', 'lng', 'lon'],
    [withKeys('"origin": {"latitude": 1, "lon": 2}'), 'origin', 'latitude', 'lat'],
  ])('the unknown key in %s', (text, place, key, nearest) => {
    expect(messageOf(text)).toBe(`${place} has an unknown key "${key}". Did you mean "${nearest}"?`);
  });

  test('a key that would set the prototype is unknown too', () => {
    expect(messageOf(withKeys('"__proto__": {"closed": true}'))).toMatch(/unknown key "__proto__"/);
  });

  test.each([
    [withRadius('1e999'), 'turningRadius must be a finite number, but is Infinity.'],
    [withWaypoint('"x": 0, "y": 0, "headingDeg": -1e999'), /headingDeg \(waypoint 2\) must be a finite/],
    [withRadius('NaN'), /line 1, column 19: .*must be finite/],
    [withRadius('-Infinity'), /line 1, column 19: .*must be finite/],
    [withRadius('null'), 'turningRadius must be a finite number, but is null.'],
    [withRadius('0'), 'turningRadius must be greater than 0, but is 0.'],
    [withRadius('-2'), 'turningRadius must be greater than 0, but is -2.'],
  ])('the number in %s', (text, message) => {
    expect(messageOf(text)).toMatch(message);
  });

  test('a newer version is named before the keys that it brought', () => {
    expect(messageOf(withKeys('"version":4, "slopes": []'))).toMatch(/version 4, which is newer/);
  });
});

describe('each limit is allowed, and what is past it is refused by name', () => {
  test.each<[string, (value: number) => string, number, number, RegExp]>([
    ['given order', (count) => withCount(count, 'given'), 10_000, 10_001, /limit is 10,000 in the given/],
    ['best order', (count) => withCount(count, 'best'), 2000, 2001, /limit is 2,000 in the best/],
    ['least k', (k) => withKeys(`"solver": {"k": ${k}}`), 1, 0, /solver.k .* from 1 to 128/],
    ['most k', (k) => withKeys(`"solver": {"k": ${k}}`), 128, 129, /solver.k .* from 1 to 128/],
    ['whole k', (k) => withKeys(`"solver": {"k": ${k}}`), 2, 2.5, /solver.k .* whole number/],
    ['gap', (gap) => withKeys(`"solver": {"gap": ${gap}}`), 1e-6, 9.9e-7, /solver.gap .* at least 0.000001/],
    ['least width', (fov) => withWaypoint(`"x": 0, "y": 0, "fovDeg": ${fov}`), 0, -0.1, /from 0 to 360/],
    ['most width', (fov) => withWaypoint(`"x": 0, "y": 0, "fovDeg": ${fov}`), 360, 360.1, /from 0 to 360/],
    ['coordinate', (x) => withWaypoint(`"x": ${x}, "y": 0`), -1e15, -1.1e15, /within ±1e\+15/],
    ['least radius', (radius) => withRadius(`${radius}`), 1e-15, 9e-16, /at least 1e-15/],
    ['most radius', (radius) => withRadius(`${radius}`), 1e15, 1.1e15, /at most 1e\+15/],
    ['latitude', (lat) => withKeys(`"origin": {"lat": ${lat}, "lon": 0}`), 90, 90.1, /from -90 to 90/],
    ['longitude', (lon) => withKeys(`"origin": {"lat": 0, "lon": ${lon}}`), -180, -180.1, /-180 to 180/],
    ['size', (bytes) => withRadius('1').padEnd(bytes), 20 * MEGABYTE, 20 * MEGABYTE + 1, /limit of 20 MB/],
  ])('%s', (_, textWith, limit, past, message) => {
    expect(parseScene(textWith(limit))).toMatchObject(JSON.parse(textWith(limit)));
    expect(messageOf(textWith(past))).toMatch(message);
  });
});
