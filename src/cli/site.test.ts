import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, wedgeway } from '../testing/command.ts';
import { dbfOf, shpOf } from '../testing/shapefiles.ts';

const IMAGE = 'P2 2 1 1 1 0';
const yamlNaming = (image) =>
  `image: ${image}\nresolution: 1\norigin: [0, 0, 0]\noccupied_thresh: 0.65\nfree_thresh: 0.196`;
const triangle = (x) => `POLYGON ((${x} 5, ${x + 1} 5, ${x} 6))`;

function siteWith(image) {
  const cwd = folderWith({ 'stops.csv': 'x,y\n0.5,0.5', 'a.wkt': triangle(5), 'b.wkt': triangle(8) });
  mkdirSync(join(cwd, 'maps', 'floor 2'), { recursive: true });
  writeFileSync(join(cwd, 'maps', 'map.yaml'), yamlNaming(image));
  for (const path of ['floor 2/new.pgm', 'beside.pgm']) writeFileSync(join(cwd, 'maps', path), IMAGE);
  return cwd;
}

test.each([
  ['"floor 2\\new.pgm"', /^$/],
  ['C:\\Users\\robot\\Beside.PGM', /^note: .*beside.pgm was read as its image/],
])('the image %s is found from the YAML, and zones add up', async (image, said) => {
  const line = 'convert stops.csv --radius 1 --map maps/map.yaml --zones a.wkt --zones b.wkt';
  const { stdout, stderr } = await wedgeway(line, { cwd: siteWith(image) });
  expect(stderr).toMatch(said);
  expect(JSON.parse(stdout).obstacles).toHaveLength(3);
});

test.each([
  [
    'gone.pgm',
    '--map maps/map.yaml',
    /^error: maps.map.yaml: Its image is missing: there is no file maps.gone.pgm/,
  ],
  ['beside.pgm', '--map maps/map.yaml --format csv -o maps/beside.pgm', /never overwritten/],
  ['beside.pgm', '--zones maps/map.yaml', /Use --map/],
  ['beside.pgm', '--boundary a.wkt --boundary b.wkt', /only once/],
])('with %s, %s is refused', async (image, flags, cause) => {
  const cwd = siteWith(image);
  const { code, stderr } = await wedgeway(`solve stops.csv --radius 1 ${flags}`, { cwd });
  expect([code, stderr]).toEqual([1, expect.stringMatching(cause)]);
  expect(readFileSync(join(cwd, 'maps', 'beside.pgm'), 'utf8')).toBe(IMAGE);
});

test('a .prj file names the grid, and the CSV is in it again', async () => {
  const cwd = folderWith({ 'utm.prj': '+proj=utm +zone=32 +datum=WGS84\r\n' });
  const input = 'x,y,heading\n471628.62,5256044.63,90';
  const { stdout } = await wedgeway('solve - --radius 1 --crs utm.prj --format csv', { cwd, input });
  expect(stdout.split('\n')[1]).toMatch(/^0,471628.62,5256044.63,90,/);
});

test("a second map is a mask, and the first one's zones are called its walls", async () => {
  const cwd = folderWith({
    'stops.csv': 'name,x,y\nDock,1.15,0.5\nSink,3.5,0.5\nYard,5.2,0.5',
    'own.wkt': 'POLYGON ((5 0, 6 0, 5 1))',
    'map.yaml': yamlNaming('map.pgm'),
    'map.pgm': 'P2 6 1 1 0 1 1 1 1 1',
    'mask.yaml': yamlNaming('mask.pgm'),
    'mask.pgm': 'P2 4 1 1 1 1 1 0',
  });
  const line = 'solve stops.csv --radius 1 --clearance 0.2 --map map.yaml --map mask.yaml --zones own.wkt';
  const { code, stderr } = await wedgeway(line, { cwd });
  expect(code).toBe(2);
  expect(stderr).toMatch(
    /"Dock"\) is only 0.15 m from the map's walls; .* zone 3 \("Keep-out"\); .* inside zone 1\./,
  );
});

test('a loose shapefile finds its neighbours, and a skipped fence is warned of', async () => {
  const cwd = folderWith({
    'stops.csv': 'x,y\n0,0\n40,0',
    'fence.wkt': `${triangle(5)}\nLINESTRING (20 -5, 20 5)`,
  });
  writeFileSync(
    join(cwd, 'barn.shp'),
    shpOf(5, [
      [
        [
          [8, 8],
          [8, 9],
          [9, 9],
          [8, 8],
        ],
      ],
    ]),
  );
  writeFileSync(join(cwd, 'Barn.DBF'), dbfOf(['Barn']));
  const flags = 'stops.csv --radius 1 --zones barn.shp --zones fence.wkt';
  const { obstacles } = JSON.parse((await wedgeway(`convert ${flags} --lines-and-points`, { cwd })).stdout);
  expect(obstacles.map(({ name }) => name)).toEqual(['Barn', undefined, undefined]);
  expect((await wedgeway(`solve ${flags}`, { cwd })).stderr).toMatch(
    /warning: The route meets the line at row 2/,
  );
});
