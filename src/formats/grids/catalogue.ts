import lines from './epsg.json';

/** A grid of the EPSG dataset. */
export interface Listing {
  /** As in "EPSG:27700". */
  code: string;
  name: string;
  /** Where it is meant for, in words and in degrees. East is less than west across the date line. */
  area: string;
  bounds: [west: number, south: number, east: number, north: number];
  /** Only of a grid that proj4-list lacks. */
  definition?: string;
}

export const CATALOGUE = lines.map((line): Listing => {
  const [code, name, area, bounds, definition] = line.split('|');
  const [west, south, east, north] = bounds.split(' ').map(Number);
  return { code: `EPSG:${code}`, name, area, bounds: [west, south, east, north], definition };
});
