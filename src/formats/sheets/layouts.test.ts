import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { archive, eastNorth, open, refusal, workbook } from '../../testing/files.ts';

const [A, B, C] = [
  { x: 1.5, y: 2 },
  { x: 30, y: -4 },
  { x: 7, y: 19 },
];
const NAMED = [
  { ...A, name: 'Pier 1' },
  { ...B, name: 'Shed' },
];

describe('well-known text', () => {
  test.each<[string, string | Uint8Array]>([
    ['from My Maps', 'WKT,name,description\n"POINT (1.5 2)",Pier 1,\n"POINT (30 -4)",Shed,"a, b"'],
    ['copied from QGIS', 'wkt_geom\tfid\tname\nPoint (1.5 2)\t1\tPier 1\nPoint (30 -4)\t2\tShed'],
    ['with heights', 'name;geom\nPier 1;POINT Z (1.5 2 7)\nShed;PointZM(3e1 -4 7 0)'],
    ['as multipoints', 'name,geometry\nPier 1,MULTIPOINT ((1.5 2))\nShed,MULTIPOINT (30 -4)'],
    ['with no header', 'Pier 1,POINT(1.5 2)\nShed,POINT(30 -4)'],
    [
      'among gaps',
      'Yard\n\nname,WKT\nNone,\nPier 1,POINT(1.5 2)\n# moved\nGone,POINT EMPTY\nShed,POINT(30 -4)',
    ],
    [
      'in a workbook',
      workbook({
        Yard: [
          ['WKT', 'name'],
          ['POINT (1.5 2)', 'Pier 1'],
          ['POINT (30 -4)', 'Shed'],
        ],
      }),
    ],
  ])('%s', async (_, content) => {
    expect((await open(content)).waypoints).toEqual(NAMED);
  });

  test.each([
    'LINESTRING (1.5 2, 30 -4, 7 19)',
    'LINESTRING (\n  1.5 2,\n  30 -4,\n  7 19\n)',
    'WKT,name\n"MULTILINESTRING ((1.5 2,30 -4),(7 19))",Lane',
    'GEOMETRYCOLLECTION (POINT (1.5 2), MULTIPOINT (30 -4, 7 19), LINESTRING (0 0, 1 1))',
    'id\twkt\n1\tPOLYGON ((1.5 2, 30 -4, 7 19, 1.5 2), (9 5, 10 5, 9 6, 9 5))',
  ])('%j', async (text) => {
    expect(await open(text)).toMatchObject({ waypoints: [A, B, C], closed: text.includes('POLYGON') });
  });

  test('a line may be longer than the part that tells the separator', async () => {
    const line = Array.from({ length: 6000 }, (_, index) => `${index}.125 1000`).join(', ');
    for (const text of [`WKT,name\n"LINESTRING (${line})",Lane`, `LINESTRING (${line})`])
      expect((await open(text)).waypoints).toHaveLength(6000);
  });

  test('is on the Earth if the user or its SRID says so', async () => {
    const text = 'name,WKT\nA,POINT (4.3517 50.8466)\nB,POINT (5.5797 50.6326)';
    expect((await refusal(text)).option).toBe('coordinates');
    const origin = { lat: 50.8466, lon: 4.3517 };
    expect((await open(text, { coordinates: 'lon-lat' })).origin).toEqual(origin);
    expect((await open(text.replaceAll('POINT', 'SRID=4326;POINT'))).origin).toEqual(origin);
  });

  test('gives way to columns of x and y', async () => {
    expect((await open('WKT,x,y\nPOINT (9 9),1.5,2')).waypoints).toEqual([A]);
  });

  test.each([
    ['WKT\nPOINT (1 2)\nPOINT (1)', /row 3: the WKT needs a number/],
    ['WKT\nPOINT (1 2)\nPOINT (1 2', /row 3: the WKT needs "\)"/],
    ['WKT\nPOINT (1 2)\nShed', /row 3: the WKT needs a point/],
    ['CIRCULARSTRING (0 0, 1 1, 2 0)', /circularstring/],
  ])('%j is refused', async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});

describe('a line that counts the rows', () => {
  test.each([
    '2\n1.5 2\n30 -4',
    '$Path\nFalse\n2\n1.5,2\n30,-4\n',
    'x;y\n2;\n1,5;2\n30;-4',
    '2\n# start\n1.5,2\n30,-4',
  ])('is skipped in %j', async (text) => {
    expect(await open(text)).toMatchObject({
      waypoints: [A, B],
      notes: expect.stringMatching(/counts the points/),
    });
  });

  test('parts the blocks of a file', async () => {
    const text = '$Boundary\nFalse\n2\n1.5,2\n30,-4\nTrue\n1\n7,19';
    expect(await open(text)).toMatchObject({
      waypoints: [A, B],
      notes: expect.stringMatching(/first of 2 blocks/),
    });
    expect((await open(text, { layer: 'block-2' })).waypoints).toEqual([C]);
  });

  test('must be right', async () => {
    expect((await refusal('3\n1.5,2\n30,-4')).message).toMatch(/row 1: a lone 3/);
  });

  test('is no title above names', async () => {
    expect((await open('2024\nPier 1,1.5,2\nShed,30,-4')).waypoints).toEqual(NAMED);
  });
});

test("Mission Planner's polygon is closed, and has the latitude first", async () => {
  const scene = await open(
    '#saved by Mission Planner 1.3.82\r\n-35.363 149.165\r\n-35.362 149.165\r\n-35.362 149.166\r\n-35.363 149.165\r\n',
  );
  const { x, y } = eastNorth({ lat: -35.363, lon: 149.165 }, { lat: -35.362, lon: 149.166 });
  expect(scene).toMatchObject({
    closed: true,
    waypoints: [{}, {}, { x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) }],
  });
});

test.each(['#made by hand 2.0\n1.5 2\n#moved in May\n30 -4', '#made by hand, in May\n1.5,2\n30,-4'])(
  'a comment needs no space after its mark: %j',
  async (text) => {
    expect((await open(text)).waypoints).toEqual([A, B]);
  },
);

test.each([/ r="[A-Z]\d"/g, / r="\w+"/g, / r="[BC]\d"/g])(
  'a workbook may leave out the addresses %s',
  async (addresses) => {
    const parts = unzipSync(
      workbook({
        Yard: [
          ['name', 'x', 'y'],
          ['Pier 1', 1.5, 2],
          ['Shed', 30, -4],
        ],
      }),
    );
    const bare = Object.entries(parts).map(([name, bytes]) => [
      name,
      strFromU8(bytes).replace(addresses, ''),
    ]);
    expect((await open(archive(Object.fromEntries(bare)))).waypoints).toEqual(NAMED);
  },
);
