/** Files of each kind that people hand in, as large as they really come. */

import { seededRandom } from '../src/common/random.ts';
import type { InputFile, ReadOptions } from '../src/formats/index.ts';
import type { Point } from '../src/geometry/path.ts';
import type { Scene } from '../src/scene/scene.ts';
import { archive, type Content, fileOf, workbook } from '../src/testing/files.ts';
import { generatedMap, waypointsOnMap } from '../src/testing/maps.ts';
import { shpOf } from '../src/testing/shapefiles.ts';
import type { Ring } from '../src/zones/zone.ts';

export const ORIGIN = { lat: 52, lon: -1 };

interface FileToRead {
  name: string;
  file: InputFile;
  options?: ReadOptions;
  /** The release could not read it. */
  isNew?: boolean;
}

const round = (value: number, places: number): number => Number(value.toFixed(places));

/** Rows of 100 points, to and fro, about 10 m apart. */
export function survey(count: number): Point[] {
  const random = seededRandom(1);
  return Array.from({ length: count }, (_, index) => {
    const [row, along] = [Math.floor(index / 100), index % 100];
    return {
      x: round(10 * (row % 2 ? 99 - along : along) + random(), 3),
      y: round(10 * row + 2 * random(), 3),
    };
  });
}

/** Closed rings of 12 corners, south of any survey. */
const beds = (count: number): Ring[] =>
  survey(count).map(({ x, y }) =>
    Array.from({ length: 13 }, (_, corner) => {
      const angle = (-Math.PI / 6) * (corner % 12);
      return [round(x + 3 * Math.cos(angle), 3), round(3 * Math.sin(angle) - y - 20, 3)];
    }),
  );

export const sceneWithZones = (count: number): Scene => ({
  turningRadius: 2,
  waypoints: survey(100),
  obstacles: beds(count).map((ring) => ({ polygon: ring.slice(1) })),
});

const lonLat = ([x, y]: number[]): [number, number] => [
  round(ORIGIN.lon + x / 68_678, 8),
  round(ORIGIN.lat + y / 111_267, 8),
];
const places = (count: number): [number, number][] => survey(count).map(({ x, y }) => lonLat([x, y]));

function geoJson(type: string, shapes: unknown[]): string {
  const features = shapes.map((coordinates) => ({
    type: 'Feature',
    properties: {},
    geometry: { type, coordinates },
  }));
  return JSON.stringify({ type: 'FeatureCollection', features });
}

const kml = (shapes: string[]): string =>
  `<kml><Document>${shapes.map((shape, index) => `<Placemark><name>P${index}</name>${shape}</Placemark>`).join('\n')}</Document></kml>`;

/** A file of waypoints, and one of zones that each cross themselves. */
export function bowTies(count: number): InputFile[] {
  const ringAt = ({ x, y }: Point): number[][] =>
    [0, 1, 2, 3].map((corner) => lonLat([x + (corner % 3 ? 4 : 0), 4 * (corner % 2) - y - 20]));
  const zones = survey(count).map((point) => [ringAt(point)]);
  return [geoJson('Point', places(100)), geoJson('Polygon', zones)].map((text) => fileOf(text));
}

export function filesToRead(): FileToRead[] {
  const row = (name: string, content: Content, options?: ReadOptions): FileToRead => ({
    name,
    file: fileOf(content),
    options,
  });
  const points = survey(10_000);
  const stops = places(10_000);
  const table = (header: string, rows: unknown[][]): string => [header, ...rows].join('\n');
  const marks = kml(stops.map((stop) => `<Point><coordinates>${stop}</coordinates></Point>`));
  const mission = stops.slice(0, 5000).map(([lon, lat]) => [0, 0, 0, 0, lat, lon, 0]);
  const items = mission.map((params) => ({ type: 'SimpleItem', command: 16, frame: 3, params }));
  const poses = points
    .slice(0, 2000)
    .map(
      ({ x, y }) =>
        `- pose:\n    position: {x: ${x}, y: ${y}, z: 0}\n    orientation: {x: 0, y: 0, z: 0, w: 1}`,
    );

  const fewStops = geoJson('Point', places(100));
  const rings = beds(2000).map((ring) => ring.map(lonLat));
  const polygons = geoJson(
    'Polygon',
    rings.map((ring) => [ring]),
  );
  const zones = (content: Content, name?: string): ReadOptions => ({ zones: [fileOf(content, name)] });
  const trees = JSON.parse(
    geoJson(
      'Point',
      places(150_000).map(([lon, lat]) => [lon, lat + 0.001]),
    ),
  );
  trees.features.push(JSON.parse(polygons).features[0]);
  const map = generatedMap('warehouse', 1);

  return [
    row(
      'a CSV, 10,000 rows',
      table(
        'name,x,y,heading',
        points.map(({ x, y }, index) => [`P${index}`, x, y, index % 360]),
      ),
    ),
    row('a CSV in degrees, 10,000 rows', table('lon,lat', stops)),
    row(
      'a CSV in a national grid, 10,000 rows',
      table(
        'easting,northing',
        points.map(({ x, y }) => [468_000 + x, 234_000 + y]),
      ),
      { crs: 'EPSG:27700' },
    ),
    row('a workbook, 10,000 rows', workbook({ Stops: [['x', 'y'], ...points.map(({ x, y }) => [x, y])] })),
    row(
      'TSPLIB, 10,000 nodes',
      table(
        'TYPE: TSP\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION',
        points.map(({ x, y }, index) => [`${index + 1} ${x} ${y}`]),
      ),
    ),
    row('a scene, 10,000 waypoints', JSON.stringify({ turningRadius: 2, waypoints: points })),
    row('a ROS path, 2,000 poses', ['poses:', ...poses].join('\n')),
    row('GeoJSON, 10,000 points', geoJson('Point', stops)),
    row('KML, 10,000 points', marks),
    row('KMZ, 10,000 points', archive({ 'doc.kml': marks })),
    row(
      'GPX, a track of 20,000 thinned',
      `<gpx><trk><trkseg>${places(20_000)
        .map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"/>`)
        .join('\n')}</trkseg></trk></gpx>`,
      { thin: 100 },
    ),
    row('a `.plan`, 5,000 items', JSON.stringify({ fileType: 'Plan', mission: { items } })),
    row(
      'a waypoint list, 5,000 items',
      table(
        'QGC WPL 110',
        mission.map((params, index) => [[index, 0, 3, 16, ...params, 1].join('\t')]),
      ),
    ),
    row('2,000 zones in GeoJSON', fewStops, zones(polygons)),
    row(
      '2,000 zones in KML',
      fewStops,
      zones(
        kml(
          rings.map(
            (ring) =>
              `<Polygon><outerBoundaryIs><LinearRing><coordinates>${ring.join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon>`,
          ),
        ),
      ),
    ),
    {
      ...row(
        '2,000 zones in a shapefile',
        fewStops,
        zones(
          shpOf(
            5,
            rings.map((ring) => [ring]),
          ),
          'beds.shp',
        ),
      ),
      isNew: true,
    },
    row('a zone among 150,000 skipped points', fewStops, zones(JSON.stringify(trees))),
    row('an occupancy map, 1,006 × 1,674', JSON.stringify({ waypoints: waypointsOnMap(map, 12, 0.7, 1) }), {
      map,
    }),
  ];
}
