import type { Point } from '../../geometry/path.ts';
import { decimalText, nameElement } from '../common/literals.ts';
import { type RouteOnEarth, samplesOf, stopsOf } from '../common/route.ts';
import { flipCompass } from '../measures/compass.ts';
import { type SitePolygon, sitePolygons } from './site-polygons.ts';

/** The waypoints as placemarks, the route as a line on the ground, and the zones as polygons. */
export function writeKml(route: RouteOnEarth): string {
  const position = (point: Point): string => {
    const { lat, lon } = route.locate(point);
    return `${decimalText(lon, 8)},${decimalText(lat, 8)}`;
  };
  const stops = stopsOf(route).map((stop) => {
    const bearing = `<Data name="bearing"><value>${decimalText(flipCompass(stop.headingDeg), 6)}</value></Data>`;
    const point = `<Point><coordinates>${position(stop)}</coordinates></Point>`;
    return `  <Placemark>${nameElement(stop.name)}<ExtendedData>${bearing}</ExtendedData>${point}</Placemark>`;
  });
  const samples = samplesOf(route);
  const line = [
    '  <Placemark>',
    '    <name>Route</name>',
    '    <Style><LineStyle><color>ff1e8cff</color><width>3</width></LineStyle></Style>',
    '    <LineString><tessellate>1</tessellate><coordinates>',
    ...samples.map((sample) => `      ${position(sample)}`),
    '    </coordinates></LineString>',
    '  </Placemark>',
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    `<Document>${nameElement(route.scene.name)}`,
    ...stops,
    ...(samples.length > 1 ? line : []),
    ...sitePolygons(route).map((polygon) => placemarkOf(polygon, position)),
    '</Document>',
    '</kml>\n',
  ].join('\n');
}

function placemarkOf({ name, marks, rings }: SitePolygon, position: (point: Point) => string): string {
  // Colours are alpha, blue, green, red. The boundary is not filled, or it would veil the whole site.
  const [line, fill] = marks.role === 'boundary' ? ['ff50c878', '00000000'] : ['ff3c3cdc', '553c3cdc'];
  const style = `<Style><LineStyle><color>${line}</color><width>2</width></LineStyle><PolyStyle><color>${fill}</color></PolyStyle></Style>`;
  const data = Object.entries(marks).map(
    ([key, value]) => `<Data name="${key}"><value>${value}</value></Data>`,
  );
  const outlines = rings.map((ring, index) => {
    const tag = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    const positions = ring.map(([x, y]) => position({ x, y })).join(' ');
    return `<${tag}><LinearRing><coordinates>${positions}</coordinates></LinearRing></${tag}>`;
  });
  return `  <Placemark>${nameElement(name)}${style}<ExtendedData>${data.join('')}</ExtendedData><Polygon>${outlines.join('')}</Polygon></Placemark>`;
}
