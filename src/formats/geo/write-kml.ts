import type { Point } from '../../geometry/path.ts';
import { flipCompass } from '../common/compass.ts';
import { decimalText, nameElement } from '../common/literals.ts';
import { type RouteOnEarth, samplesOf, stopsOf } from '../common/route.ts';

/** The waypoints as placemarks, and the route as a line on the ground. */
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
    '</Document>',
    '</kml>\n',
  ].join('\n');
}
