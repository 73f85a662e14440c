import type { Point } from '../../geometry/path.ts';
import { type RouteOnEarth, samplesOf, stopsOf } from '../common/route.ts';
import { flipCompass } from '../measures/compass.ts';
import { metresPerUnit, rounded } from '../measures/units.ts';
import { cutAtDateLine } from '../outlines/date-line.ts';
import { sitePolygons } from './site-polygons.ts';

type Position = [lon: number, lat: number];

/** The waypoints as points, the route as one line, and the zones as polygons. */
export function writeGeoJson(route: RouteOnEarth): string {
  const { scene, result } = route;
  const position = (point: Point): Position => {
    const { lat, lon } = route.locate(point);
    return [lon, lat];
  };
  const features: object[] = stopsOf(route).map((stop) => ({
    type: 'Feature',
    properties: { name: stop.name, bearing: rounded(flipCompass(stop.headingDeg), 6) },
    geometry: { type: 'Point', coordinates: position(stop) },
  }));
  const samples = samplesOf(route);
  if (samples.length > 1) {
    const scale = metresPerUnit(scene);
    const positions = samples.map(position);
    const cusps = new Set(positions.filter((_, index) => samples[index].cusp));
    const parts = cutLine(positions);
    const properties = {
      name: 'Route',
      length: result.length * scale,
      ...(result.cost !== undefined && { cost: result.cost * scale }),
      lowerBound: result.lowerBound * scale,
      turningRadius: result.turningRadius * scale,
      firstGear: samples[0].gear,
      cuspIndices: parts.flat().flatMap((vertex, index) => (cusps.has(vertex) ? [index] : [])),
    };
    const geometry =
      parts.length > 1
        ? { type: 'MultiLineString', coordinates: parts }
        : { type: 'LineString', coordinates: parts[0] };
    features.push({ type: 'Feature', properties, geometry });
  }
  for (const { name, marks, rings } of sitePolygons(route)) {
    const parts = cutAtDateLine(rings.map((ring) => ring.map(([x, y]) => position({ x, y }))));
    features.push({
      type: 'Feature',
      properties: { name, ...marks },
      geometry:
        parts.length > 1
          ? { type: 'MultiPolygon', coordinates: parts }
          : { type: 'Polygon', coordinates: parts[0] },
    });
  }
  const name = scene.name === undefined ? '' : `"name":${JSON.stringify(scene.name)},`;
  const lines = features.map((feature) => JSON.stringify(feature)).join(',\n');
  return `{"type":"FeatureCollection",${name}"features":[\n${lines}\n]}\n`;
}

/** As RFC 7946 asks, since a map draws a step from 179.9° to −179.9° all the way round the world. */
function cutLine(positions: Position[]): Position[][] {
  const parts = [[positions[0]]];
  for (let index = 1; index < positions.length; index++) {
    const [[fromLon, fromLat], [toLon, toLat]] = [positions[index - 1], positions[index]];
    if (Math.abs(toLon - fromLon) > 180) {
      const edge = 180 * Math.sign(fromLon);
      const share = (edge - fromLon) / (toLon + 2 * edge - fromLon) || 0;
      const lat = rounded(fromLat + share * (toLat - fromLat), 8);
      parts[parts.length - 1].push([edge, lat]);
      parts.push([[-edge, lat]]);
    }
    parts[parts.length - 1].push(positions[index]);
  }
  return parts;
}
