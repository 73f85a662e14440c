import { describe, expect, test } from 'vitest';
import { archive, eastNorth, open, refusal } from '../../testing/files.ts';

const A = { lat: 47.39, lon: 8.54 };
const B = { lat: 47.393, lon: 8.545 };
const { x, y } = eastNorth(A, B);
const AT_A = { x: 0, y: 0 };
const AT_B = { x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) };

describe('GeoJSON', () => {
  const feature = (type: string, coordinates: unknown, properties = {}): object => ({
    type: 'Feature',
    properties,
    geometry: { type, coordinates },
  });
  const collection = (features: object[], rest = {}): string =>
    JSON.stringify({ type: 'FeatureCollection', features, ...rest });
  const crs = (name: string): object => ({ crs: { type: 'name', properties: { name } } });
  const [a, b] = [
    [A.lon, A.lat],
    [B.lon, B.lat, 400],
  ];

  test('points come with their names and bearings, and other shapes are told', async () => {
    const text = collection([
      feature('Point', a, { name: 'Gate', x: 9 }),
      feature('LineString', [b, a]),
      feature('Point', b, { heading: 30 }),
    ]);
    const { waypoints, origin, notes } = await open(text);
    expect([origin, waypoints]).toEqual([
      A,
      [
        { ...AT_A, name: 'Gate' },
        { ...AT_B, headingDeg: 60 },
      ],
    ]);
    expect(notes).toMatch(/Read 2 points, and skipped 1 line/);
    expect((await open(text, { layer: 'lines' })).origin).toEqual(B);
    expect((await open(text, { layer: 'all' })).waypoints).toHaveLength(4);
  });

  test.each([
    { type: 'LineString', coordinates: [a, b] },
    feature('MultiPoint', [a, b]),
    feature('MultiLineString', [[a], [b]]),
    feature('Polygon', [[a, b, a]]),
    { type: 'GeometryCollection', geometries: [a, b].map((coordinates) => ({ type: 'Point', coordinates })) },
  ])('%j', async (value) => {
    expect((await open(JSON.stringify(value))).waypoints).toEqual([AT_A, AT_B]);
  });

  test("a Nav2 graph's metres are not degrees", async () => {
    for (const text of [
      collection([feature('Point', [1, 2], { frame: 'map' })]),
      collection([feature('Point', [1, 2])], crs('urn:ogc:def:crs:EPSG::3857')),
      collection([feature('Point', [1, 2])], crs('EPSG:32632')),
    ]) {
      const scene = await open(text);
      expect([scene.origin, scene.waypoints]).toEqual([undefined, [{ x: 1, y: 2 }]]);
    }
  });

  test('true Web Mercator becomes true metres', async () => {
    const mercator = [A, B].map(({ lat, lon }) => [
      (6378137 * lon * Math.PI) / 180,
      6378137 * Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)),
    ]);
    expect((await open(collection([feature('MultiPoint', mercator)], crs('EPSG:3857')))).waypoints).toEqual([
      AT_A,
      AT_B,
    ]);
  });

  test('swapped coordinates are refused where they show, and can be turned', async () => {
    const text = collection([feature('Point', [-33.8, 151.2])]);
    expect(await refusal(text)).toEqual({
      message: expect.stringMatching(/features\[0\].geometry.*no latitude/),
      option: 'coordinates',
    });
    expect((await open(text, { coordinates: 'lat-lon' })).origin).toEqual({ lat: -33.8, lon: 151.2 });
  });

  test('a bad position is not dropped', async () => {
    expect((await refusal(collection([feature('LineString', [a, [8.5, null]])]))).message).toMatch(
      /coordinates\[1\].*missing/,
    );
  });
});

