import { InputError } from '../../scene/input-error.ts';
import { refuseTooManyToThin } from '../common/reading.ts';
import { quote } from '../common/wording.ts';

const MAX_DEPTH = 16;

/** The start of a geometry in well-known text, as PostGIS, QGIS and Google My Maps write it. */
export const WKT_START =
  /(?:SRID=(\d+); ?)?\b(?:(?:multi)?(?:point|linestring|polygon)|geometrycollection|circularstring|compoundcurve|curvepolygon|multicurve|multisurface) ?(?:zm|z|m)? ?(?:\(\s*[-+.\d(a-z]|empty\b)/i;

const TYPE =
  /^((?:multi)?(?:point|linestring|polygon)|geometrycollection|compoundcurve|curvepolygon|multicurve|multisurface)(?:zm|z|m)?$/;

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
  /** Takes the name of a type, if it is one of these, or any if none are given. */
  const named = (...types: string[]): string | undefined => {
    if (/^circularstring/.test(token ?? '')) {
      throw new InputError(
        `${place}: the WKT has arcs (circularstring), which are not read. Save it as GeoJSON, which makes straight edges of them.`,
      );
    }
    const type = TYPE.exec(token ?? '')?.[1];
    if (!type || (types.length > 0 && !types.includes(type))) return undefined;
    next();
    if (/^(zm|z|m)$/.test(token ?? '')) next();
    return type;
  };
  const straight = (): Position[] => {
    named('linestring');
    return list(position);
  };
  // Each piece of a compound curve starts where the last one ended.
  const pieces = (): Position[] => list(straight).flatMap((piece, index) => piece.slice(index > 0 ? 1 : 0));
  const curve = (): Position[] => (named('compoundcurve') ? pieces() : straight());
  // The points of a MULTIPOINT come with brackets or without.
  const point = (): WktShape => ({ kind: 'point', parts: [isNumber() ? [position()] : list(position)] });
  const line = (): WktShape => ({ kind: 'line', parts: [curve()] });
  const polygon = (): WktShape => {
    named('polygon', 'curvepolygon');
    return { kind: 'polygon', parts: list(curve) };
  };
  const geometry = (depth: number): WktShape[] => {
    const type = (depth <= MAX_DEPTH && named()) || refuse('a point, a line or a polygon');
    if (type === 'geometrycollection') return list(() => geometry(depth + 1)).flat();
    if (type === 'compoundcurve') return [{ kind: 'line', parts: [pieces()] }];
    const shape = /point/.test(type) ? point : /polygon|surface/.test(type) ? polygon : line;
    return type.startsWith('multi') ? list(shape) : [shape()];
  };

  next();
  const shapes = geometry(0).filter(({ parts }) => parts[0]?.length > 0);
  if (token !== undefined) refuse('to end');
  if (shapes.some(({ kind, parts }) => kind === 'point' && parts[0].length > 1))
    throw new InputError(`${place}: a point has one position.`);
  return { shapes, ...(srid && { srid: Number(srid) }) };
}
