import { describe, expect, test } from 'vitest';
import { eastNorth, load, open, refusal } from '../../testing/files.ts';

const CLEAN = 'name,x,y,heading,fov\nTür €,0.5,0,90,30\nBarn,1212.5,-5.25,350,60\n';
const WAYPOINTS = [
  { name: 'Tür €', x: 0.5, y: 0, headingDeg: 90, fovDeg: 30 },
  { name: 'Barn', x: 1212.5, y: -5.25, headingDeg: 350, fovDeg: 60 },
];
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

describe('a table gives the same waypoints', () => {
  test.each<[string, string | Uint8Array]>([
    ['when clean', CLEAN],
    ['with a byte-order mark', `\uFEFF${CLEAN}`],
    ['in UTF-16', utf16(`\uFEFF${CLEAN}`)],
    ['in big-endian UTF-16', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['in UTF-16 with no mark', utf16(CLEAN)],
    ['in Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    [
      'as Markdown',
      CLEAN.replace('\n', '\n:--,---,---,---,--:\n').replaceAll(',', ' | ').replace(/.+/g, '| $& |'),
    ],
    ['with tabs', CLEAN.replaceAll(',', '\t')],
    ['with spaces', CLEAN.replace('Tür €', '"Tür €"').replaceAll(',', '   ')],
    ['with spaces after the commas', CLEAN.replaceAll(',', ', ')],
    ['with semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
    ['with thousands marks', CLEAN.replaceAll(',', ';').replaceAll('.', ',').replace('1212', '1.212')],
    ['with quoted decimal commas', CLEAN.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"')],
    ["with Excel's separator line", `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['below a title', `Survey: north yard, 2024\n\n${CLEAN}`],
    ['with blank rows', CLEAN.replaceAll('\n', '\n\n,,,,\n')],
    ['with a comment', CLEAN.replace('Barn', '# moved in May\nBarn')],
    ['above its totals', `${CLEAN}Total,1213,-5.25,440,90\n`],
    ['in a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['with a row of units', CLEAN.replace('\n', '\n-,-,-,deg,deg\n')],
    ['with degree signs and a typeset minus', CLEAN.replace('90', '90°').replace('-5', '−5')],
    ['with other titles', CLEAN.replace(/.*/, 'Label,EASTING,Northing,Heading (°),Field of view')],
    [
      'in another order, with an extra column',
      'FOV,crew,Y,headingDeg,X,ID\n30,A,0,90,0.5,Tür €\n60,B,-5.25,-10,1212.5,Barn',
    ],
  ])('%s', async (_, content) => {
    expect((await open(content)).waypoints).toEqual(WAYPOINTS);
  });

  test.each([
    '1.5,2\n3,-4',
    '1.5 2\n3 -4',
    '1,5 2\n3 -4',
    '1,5;2\n3;-4',
    '1.5\t2\t\n3\t-4\t',
    '(1.5, 2)\n(3, -4)',
    '(1.5, 2), (3, -4)',
    '[(1.5, 2), (3, -4)]',
    '[[1.5, 2], [3, -4]]',
    'My points\n1.5,2\n3,-4',
    'x, y\n(1.5, 2)\n(3, -4)',
    '# x y\n1.5e+00 2.0e+00\n3.0e+00 -4.0e+00',
  ])('as bare points: %j', async (text) => {
    expect((await open(text)).waypoints).toEqual([
      { x: 1.5, y: 2 },
      { x: 3, y: -4 },
    ]);
  });
});

describe('angles', () => {
  test.each<[string, string, number, RegExp]>([
    ['x,y,heading', '30', 30, /^$/],
    ['x,y,heading', '1.5', 1.5, /small enough for radians/],
    ['x,y,heading (rad)', '0.5235987756', 30, /^$/],
    ['easting,northing,heading', '30', 30, /counter-clockwise from \+x/],
    ['x,y,bearing', '30', 60, /compass/],
    ['x,y,heading (clockwise from north)', '30', 60, /compass/],
    ['x,y,heading (counter-clockwise)', '30', 30, /^$/],
    ['x,y,course', '270', 180, /compass/],
    ['x,y,azimuth_rad', '0.5235987756', 60, /compass radians/],
    ['x,y,yaw', '0.5235987756', 30, /radians/],
    ['x,y,theta', '30', 30, /beyond 2π/],
    ['x,y,yaw_deg', '3', 3, /^$/],
    ['x,y,THETADEG', '3', 3, /^$/],
    ['x,y,yaw', '3°', 3, /^$/],
    ['x,y,theta [rad]', '6.8067840828', 30, /^$/],
    ['lat,lon,heading', '30', 60, /compass/],
    ['lat,lon,yaw', '0.5235987756', 30, /from east/],
    ['x,y,qz,qw', '0.2588190451,0.9659258263', 30, /^$/],
    ['x,y,qw,qx,qy,qz', '-1.9318516526,0,0,-0.5176380902', 30, /^$/],
    ['x,y,qx,qy,qz,qw', '0.9659258263,0,0,0.2588190451', 0, /row 2 turns the car over/],
  ])('%s with %s is a heading of %d°', async (header, cells, headingDeg, notice) => {
    const { waypoints, notes } = await open(`${header}\n1,2,${cells}`);
    expect(waypoints[0].headingDeg).toBeCloseTo(headingDeg, 6);
    expect(notes).toMatch(notice);
  });

  test.each<[string, number, number]>([
    ['x,y,heading min,heading max\n0,0,350,20', 5, 30],
    ['x,y,heading min,heading max\n0,0,20,350', 185, 330],
    ['x,y,minHeading,maxHeading\n0,0,-180,180', 0, 360],
    ['x,y,heading_min,heading_max\n0,0,40,40', 40, 0],
    ['x,y,theta_min,theta_max\n0,0,0,1.5707963268', 45, 90],
    ['lat,lon,heading_min,heading_max\n0,0,350,20', 85, 30],
    ['x,y,yaw,fov\n0,0,0,1.5707963268', 0, 90],
    ['x,y,yaw,fov\n0,0,0,45', 0, 45],
    ['x,y,yaw,fov_deg\n0,0,0,5', 0, 5],
  ])('%j is a wedge about %d°, %d° wide', async (text, headingDeg, fovDeg) => {
    const [waypoint] = (await open(text)).waypoints;
    expect(waypoint.headingDeg).toBeCloseTo(headingDeg, 6);
    expect(waypoint.fovDeg).toBeCloseTo(fovDeg, 6);
  });

  test('an empty heading is any heading, and the field of view goes only to the others', async () => {
    const { waypoints } = await open('x,y,heading\n0,0,\n1,1,45', { fovDeg: 20 });
    expect(waypoints).toEqual([
      { x: 0, y: 0 },
      { x: 1, y: 1, headingDeg: 45, fovDeg: 20 },
    ]);
  });

  test.each([
    ['degrees', 2],
    ['radians', 114.591559026],
    ['compass', 88],
    ['ignore', undefined],
  ] as const)('the user can say that they are %s', async (headings, headingDeg) => {
    expect((await open('x,y,yaw\n0,0,2', { headings })).waypoints[0].headingDeg).toBe(headingDeg);
  });
});

describe('positions', () => {
  const [origin, place] = [
    { lat: -33.85, lon: 151.2 },
    { lat: -33.8525, lon: 151.205 },
  ];

  test.each<[string, Parameters<typeof open>[1]?]>([
    ['lat,lon\n-33.85,151.2\n-33.8525,151.205'],
    ['LNG;Latitude (°)\n151,2;-33,85\n151,205;-33,8525'],
    [`lat,lon\n33°51'00"S,151°12'00"E\n33°51'09"S,151°12'18"E`],
    ['33.85° S, 151.2° E\n33.8525° S, 151.205° E'],
    ['33.85° S 151.2° E\n33.8525° S 151.205° E'],
    ['33.85 S,151.2 E\n33.8525 S,151.205 E'],
    ['lat,N/S,lon,E/W\n33.85,S,151.2,E\n33.8525,S,151.205,E'],
    ['X,Y\n151.2,-33.85\n151.205,-33.8525', { coordinates: 'lon-lat' }],
    ['-33.85,151.2\n-33.8525,151.205', { columns: ['lat', 'lon'] }],
  ])('%j is laid on the Earth', async (text, options) => {
    const scene = await open(text, options);
    const { x, y } = eastNorth(origin, place);
    expect(scene.origin?.lat).toBeCloseTo(origin.lat, 10);
    expect(scene.waypoints[1]).toEqual({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) });
  });

  test('units are kept, and made one', async () => {
    const scene = await open('x (cm),y [mm]\n150,25\n2 m,0');
    expect([scene.unit, scene.waypoints]).toEqual([
      'cm',
      [
        { x: 150, y: 2.5 },
        { x: 200, y: 0 },
      ],
    ]);
  });

  test('an origin turns lengths and the radius into metres', async () => {
    const scene = await open('x_ft,y_ft\n100,0', { origin });
    expect(scene).toMatchObject({
      unit: 'm',
      turningRadius: 0.6096,
      waypoints: [{ x: expect.closeTo(30.48, 9) }],
    });
  });

  test('thinning keeps both ends', async () => {
    const text = `x,y\n${Array.from({ length: 25_001 }, (_, x) => `${x},0`).join('\n')}`;
    expect((await refusal(text)).option).toBe('thin');
    expect((await open(text, { thin: 10_000 })).waypoints.map(({ x }) => x)).toEqual([0, 10_000, 25_000]);
  });
});

describe('nothing is guessed or dropped in silence', () => {
  test.each<[string, RegExp, string?]>([
    ['x,y\n1,2\n\n3,abc', /^input: row 4, column "y": "abc" is not a finite number/],
    ['x,y\n1,2\n3', /row 3, column "y": the number is missing/],
    ['x,y\n1,1e999', /row 2, column "y"/],
    ['x,y\n0x10,1', /row 2, column "x"/],
    ['x,y\n1,2\n#N/A', /row 3, column "x"/],
    ['x,y\n1,2\n#N/A,#N/A', /row 3, column "x"/],
    ['x,y\nm,m\n1,2\nm,m', /row 4, column "x"/],
    ['0.5,0\n12.5,(5.25)', /row 2, column B/],
    ['abc,2\n3,4', /row 1, column A/],
    ['x,y\n1,5,2,5', /row 2: "2" lies beyond/],
    ['1,2\n1,5,2', /row 2: it has more numbers/, 'columns'],
    ['x;y\n1,5;2.5', /row 2, column "y": "2.5" does not fit the decimal comma/],
    ['x\ty\n1,234\t5', /row 2: "1,234" is ambiguous/, 'decimal'],
    ['name,x,y\n"Gate,1,2\nBarn,3,4', /row 2: a quote is not closed/],
    ['name x y heading\n1 2 90', /row 2: a cell is missing/],
    ['x,y,x\n1,2,3', /Columns A and C both hold x/, 'columns'],
    ['Breite,Länge\n47.1,8.5', /unclear which columns.*"Breite"/, 'columns'],
    ['1,5,6\n2,7,8', /unclear which columns/, 'columns'],
    ['x,1,2,3\ny,4,5,6', /Transpose the table/],
    ['1,2 3,4 5,6', /row 1: it is unclear how its 3 numbers make points/],
    ['lat,lon\n151.2,-33.8', /row 2, column "lat": "151.2" is no latitude.*swapped/, 'columns'],
    ['lat,lon\n8.5 E,47.4 N', /is no latitude/, 'columns'],
    ['lat,lon (W)\n47,8', /"w" cannot be obeyed/, 'columns'],
    ['x,y,heading (clockwise)\n0,0,30', /"clockwise" cannot be obeyed/, 'columns'],
    ['x,y,fov\n0,0,400', /row 2, column "fov"/],
    ['x,y,heading_min\n0,0,10', /heading_max is missing/, 'columns'],
    ['x,y,heading_min,heading_max\n0,0,10,', /row 2, column "heading_max"/],
    ['x,y,heading,heading_min,heading_max\n0,0,90,-10,10', /outside the wedge/, 'columns'],
    ['x,y\n1,2\n3\0,4', /line 3: there is a NUL/],
    ['x,y\n', /no points/],
    [' \n', /empty/],
  ])('%j is refused', async (text, message, option) => {
    expect(await refusal(text)).toEqual({ message: expect.stringMatching(message), option });
  });

  test('the way out works', async () => {
    const x = async (...input: Parameters<typeof open>): Promise<number> =>
      (await open(...input)).waypoints[0].x;
    expect(await x('x\ty\n1,234\t5', { decimal: 'point' })).toBe(1234);
    expect(await x('x\ty\n1,234\t5', { decimal: 'comma' })).toBe(1.234);
    expect(await x('1,5,6\n2,7,8', { columns: ['name', 'x', 'y'] })).toBe(5);
    expect(await x('a,b\n3,4', { columns: ['y', 'x'] })).toBe(4);
  });

  test('a failure still offers the columns', async () => {
    expect((await load('a,b\n3,4')).reading.columns).toEqual([
      { title: 'a', example: '3', role: '-' },
      { title: 'b', example: '4', role: '-' },
    ]);
  });

  test('a waypoint may be called Total, or #7', async () => {
    const { waypoints } = await open('name,x,y\n#7,1,2\nTotal,5,6');
    expect(waypoints.map(({ name }) => name)).toEqual(['#7', 'Total']);
  });

  test.each(['\t', ';', ' , '])('spaces and numbers in a name do not outvote %j', async (separator) => {
    const text = 'name,x,y\nRow 7 8 9,1,2\n,3,4'.replaceAll(',', separator);
    expect((await open(text)).waypoints).toEqual([
      { name: 'Row 7 8 9', x: 1, y: 2 },
      { x: 3, y: 4 },
    ]);
  });

  test('pasted cells keep their quotes', async () => {
    expect((await open('x\ty\tname\n1\t2\t"Big" barn')).waypoints[0].name).toBe('"Big" barn');
  });

  test('what is skipped is told', async () => {
    const { notes } = await open('Yard\nx,y,headng\n1,2,90\n# 3,4');
    expect(notes).toMatch(/above the table \(row 1\)[\s\S]*comment \(row 4\)[\s\S]*column: "headng"/);
  });

  test('a code page is told, and can be changed', async () => {
    const bytes = Buffer.from('name,x,y\n\xc4\xee\xec,1,2', 'latin1');
    expect((await open(bytes)).notes).toMatch(/Windows-1252/);
    expect((await open(bytes, { encoding: 'windows-1251' })).waypoints[0].name).toBe('Дом');
  });

  test('a stray byte spoils only its own letter', async () => {
    const scene = await open(
      Buffer.concat([Buffer.from('name,x,y\nÄÖÜ,1,2\n'), Buffer.from('\xe9,3,4', 'latin1')]),
    );
    expect([scene.waypoints[0].name, scene.notes]).toEqual([
      'ÄÖÜ',
      expect.stringMatching(/^Line 3 has a byte/),
    ]);
  });
});
