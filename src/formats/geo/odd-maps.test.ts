import { expect, test } from 'vitest';
import { open, refusal } from '../../testing/files.ts';

const kml = (body: string): string => `<kml><Document>${body}</Document></kml>`;
const POINT = '<Point><coordinates>4.35,50.84</coordinates></Point>';
const PIER = `<Placemark><name>Pier</name>${POINT}</Placemark>`;
const ADDRESS = '<Placemark><name>Shed</name><address>3 Quay Lane</address></Placemark>';

test.each([
  `<PhotoOverlay><name>View</name>${POINT.replace('4.35', '4.4')}</PhotoOverlay>`,
  '<PhotoOverlay><Point/></PhotoOverlay>',
  '<ExtendedData><Data name="bearing"><value>10</value></Data></ExtendedData>',
])('a placemark takes nothing from %s', async (before) => {
  expect(await open(kml(before + PIER))).toMatchObject({ origin: { lon: 4.35 } });
  expect((await open(kml(before + PIER))).waypoints).toEqual([{ x: 0, y: 0, name: 'Pier' }]);
});

test('a track may have times without a fix', async () => {
  const coords = ['', '4.35 50.84 9', ' ', '4.351 50.84 9'].map((text) => `<gx:coord>${text}</gx:coord>`);
  const { waypoints, notes } = await open(
    kml(`<Placemark><gx:Track>${coords.join('')}</gx:Track></Placemark>`),
  );
  expect([waypoints.length, notes]).toEqual([2, expect.stringMatching(/2 empty track positions/)]);
});

test('places without coordinates are told by their cause', async () => {
  expect((await refusal(kml(ADDRESS.repeat(3)))).message).toMatch(
    /3 places have an address but no coordinates/,
  );
  expect((await open(kml(ADDRESS + PIER))).notes).toMatch(/Skipped 1 place with an address/);
  const link = '<NetworkLink><Link><href>https://example.org/a.kml</href></Link></NetworkLink>';
  expect((await refusal(kml(link))).message).toMatch(/only links to a map online/);
});

test('a note counts the points that were read', async () => {
  const line = '<Placemark><LineString><coordinates>4,50 4,51</coordinates></LineString></Placemark>';
  expect((await open(kml(PIER + PIER + line))).notes).toMatch(/Read 2 points, and skipped 1 line/);
  const gpx = `<gpx>${'<wpt lat="50" lon="4"/>'.repeat(4)}<rte><rtept lat="50" lon="4"/></rte></gpx>`;
  expect((await open(gpx)).notes).toMatch(/Read 4 waypoints, and skipped 1 route/);
  expect((await open(gpx, { layer: 'routes' })).waypoints).toHaveLength(1);
});

test('a crs among the 4000s is a plane only if its values are beyond degrees', async () => {
  const map = (properties: object, coordinates: number[]) =>
    JSON.stringify({ type: 'Point', crs: { properties }, coordinates });
  for (const properties of [{ name: 'EPSG:4839' }, { code: 25832 }])
    expect((await open(map(properties, [-21000, 43000]))).waypoints).toEqual([{ x: -21000, y: 43000 }]);
  expect((await open(map({ name: 'EPSG:4258' }, [4, 50]))).origin).toEqual({ lat: 50, lon: 4 });
  expect((await refusal(map({ name: 'EPSG:4326' }, [-33, 151]))).message).toMatch(/is no latitude/);
});
