import type { Point } from '../../geometry/path.ts';
import { decimalText, nameElement } from '../common/literals.ts';
import type { Reading } from '../common/reading.ts';
import { type RouteOnEarth, samplesOf, stopsOf } from '../common/route.ts';
import { visitXml, type XmlElement } from '../containers/xml.ts';
import { Layers } from '../table/layers.ts';
import { columnTitled, type Row, type Table, toCell } from '../table/table.ts';

export function readGpx(text: string, reading: Reading): Table {
  reading.format = 'GPX';
  const layers = new Layers(['waypoint', 'route', 'track']);
  const addWaypoint = layers.start('waypoint');
  let addToRoute = layers.start('route');
  let addToTrack = layers.start('track');
  let name: string | undefined;
  visitXml(text, (element) => {
    if (element.name === 'wpt') addWaypoint(toRow(element), element.fields);
    else if (element.name === 'rtept') addToRoute(toRow(element));
    else if (element.name === 'trkpt') addToTrack(toRow(element));
    else if (element.name === 'rte') addToRoute = layers.start('route');
    else if (element.name === 'trk') addToTrack = layers.start('track');
    else if (element.name === 'metadata' || element.name === 'gpx') name ??= element.fields?.get('name');
  });
  const columns = ['lat', 'lon', 'name', 'course'].map(columnTitled);
  const chosen = layers.choose(reading, ({ cells: [lat, lon] }) => [lon, lat]);
  return { ...chosen, ...(chosen.marks && { coordinates: 'lon-lat' }), columns, fixedColumns: true, name };
}

/** Only GPX 1.0 has a course. `magvar` is the compass's error at that place, and no heading. */
function toRow({ line, attributes, fields }: XmlElement): Row {
  return {
    place: `line ${line}`,
    cells: [attributes.lat, attributes.lon, fields?.get('name'), fields?.get('course')].map(toCell),
  };
}

/** GPX 1.1: the waypoints, and the route as a track. */
export function writeGpx(route: RouteOnEarth): string {
  const element = (tag: string, point: Point, content: string): string => {
    const { lat, lon } = route.locate(point);
    // The schema has −180 for the date line, and not 180.
    return `<${tag} lat="${decimalText(lat, 8)}" lon="${decimalText(lon === 180 ? -180 : lon, 8)}">${content}</${tag}>`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Wedgeway" xmlns="http://www.topografix.com/GPX/1/1">',
    `  <metadata>${nameElement(route.scene.name)}</metadata>`,
    ...stopsOf(route).map((stop) => `  ${element('wpt', stop, nameElement(stop.name))}`),
    '  <trk><name>Route</name><trkseg>',
    ...samplesOf(route).map(
      (sample) => `    ${element('trkpt', sample, sample.cusp ? '<type>cusp</type>' : '')}`,
    ),
    '  </trkseg></trk>',
    '</gpx>\n',
  ].join('\n');
}
