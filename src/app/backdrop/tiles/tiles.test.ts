import { expect, test } from 'vitest';
import { creditOf, OPEN_STREET_MAP, problemWith, tileUrl } from '../../state/tile-source.ts';
import { tilesInView } from './tile-grid.ts';

const screen = (scale: number, x = 0, y = 0) => ({ x, y, scale, width: 900, height: 700 });

test('OpenStreetMap is asked at the address of its tile policy, and is credited', () => {
  expect(tileUrl(OPEN_STREET_MAP.address, { z: 17, x: 70406, y: 42987 })).toBe(
    'https://tile.openstreetmap.org/17/70406/42987.png',
  );
  const typed = {
    address: 'https://{s}.tile.openstreetmap.org/{z}/{x}/{y}.png',
    lastZoom: 19,
    credit: 'Mine',
  };
  for (const source of [OPEN_STREET_MAP, typed])
    expect(creditOf(source)).toEqual({
      text: '© OpenStreetMap contributors',
      link: 'https://www.openstreetmap.org/copyright',
    });
});

test('an address may count rows from the south', () => {
  expect(tileUrl('http://127.0.0.1/{z}/{-y}/{x}', { z: 3, x: 2, y: 1 })).toBe('http://127.0.0.1/3/6/2');
});

test.each([
  ['file:///tiles/{z}/{x}/{y}.png', /begins with https/],
  ['https://tiles.example/{z}/{x}.png', /lacks \{y\}/],
  ['https://tiles.example/{z}/{x}/{y}?key={key}', /Replace \{key\}/],
])('%s is refused by its cause', (address, cause) => {
  expect(problemWith(address)).toMatch(cause);
});

test('the tile in the middle comes first', () => {
  // At level 17 and this latitude, a tile's pixel is 0.727 m.
  const [first] = tilesInView({ lat: 52.51628, lon: 13.3777 }, screen(1 / 0.727), 19);
  expect(first).toEqual({ z: 17, x: 70406, y: 42987 });
});

test('any view anywhere asks for few tiles, each of which exists, and none twice', () => {
  for (const lat of [-90, -85.1, 0, 60, 84.9, 89.99]) {
    for (const lon of [-180, 0, 179.9999]) {
      for (const scale of [1e-9, 1e-4, 1e-3, 0.1, 3, 1e9]) {
        const tiles = tilesInView({ lat, lon }, screen(scale), 19);
        expect(tiles.length, `${[lat, lon, scale]}`).toBeLessThan(60);
        if (Math.abs(lat) < 85 && scale >= 1e-4)
          expect(tiles.length, `${[lat, lon, scale]}`).toBeGreaterThan(0);
        expect(new Set(tiles.map(({ x, y }) => `${x} ${y}`)).size).toBe(tiles.length);
        expect(tiles.filter(({ z, x, y }) => z > 19 || [x, y].some((n) => !(n >= 0 && n < 2 ** z)))).toEqual(
          [],
        );
      }
    }
  }
});