describe('GPX', () => {
  const point = (tag: string, { lat, lon }: typeof A, inner = ''): string =>
    `<${tag} lat="${lat}" lon="${lon}">${inner}</${tag}>`;
  const gpx = (inner: string): string =>
    `<?xml version="1.0"?>\n<!-- <kml> -->\n<gpx version="1.0">${inner}</gpx>`;
  const track = `<trk><trkseg>${point('trkpt', A, '<course>30</course>')}</trkseg><trkseg>${point('trkpt', B, '<magvar>3</magvar>')}</trkseg></trk>`;
  const route = `<rte><name>Round</name>${point('rtept', B)}</rte>`;

  test('waypoints, else routes, else tracks', async () => {
    expect((await open(gpx(track + route + point('wpt', A, '<name>A &amp; B</name>')))).waypoints).toEqual([
      { ...AT_A, name: 'A & B' },
    ]);
    expect(await open(gpx(track + route))).toMatchObject({
      origin: B,
      notes: expect.stringMatching(/skipped 1 track/),
    });
    expect((await open(gpx(track))).waypoints).toEqual([{ ...AT_A, headingDeg: 60 }, AT_B]);
  });

  test('a dense track comes with an offer to thin it', async () => {
    const points = Array.from({ length: 101 }, (_, i) => point('trkpt', { lat: 47 + i * 1e-5, lon: 8 }));
    const text = gpx(`<trk><trkseg>${points.join('')}</trkseg></trk>`);
    expect((await open(text)).notes).toMatch(/thinned/);
    expect((await open(text, { thin: 11 })).waypoints).toHaveLength(11);
  });

  test('a declared encoding is obeyed', async () => {
    const text = gpx(point('wpt', A, '<name>\xc4\xee\xec</name>')).replace(
      '?>',
      ' encoding="windows-1251"?>',
    );
    expect((await open(Buffer.from(text, 'latin1'))).waypoints[0].name).toBe('Дом');
  });

  test('a bad point, and a file cut short, are refused with their line', async () => {
    expect((await refusal(gpx(`${point('wpt', A)}\n<wpt lat="47"/>`))).message).toMatch(
      /line 4, "lon": the number is missing/,
    );
    expect((await refusal(gpx(point('wpt', A)).slice(0, -6))).message).toMatch(/Invalid XML at line 3/);
  });

  test('a bare ampersand is named, at its own line', async () => {
    const points = ['<![CDATA[A & B]]>', 'C & D', 'E'].map((name) => point('wpt', A, `<name>${name}</name>`));
    expect((await refusal(gpx(points.join('\n')))).message).toMatch(/line 4: "&" must be written as/);
  });
});

describe('KML', () => {
  const kml = (inner: string): string =>
    `<kml><Document><LookAt><heading>77</heading></LookAt><Folder>${inner}</Folder></Document></kml>`;
  const pins = kml(`
    <Placemark><Point><coordinates>8.54, 47.39, 0</coordinates></Point><name><![CDATA[<Gate>]]></name></Placemark>
    <Placemark><LookAt><heading>12</heading></LookAt><Point><coordinates>8.545,47.393</coordinates></Point></Placemark>`);

  test("placemarks, without the camera's heading, also from a KMZ", async () => {
    for (const content of [pins, archive({ 'files/icon.png': 'x', 'doc.kml': pins })]) {
      expect((await open(content)).waypoints).toEqual([{ ...AT_A, name: '<Gate>' }, AT_B]);
    }
  });

  test('a KMZ may keep its layers in files of their own', async () => {
    const link = (href: string): string => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
    const { waypoints, notes } = await open(
      archive({ 'doc.kml': kml(link('layers/a.kml') + link('elsewhere.kml')), 'layers/a.kml': pins }),
    );
    expect([waypoints.length, notes]).toEqual([2, expect.stringMatching(/Skipped 1 network link/)]);
  });

  test.each([
    '<LineString><coordinates>8.54, 47.39, 0\n 8.545 , 47.393, 0</coordinates></LineString>',
    '<Polygon><outerBoundaryIs><LinearRing><coordinates>8.54,47.39 8.545,47.393 8.54,47.39</coordinates></LinearRing></outerBoundaryIs></Polygon>',
    '<gx:Track><gx:coord>8.54 47.39 0</gx:coord><gx:coord>8.545 47.393 0</gx:coord></gx:Track>',
  ])('%s', async (shape) => {
    expect((await open(kml(`<Placemark>${shape}</Placemark>`))).waypoints).toEqual([AT_A, AT_B]);
  });

  test.each(['8.54', '8,54,47,39', '8.54,abc', ''])('a point at %j is not dropped', async (position) => {
    expect((await refusal(pins.replace('8.545,47.393', position))).message).toMatch(/line 3/);
  });
});

