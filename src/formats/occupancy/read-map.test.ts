import { describe, expect, test } from 'vitest';
import { solve } from '../../index.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { fileOf, open, refusal } from '../../testing/files.ts';
import { generatedMap, MAP_KINDS, roomAlong, waypointsOnMap } from '../../testing/maps.ts';
import { readScene } from '../index.ts';
import { imageNamedBy } from './map-yaml.ts';
import { readMap } from './read-map.ts';

const YAML =
  'image: map.pgm\nresolution: 0.5\norigin: [10, 20, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n';
const mapOf = (yaml, image = 'P2 3 2 255  0 254 254  254 254 254') => ({
  yaml: fileOf(yaml, 'map.yaml'),
  image: fileOf(image, 'map.pgm'),
});

test('the top row comes first, and the origin is the outer corner of the bottom-left cell', async () => {
  const { obstacles, boundary, notes } = await readMap(mapOf(YAML));
  expect(obstacles.map(({ polygon }) => polygon.map(String).sort())).toEqual([
    ['10,20.5', '10,21', '10.5,20.5', '10.5,21'],
  ]);
  expect(boundary.join(' ')).toBe('10,20 11.5,20 11.5,21 10,21');
  expect(notes).toEqual([]);
  const turned = await readMap(mapOf(YAML.replace('20, 0', `20, ${Math.PI / 2}`)));
  expect(turned.boundary[2]).toEqual([expect.closeTo(9, 9), expect.closeTo(21.5, 9)]);
  expect(turned.notes).toEqual([{ message: expect.stringMatching(/Nav2.*set the yaw to 0/), isGrave: true }]);
});

test.each([
  ['the usual threshold', '', '', '#####...'],
  ['a threshold that frees the unknown', '0.196', '0.25', '####....'],
  ['a threshold met exactly', '0.196', String(50 / 255), '####....'],
  ['negate', 'negate: 0', 'negate: true', '..######'],
  ['scale', 'negate', 'mode: Scale\nnegate', '#####...'],
  ['raw', 'negate', 'mode: raw\nnegate', '..######'],
])('%s', async (_, from, to, blocked) => {
  const { picture } = await readMap(mapOf(YAML.replace(from, to), 'P2 8 1 255  0 19 50 190 205 206 254 255'));
  expect([...picture.cells].map((cell) => (cell ? '#' : '.')).join('')).toBe(blocked);
});

test.each([
  ['maps/floor 2.pgm', 'maps/floor 2.pgm'],
  ['C:\\maps\\new.pgm', 'C:\\maps\\new.pgm'],
  ['"C:\\Users\\new\\test.pgm"', 'C:\\Users\\new\\test.pgm'],
  ['"maps\\\\new.pgm" # a comment', 'maps\\new.pgm'],
  ["'.\\map.pgm'", '.\\map.pgm'],
])('the image %s', (written, path) =>
  expect(imageNamedBy(fileOf(YAML.replace('map.pgm', written)))).toBe(path),
);

