import { InputError } from '../../scene/input-error.ts';
import { refuseTooManyToThin } from '../common/reading.ts';
import { quote } from '../common/wording.ts';

const MAX_DEPTH = 16;

/** The start of a geometry in well-known text, as PostGIS, QGIS and Google My Maps write it. */
export const WKT_START =
  /(?:SRID=(\d+); ?)?\b(?:(?:multi)?(?:point|linestring|polygon)|geometrycollection|circularstring|compoundcurve|curvepolygon|multicurve|multisurface) ?(?:zm|z|m)? ?(?:\(\s*[-+.\d(a-z]|empty\b)/i;

type Position = [x: number, y: number];

export interface WktShape {
  kind: 'point' | 'line' | 'polygon';
  /** A point or a line has one. A polygon has its outline, and then its holes. */
  parts: Position[][];
}

export const isWkt = (text: string): boolean => WKT_START.exec(text.slice(0, 100))?.index === 0;

/** The shapes of one geometry, without heights and measures, and the EPSG code that it names. */
export function parseWkt(text: string, place: string): { shapes: WktShape[]; srid?: number } {
  const [prefix, srid] = /^SRID=(\d+);/i.exec(text) ?? [''];
  const tokens = text.slice(prefix.length).matchAll(/[(),]|[^\s(),]+/g);
  let token: string | undefined;
  let positionCount = 0;
  const next = (): string | undefined => {
    const taken = token;
    token = tokens.next().value?.[0].toLowerCase();
    return taken;
  };
  const refuse = (expected: string): never => {
    const found = token === undefined ? 'it ends' : `it has ${quote(token)}`;
    throw new InputError(`${place}: the WKT needs ${expected} where ${found}.`);
  };
  const accept = (wanted: string): boolean => token === wanted && next() !== undefined;
  const list = <Item>(item: () => Item): Item[] => {
    if (accept('empty')) return [];
    if (!accept('(')) refuse('"("');
    const items = [item()];
    while (accept(',')) items.push(item());
    return accept(')') ? items : refuse('")"');
  };
  const isNumber = (): boolean => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(token?.slice(0, 100) ?? '');
  const number = (): number => (isNumber() ? Number(next()) : refuse('a number'));
  const position = (): Position => {
    refuseTooManyToThin(++positionCount);
    const xy: Position = [number(), number()];
    for (let extra = 0; extra < 2 && (isNumber() || token === 'nan'); extra++) next();
    return xy;
  };
  const shapeReaders: Record<string, () => WktShape> = {
    // The points of a MULTIPOINT come with brackets or without.
    point: () => ({ kind: 'point', parts: [isNumber() ? [position()] : list(position)] }),
    linestring: () => ({ kind: 'line', parts: [list(position)] }),
    polygon: () => ({ kind: 'polygon', parts: list(() => list(position)) }),
  };
  const geometry = (depth: number): WktShape[] => {
    const [, multi, type] =
      /^(multi)?(point|linestring|polygon|geometrycollection)(?:zm|z|m)?$/.exec(token ?? '') ?? [];
    if (!type || depth > MAX_DEPTH) refuse('a point, a line or a polygon');
    next();
    if (/^(zm|z|m)$/.test(token ?? '')) next();
    if (type === 'geometrycollection') return list(() => geometry(depth + 1)).flat();
    return multi ? list(shapeReaders[type]) : [shapeReaders[type]()];
  };

  next();
  const shapes = geometry(0).filter(({ parts }) => parts[0]?.length > 0);
  if (token !== undefined) refuse('to end');
  if (shapes.some(({ kind, parts }) => kind === 'point' && parts[0].length > 1))
    throw new InputError(`${place}: a point has one position.`);
  return { shapes, ...(srid && { srid: Number(srid) }) };
}