describe('missions', () => {
  const item = (command: number, { lat, lon }: typeof A, yaw: number | null = null, frame = 3): object => ({
    command,
    frame,
    params: [0, 0, 0, yaw, lat, lon, 0],
  });
  const plan = (items: object[], firmwareType = 12): string =>
    JSON.stringify({ fileType: 'Plan', mission: { firmwareType, plannedHomePosition: [47, 8, 400], items } });
  const NOWHERE = { lat: 0, lon: 0 };

  test('a plan gives its waypoints, those of a survey too', async () => {
    const survey = {
      complexItemType: 'survey',
      TransectStyleComplexItem: { Items: [item(206, NOWHERE), item(16, B, 0)] },
    };
    const text = plan([item(22, B), item(16, A), item(195, B), survey, { complexItemType: 'StructureScan' }]);
    const { waypoints, notes } = await open(text);
    const commands = [195, 206].map((command) => expect.objectContaining({ command }));
    expect(waypoints).toEqual([
      { ...AT_A, commands },
      { ...AT_B, headingDeg: 90 },
    ]);
    expect(notes).toMatch(/"StructureScan"[\s\S]*home.*take-off[\s\S]*3 commands/);
    expect((await open(text, { layer: 'all' })).waypoints).toHaveLength(4);
  });

  test("ArduPilot's yaw of 0 is no heading", async () => {
    expect((await open(plan([item(16, A, 0)], 3))).waypoints).toEqual([AT_A]);
  });

  test('local metres are not degrees', async () => {
    expect((await refusal(plan([item(16, A, null, 1)]))).message).toMatch(/mission.items\[0\]: frame 1/);
  });

  const rows = [
    '0 1 0 16 0 0 0 0 47 8 400 1',
    '1 0 3 16 0 0 0 0 47.39 8.54 0 1',
    '2 0 2 194 1 0 0 0 0 0 0 1',
    '3 0 3 16 0 0 0 30 47.393 8.545 0 1',
  ];
  const wpl = (lines: string[]): string =>
    ['QGC WPL 110', ...lines].join('\r\n').replace(/(?<=\d) (?=\d)/g, '\t');

  test('a waypoint list skips home and commands', async () => {
    expect((await open(wpl(rows))).waypoints).toEqual([AT_A, { ...AT_B, headingDeg: 60 }]);
  });

  test('a first row that is not home is kept', async () => {
    expect((await open(wpl(['0 1 3 16 0 0 0 nan 47.39 8.54 0 1']))).waypoints).toEqual([AT_A]);
  });

  test('a short row is refused', async () => {
    expect((await refusal(wpl([...rows, '4 0 3 16 0 0']))).message).toMatch(
      /line 6: a mission item has 12 columns/,
    );
  });
});

describe('TSPLIB', () => {
  const tsp = (metric: string, body: string): string =>
    `NAME: two\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : ${metric}\n${body}\nEOF\n`;

  test('nodes in a plane', async () => {
    const scene = await open(tsp('EUC_2D', 'NODE_COORD_SECTION\n 1 1.5e1 2\n2\t3 -4'));
    expect(scene).toMatchObject({
      name: 'two',
      waypoints: [
        { name: '1', x: 15, y: 2 },
        { name: '2', x: 3, y: -4 },
      ],
    });
  });

  test('GEO is latitude first, in degrees.minutes', async () => {
    const { origin } = await open(tsp('GEO', 'NODE_COORD_SECTION\n1 16.30 -96.45\n2 16.31 -96.44'));
    expect(origin).toEqual({ lat: expect.closeTo(16.5, 9), lon: expect.closeTo(-96.75, 9) });
  });

  test.each([
    [tsp('EXPLICIT', 'EDGE_WEIGHT_SECTION\n0 1\n1 0'), /no coordinates/],
    [tsp('EUC_2D', 'NODE_COORD_SECTION\n1 1 2'), /DIMENSION is "2", but the file lists 1 node/],
    [tsp('EUC_2D', 'NODE_COORD_SECTION\n1 1 2\n2 3'), /line 6/],
  ])('%j is refused', async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});