test.each([
  ['resolution: 0.5', 'resolution: 0', /^map.yaml: The resolution is 0\./],
  ['resolution: 0.5', 'resolution: 0,5', /decimal point/],
  ['resolution: 0.5', '', /resolution is missing/],
  ['[10, 20, 0]', '[10,5, 20,5, 0]', /origin is .* three numbers/],
  ['[10, 20, 0]', '[10, .nan, 0]', /origin's y/],
  ['image: map.pgm', '', /names no image/],
  ['0.196', '19.6', /free_thresh is 19.6/],
  ['negate: 0', 'negate: maybe', /"negate" is "maybe"/],
  ['negate: 0', 'mode: binary', /trinary, scale or raw/],
  ['0.196', '0', /^map.pgm: No cell of the map is free/],
])('%s as "%s" is refused', (from, to, cause) =>
  expect(readMap(mapOf(YAML.replace(from, to)))).rejects.toThrow(cause),
);

test.each(['-nan', 'nan', '.NaN', '-nan(ind)'])('a yaw of %s is 0, with a note', async (yaw) => {
  const { boundary, notes } = await readMap(mapOf(YAML.replace('20, 0', `20, ${yaw}`)));
  expect(boundary.join(' ')).toBe('10,20 11.5,20 11.5,21 10,21');
  expect(notes).toEqual([{ message: expect.stringMatching(/^map.yaml: .*yaw .* read as 0/) }]);
});

test('colours are averaged, with a warning where weighing them would free or block a cell', async () => {
  const painted = (colours) => readMap(mapOf(YAML, `P3 3 1 255  255 255 255  ${colours}`));
  const { picture, notes } = await painted('255 255 0  255 150 255');
  expect([...picture.cells].map((cell) => (cell ? '#' : '.')).join('')).toBe('.#.');
  expect(notes).toEqual([{ message: expect.stringMatching(/Jazzy .* 2 cells/), isGrave: true }]);
  expect((await painted('120 0 0  250 255 240')).notes).toEqual([]);
});

test('a later map is a mask: only its occupied cells block, and not its unknown ones or its rim', async () => {
  const floor = mapOf(YAML, `P2 6 1 255 0 ${'254 '.repeat(5)}`);
  const mask = mapOf(YAML.replace('10, 20', '10.5, 20'), 'P2 3 1 255  205 0 254');
  const scene = await open('12.7,20.2', { map: [floor, mask] });
  const cells = [0, 1, 2, 3, 4, 5, 6].map((cell) =>
    distanceToZones(scene, { x: 10.25 + cell / 2, y: 20.25 }),
  );
  expect(cells.map((distance) => (distance > 0 ? '.' : '#')).join('')).toBe('#.#...#');
  expect(scene.obstacles.map(({ name }) => name)).toEqual([undefined, 'Keep-out']);
  const { notes } = await readScene(fileOf('12.7,20.2'), {
    radius: 1,
    map: [floor, mapOf(YAML, 'P2 1 1 255 205')],
  });
  expect(notes.at(-1).message).toMatch(/No cell of this mask is occupied/);
});

test('a map that lacks a file, or stands in for waypoints, says what is needed', async () => {
  const { yaml, image } = mapOf(YAML);
  await expect(readScene(fileOf('0,0'), { radius: 1, map: { yaml } })).rejects.toThrow(
    /image, "map.pgm", is missing/,
  );
  await expect(readMap({ yaml: image, image: yaml })).rejects.toThrow(/Its YAML is needed/);
  expect((await refusal(YAML)).option).toBe('map');
  expect(imageNamedBy(fileOf('waypoints: []'))).toBeUndefined();
});

describe('in a scene', () => {
  const map = generatedMap('sandbox', 1);
  const { radius, clearance } = MAP_KINDS.sandbox;
  const options = { radius, clearance, map: { yaml: map.yaml, image: map.image } };
  const sceneThrough = async (waypoints) =>
    (await readScene(fileOf(JSON.stringify({ waypoints })), { ...options, gap: 0.2 })).scene;

  test('a route through 12 waypoints keeps its clearance from the cells themselves', async () => {
    const scene = await sceneThrough(waypointsOnMap(map, 12, 2 * clearance, 1));
    expect(roomAlong(map, await solve(scene), 1.1 * clearance)).toBeGreaterThan(clearance - 1e-8);
    const blind = await solve({ ...scene, obstacles: [] });
    expect(roomAlong(map, blind, clearance)).toBe(0);
  });

  test("the map goes into the scene's unit, and its rim holds beside another boundary", async () => {
    const inCentimetres = await open('x (cm),y (cm)\n1100,2020', { map: mapOf(YAML) });
    expect([inCentimetres.unit, inCentimetres.boundary[2]]).toEqual(['cm', [1150, 2100]]);
    const fenced = await open('11,20.2', {
      map: mapOf(YAML),
      boundary: fileOf('POLYGON((10 20,15 20,15 21,10 21))'),
    });
    expect([11.2, 13].map((x) => distanceToZones(fenced, { x, y: 20.5 }) > 0)).toEqual([true, false]);
  });
});
