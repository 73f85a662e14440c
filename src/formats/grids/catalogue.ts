import index from './epsg.json';
import { datumKey } from './projection.ts';

/** In degrees. East is less than west across the date line. */
export type Bounds = [west: number, south: number, east: number, north: number];

/** One of the dataset's formulas from a datum to WGS 84. */
export interface Shift {
  /** As +towgs84 takes them. */
  parameters: string;
  /** In metres. */
  accuracy?: number;
  bounds: Bounds;
  isOffshore?: boolean;
}

export interface Datum {
  /** As `datumKey` spells them. */
  names: string[];
  /** The ellipsoid's radii. */
  a: number;
  b: number;
  /** The longitude that its own count from. */
  meridian: number;
  shifts: Shift[];
}

/** A grid of the EPSG dataset, or a system in degrees. */
export interface Listing {
  /** As in "EPSG:27700". */
  code: string;
  name: string;
  /** Where it is meant for. */
  area: string;
  bounds: Bounds;
  datum: Datum;
  /** In metres or degrees. It is negative where the grid counts west and south. */
  unit: number;
  /** As `projectionOf` writes it. */
  definition: string;
  /** The dataset has withdrawn it, but old files name it. */
  isDeprecated: boolean;
}

const boundsIn = (text: string): Bounds => text.split(' ').map(Number) as Bounds;

function shiftIn(line: string): Shift {
  const [accuracy, bounds, parameters, offshore] = line.split('|');
  return {
    parameters,
    accuracy: accuracy ? Number(accuracy) : undefined,
    bounds: boundsIn(bounds),
    isOffshore: offshore !== undefined,
  };
}

const DATUMS = new Map(
  index.datums.map(([line, ...shifts]): [string, Datum] => {
    const [code, names, ...figures] = line.split('|');
    const [a, b, meridian] = figures.map(Number);
    return [code, { names: names.split(' '), a, b, meridian, shifts: shifts.map(shiftIn) }];
  }),
);
const AREAS: Record<string, string> = index.areas;
/** A system with heights stands for its horizontal part. */
const COMPOUNDS: Record<string, number | undefined> = index.compounds;

function listingIn(line: string): Listing {
  const [code, name, extent, datum, unit, definition, old] = line.split('|');
  const [area, bounds] = AREAS[extent].split('|');
  return {
    code: `EPSG:${code}`,
    name,
    area,
    bounds: boundsIn(bounds),
    datum: DATUMS.get(datum) as Datum,
    unit: Number(unit),
    definition,
    isDeprecated: old !== undefined,
  };
}

let listings: Listing[] | undefined;

/** Every grid. Reading them all takes longer than a small solve, and a code needs only its own. */
export const catalogue = (): Listing[] => (listings ??= index.grids.map(listingIn));

export function listingOf(code: string): Listing | undefined {
  const [, number] = /^EPSG:(\d+)$/.exec(code) ?? [];
  const start = `${COMPOUNDS[number] ?? number}|`;
  const line = index.grids.find((each) => each.startsWith(start));
  return line === undefined ? undefined : listingIn(line);
}

/** Those that have it as their own name come before those that have it as an alias. */
export function datumsNamed(name: string): Datum[] {
  const key = datumKey(name);
  return [...DATUMS.values()]
    .filter(({ names }) => names.includes(key))
    .sort((a, b) => Number(b.names[0] === key) - Number(a.names[0] === key));
}
