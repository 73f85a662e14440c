import { catalogue, type Datum, datumsNamed, type Listing, listingOf } from './catalogue.ts';
import { movesNothing } from './datum.ts';
import { type Parameter, plainName, projectionOf } from './projection.ts';

/** KEYWORD[value, …, CHILD[…], …] in well-known text. */
interface Node {
  keyword: string;
  values: string[];
  children: Node[];
}

/** What a .prj says, as far as it is understood. */
export interface Prj {
  name: string;
  /** By its code, or by its datum and all its figures. */
  listing?: Listing;
  /** Missing where its method is unknown. */
  system?: Pick<Listing, 'definition' | 'unit' | 'datum'>;
  /** Its own TOWGS84. */
  shift?: string;
}

/** Real ones have a few thousand characters, and nest five deep. */
const LONGEST = 100_000;
const PROJECTED = /^PROJ(CS|CRS|ECTEDCRS)$/;
const GEOGRAPHIC = /^(BASE)?GEO(GCS|[GD]CRS)$/;
const UNIT = /^(LENGTH|ANGLE|SCALE)?UNIT$/;
/** These project a sphere, which programs leave out of the file. By its figures, a place would be 20 km off. */
const BY_NAME = Object.entries({
  'EPSG:3857': /^(wgs(19)?84(pseudo|web)mercator(auxiliarysphere)?|popularvisualisationcrsmercator)$/,
  'EPSG:9311': /^nad(19)?27usnationalatlasequalarea$/,
  'EPSG:3973': /^wgs1984easegridnorth$/,
  'EPSG:3974': /^wgs1984easegridsouth$/,
  'EPSG:3975': /^wgs1984easegridglobal$/,
});
/** Files give it in degrees or in grads, whatever their unit. */
const PARIS = 2.33722917;

/** Undefined where the text is cut short, or holds no horizontal system. */
export function readPrj(text: string): Prj | undefined {
  const nodes = text.length > LONGEST ? [] : parse(text);
  const crs = [PROJECTED, GEOGRAPHIC]
    .map((kind) => nodes.find(({ keyword }) => kind.test(keyword)))
    .find(Boolean);
  if (!crs) return undefined;
  const [name = ''] = crs.values;
  const [authority, code] = child(crs, /^(AUTHORITY|ID)$/)?.values ?? [];
  const coded =
    BY_NAME.find(([, names]) => names.test(plainName(name)))?.[0] ?? `${authority?.toUpperCase()}:${code}`;
  const given = nodes
    .find(({ keyword }) => keyword === 'TOWGS84')
    ?.values.map(Number)
    .join();
  const known = listingOf(coded);
  const system = known ?? systemOf(crs);
  const listing = known ?? (system && listingLike(system, name));
  // Zeros are what some programs write where they know of no shift.
  const isStated = given && !given.includes('NaN') && (!movesNothing(given) || isNewNearWgs84(system?.datum));
  return { name, listing, system: listing ?? system, shift: isStated ? given : undefined };
}

const isNewNearWgs84 = (datum?: Datum): boolean =>
  datum?.shifts.length === 0 && Math.abs(datum.a - 6_378_137) < 1.5;

/** Every node, parents first. */
function parse(text: string): Node[] {
  const nodes: Node[] = [];
  const open: Node[] = [];
  for (const [token, quoted, word, bracket] of text.matchAll(
    /"((?:[^"]|"")*)"|([^\s,[\]()"]+)\s*([[(])?|[\])]/g,
  )) {
    if (bracket) {
      const node = { keyword: word.toUpperCase(), values: [], children: [] };
      open.at(-1)?.children.push(node);
      open.push(node);
      nodes.push(node);
    } else if (token === ']' || token === ')') open.pop();
    else open.at(-1)?.values.push(quoted ?? word);
  }
  return open.length === 0 ? nodes : [];
}

const child = (node: Node | undefined, kind: RegExp): Node | undefined =>
  node?.children.find(({ keyword }) => kind.test(keyword));

/** In metres or radians. The newer dialect may give it on each axis. */
function unitOf(node: Node | undefined): number | undefined {
  const unit = child(node, UNIT) ?? child(child(node, /^AXIS$/), UNIT);
  return unit && Number(unit.values[1]);
}

