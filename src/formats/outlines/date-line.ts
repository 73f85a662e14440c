/** RFC 7946 cuts polygons at 180°, since a map draws a step from 179.9° to −179.9° all the way round the world. */
import { FillRule, intersect, type Path64, union } from 'clipper2-ts';
import type { Ring } from '../../zones/zone.ts';
import { rounded } from '../measures/units.ts';
import { type Lattice, latticeFor, SPAN } from './lattice.ts';
import { nested, type Polygon } from './nesting.ts';
import { wound } from './rings.ts';

/** Of degrees, as in every export: about a millimetre. */
const DECIMALS = 8;

/** With longitudes that run on past 180°. */
const runOn = (ring: Ring): Ring => ring.map(([lon, lat]) => [lon < 0 ? lon + 360 : lon, lat]);

/** These rings on their lattice, its part on one side of the date line, and the way back to longitudes past 180°. */
function aboutDateLine(polygons: Polygon[]): {
  paths: Path64[];
  toRing: Lattice['toRing'];
  sideTo(far: number): Path64;
} {
  const rings = polygons.flatMap((polygon) =>
    polygon.map((ring, hole) => wound(runOn(ring), hole ? 'clockwise' : 'counter-clockwise')),
  );
  const { toPath, toRing, slab } = latticeFor(rings.flat(), rings);
  const line = toPath([[180, 0]])[0].x;
  return {
    paths: rings.map(toPath),
    sideTo: (far) => slab(far, line),
    toRing: (path) =>
      toRing(path).map(([lon, lat], index) => [path[index].x === line ? 180 : lon, rounded(lat, DECIMALS)]),
  };
}

/** The parts of a polygon on either side, or itself if it does not cross. Each ring ends on its first corner. */
export function cutAtDateLine(polygon: Polygon): Polygon[] {
  const [outline] = polygon;
  if (outline.every(([lon], index) => index === 0 || Math.abs(lon - outline[index - 1][0]) <= 180))
    return [polygon];
  const { paths, sideTo, toRing } = aboutDateLine([polygon]);
  return [-1, SPAN + 1].flatMap((far) => {
    const rings = intersect(paths, [sideTo(far)], FillRule.NonZero).map((path) =>
      toRing([...path, path[0]]).map(([lon, lat]): Ring[number] => [
        rounded(far < 0 ? lon : lon - 360, DECIMALS),
        lat,
      ]),
    );
    return nested(rings);
  });
}

/** The polygons that these parts make together. */
export function joinAtDateLine(parts: Polygon[]): Polygon[] {
  const { paths, toRing } = aboutDateLine(parts);
  const wrapped = (ring: Ring): Ring =>
    ring.map(([lon, lat]) => [rounded(lon > 180 ? lon - 360 : lon, DECIMALS), lat]);
  return nested(union(paths, FillRule.Positive).map(toRing).map(withoutCuts)).map((polygon) =>
    polygon.map(wrapped),
  );
}

/** Without the corners that a cut left along straight edges. */
function withoutCuts(ring: Ring): Ring {
  return ring.filter(([lon, lat], index) => {
    const [[fromLon, fromLat], [toLon, toLat]] = [
      ring[(index || ring.length) - 1],
      ring[(index + 1) % ring.length],
    ];
    if (lon !== 180 || (fromLon - 180) * (toLon - 180) >= 0) return true;
    const aside = (toLon - fromLon) * (lat - fromLat) - (toLat - fromLat) * (lon - fromLon);
    return Math.abs(aside) > 2 * 10 ** -DECIMALS * Math.hypot(toLon - fromLon, toLat - fromLat);
  });
}
