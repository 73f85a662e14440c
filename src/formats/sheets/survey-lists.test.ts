import { expect, test } from 'vitest';
import { load, open } from '../../testing/files.ts';

const CONTROL_POINTS = '663800.10 5329700.20 540.1 120 340 a.jpg\n663860.40 5329712.70 540.6 880 410 b.jpg';

test.each([
  ['WGS84 UTM 32N', 'EPSG:32632'],
  ['WGS84 UTM 5S', 'EPSG:32705'],
  ['EPSG:25832', 'EPSG:25832'],
  ['ETRS89 / UTM zone 32N', undefined],
  ['+proj=utm +zone=32 +datum=WGS84 +units=m +no_defs', undefined],
])('the title %s is skipped, and its grid is offered', async (title, code) => {
  const { scene, reading } = await load(`${title}\r\n${CONTROL_POINTS}`);
  expect([scene.waypoints, reading.offeredCrs]).toEqual([
    [
      { name: 'a.jpg', x: 663800.1, y: 5329700.2 },
      { name: 'b.jpg', x: 663860.4, y: 5329712.7 },
    ],
    code,
  ]);
});

test('point numbers in no order are read as x, with a note that offers the cure', async () => {
  const text = '4;312.40;118.20;3.1\n5;318.90;125.70;3.0\n1;309.50;104.80;2.9';
  const { scene, reading } = await load(text);
  const { offer } = reading.notices.find(({ message }) => /point numbers/.test(message));
  expect(scene.waypoints[0]).toEqual({ x: 4, y: 312.4 });
  expect((await open(text, { columns: offer.split(',') })).waypoints[0]).toEqual({
    name: '4',
    x: 312.4,
    y: 118.2,
  });
  expect((await open(text.replace('\n1;', '\n4;'))).notes).not.toMatch(/point numbers/);
});