/** Files cut π / 180 short. */
const inDegrees = (radians = Math.PI / 180): number => Number(((radians * 180) / Math.PI).toPrecision(7));

function systemOf(crs: Node): Prj['system'] {
  const base = child(crs, GEOGRAPHIC) ?? crs;
  const datum = datumOf(base);
  const degrees = inDegrees(unitOf(base));
  if (!datum || !(degrees > 0)) return undefined;
  if (base === crs)
    return child(crs, /^CS$/)?.values[0] === 'Cartesian'
      ? undefined
      : { definition: '+proj=longlat', unit: degrees, datum };

  const metres = unitOf(crs) ?? 1;
  const conversion = child(crs, /^CONVERSION$/) ?? crs;
  const parameters = conversion.children
    .filter(({ keyword }) => keyword === 'PARAMETER')
    .map((node): Parameter => {
      const own = unitOf(node);
      const units = { angle: own ? inDegrees(own) : degrees, length: own ?? metres, ratio: own ?? 1 };
      return { name: node.values[0] ?? '', read: (kind) => Number(node.values[1]) * units[kind] };
    });
  const projection = projectionOf(child(conversion, /^(PROJECTION|METHOD)$/)?.values[0] ?? '', parameters);
  const directions = crs.children.flatMap(({ keyword, values }) =>
    keyword === 'AXIS' ? values[1]?.toLowerCase() : [],
  );
  const isWest = directions.includes('west');
  const isMirrored = isWest && !directions.includes('south');
  if (!projection || isMirrored || child(crs, /^EXTENSION$/) || !(metres > 0)) return undefined;
  return {
    definition: projection.definition,
    unit: isWest || projection.isHalfTurned ? -metres : metres,
    datum,
  };
}

/** The listed one of that name, if it has the file's ellipsoid. Otherwise one without a shift. */
function datumOf(base: Node): Datum | undefined {
  const node = child(base, /^(DATUM|ENSEMBLE)$/);
  const ellipsoid = child(node, /^(SPHEROID|ELLIPSOID)$/);
  const [radius, flattening] = [1, 2].map((index) => Number(ellipsoid?.values[index]));
  const a = radius * (unitOf(ellipsoid) ?? 1);
  const b = flattening === 0 ? a : a * (1 - 1 / flattening);
  const prime = child(base, /^PRIMEM$/);
  const meridian = /^paris$/i.test(prime?.values[0] ?? '')
    ? PARIS
    : Number(prime?.values[1] ?? 0) * inDegrees(unitOf(prime));
  if (!node || !(b > 0) || Number.isNaN(meridian)) return undefined;
  const named = [node, base]
    .flatMap(({ values: [name = ''] }) => datumsNamed(name))
    .filter((datum) => Math.abs(datum.a - a) < 1 && Math.abs(datum.b - b) < 1);
  // A datum that was withdrawn for a wrong flattening has the name of its successor.
  named.sort((one, other) => Math.round(10 * (Math.abs(one.b - b) - Math.abs(other.b - b))));
  const same = named.find((datum) => Math.abs(datum.meridian - meridian) < 1e-7);
  return same ?? { names: [], shifts: named[0]?.shifts ?? [], a, b, meridian };
}

/** Several may differ only in their names, their areas and the order of their axes. */
function listingLike(
  { definition, unit, datum }: NonNullable<Prj['system']>,
  name: string,
): Listing | undefined {
  const terms = definition.split(/[ =]/);
  const isLike = (term: string, index: number): boolean =>
    term === terms[index] ||
    Math.abs(Number(term) - Number(terms[index])) < (/[xy]_0/.test(terms[index - 1]) ? 2e-3 : 2e-9);
  const alike = catalogue().filter((listing) => {
    if (listing.datum !== datum || Math.abs(listing.unit / unit - 1) > 1e-9) return false;
    const others = listing.definition.split(/[ =]/);
    return others.length === terms.length && others.every(isLike);
  });
  const current = alike.filter(({ isDeprecated }) => !isDeprecated);
  return current.find((listing) => plainName(listing.name) === plainName(name)) ?? current[0] ?? alike[0];
}
