import { countOf } from '../../common/format-number.ts';
import type { Point } from '../../geometry/path.ts';
import { InputError } from '../../scene/input-error.ts';
import { type Reading, refuseTooManyToThin } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { type Fields, isFields, valueAt } from '../containers/values.ts';
import { epsgCodeIn } from '../measures/crs.ts';
import { fromWebMercator } from '../measures/earth.ts';
import { describedBy } from '../outlines/area.ts';
import { withoutClosingCorner } from '../outlines/rings.ts';
import { fitsDegrees } from '../table/doubt-plane.ts';
import { Layers } from '../table/layers.ts';
import { type Property, Records } from '../table/records.ts';
import type { Table } from '../table/table.ts';

type Kind = 'point' | 'line' | 'polygon';

/** What each geometry is made of. A "Multi" one is a list of them. */
const KINDS = new Map<string, Kind>([
  ['point', 'point'],
  ['linestring', 'line'],
  ['polygon', 'polygon'],
]);

/** Web Mercator coordinates this near to 0, 0 lie in the open sea: they are a robot's map under QGIS's default. */
const MAP_REACH = 100_000;

export function readGeoJson(root: Fields, reading: Reading): Table {
  reading.format = 'GeoJSON';
  const layers = new Layers<Kind>(['point', 'line', 'polygon']);
  const records = new Records();
  let frame: string | undefined;
  let emptyCount = 0;
  /** The properties of the feature being read. */
  let own: Property[] = [];

  const addShape = (kind: Kind, coordinates: unknown, path: string, properties: Property[]): void => {
    const add = layers.start(kind);
    if (kind === 'point') {
      add(records.point(path, listAt(path, coordinates), properties), own);
      return;
    }
    const parts = listAt(path, coordinates);
    if (kind === 'polygon') {
      const place = path.replace(/\.geometry\.coordinates$/, '');
      layers.addArea({ place, rings: () => parts, ...describedBy(own) }, parts.length);
    }
    const linePath = kind === 'line' ? path : `${path}[0]`;
    const positions = kind === 'line' ? parts : withoutClosingCorner(listAt(linePath, parts[0] ?? []));
    positions.forEach((position, index) => {
      const place = `${linePath}[${index}]`;
      add(records.point(place, listAt(place, position)), own);
    });
  };

  const visit = (node: unknown, path: string, properties: Property[]): void => {
    if (!isFields(node)) throw new InputError(`${path}: an object is expected here.`);
    const prefix = path && `${path}.`;
    const type = String(typeof node.type === 'string' ? node.type : '')
      .trim()
      .toLowerCase();
    if (node.type === undefined) throw new InputError(`${prefix}type is missing.`);
    if (type === 'feature') {
      const fields = isFields(node.properties) ? node.properties : {};
      own = Object.entries(fields);
      if (typeof fields.frame === 'string') frame ??= fields.frame;
      if (node.geometry === null) emptyCount++;
      else visit(node.geometry, `${prefix}geometry`, records.useful(own));
    } else if (type.endsWith('collection')) {
      const key = type === 'featurecollection' ? 'features' : 'geometries';
      for (const [index, child] of listAt(prefix + key, node[key]).entries())
        visit(child, `${prefix}${key}[${index}]`, properties);
    } else {
      const kind = KINDS.get(type.replace(/^multi/, ''));
      if (!kind) throw new InputError(`${prefix}type: ${quote(node.type)} is no GeoJSON type.`);
      const place = `${prefix}coordinates`;
      if (!type.startsWith('multi')) addShape(kind, node.coordinates, place, properties);
      else
        for (const [index, part] of listAt(place, node.coordinates).entries())
          addShape(kind, part, `${place}[${index}]`, properties);
    }
  };
  visit(root, '', []);

  if (emptyCount > 0) reading.note(`Skipped ${countOf(emptyCount, 'feature')} without a geometry.`);
  const chosen = layers.choose(reading);
  const name = typeof root.name === 'string' ? root.name : undefined;
  const table = { ...chosen, columns: records.columns, fixedColumns: true, name };
  return inItsSystem(table, frame, crsOf(root), reading);
}

/** By name, or by its EPSG code as the first drafts of GeoJSON had it. */
function crsOf(root: Fields): string | undefined {
  const [name, code] = ['name', 'code'].map((key) => valueAt(root, 'crs', 'properties', key));
  if (typeof name === 'string') return name;
  return typeof code === 'number' || typeof code === 'string' ? `EPSG:${code}` : undefined;
}

function listAt(path: string, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new InputError(`${path}: a list is expected here.`);
  refuseTooManyToThin(value.length);
  return value;
}

/** GeoJSON is in degrees, unless it names a robot's frame (as Nav2's route graphs do) or a projection. */
function inItsSystem(
  table: Table,
  frame: string | undefined,
  crs: string | undefined,
  reading: Reading,
): Table {
  if (frame !== undefined && /map|odom|world|base|local|utm/i.test(frame)) {
    reading.assume(
      'coordinates',
      `The frame is ${quote(frame)}, so the coordinates were read as metres on a map, not as degrees.`,
    );
    return { ...table, frame, unit: 'm', coordinates: 'plane' };
  }
  const points = table.rows.map(({ cells: [x, y] }) => ({ x: Number(x), y: Number(y) }));
  if (crs === undefined) {
    // Programs that follow the standard drop the `crs`, whatever the coordinates are in.
    const isInGrid = reading.options.crs !== undefined && points.length > 0 && !points.some(fitsDegrees);
    return { ...table, coordinates: isInGrid ? 'plane' : 'lon-lat' };
  }
  if (isInDegrees(crs, points.length > 0 ? points : firstCorners(table))) {
    const code = epsgCodeIn(crs);
    return { ...table, coordinates: 'lon-lat', datum: code === 'EPSG:4326' ? undefined : code };
  }
  const isMercator = /\b(3857|900913)$/.test(crs) && points.some(({ x, y }) => Math.hypot(x, y) > MAP_REACH);
  if (!isMercator || reading.options.coordinates === 'plane' || isOtherGrid(reading.options.crs))
    return { ...table, crs };
  reading.note(
    'The coordinates are in Web Mercator, whose metres are stretched, so they were converted to true metres.',
  );
  const rows = table.rows.map(({ place, cells }, index) => {
    const { lat, lon } = fromWebMercator(points[index]);
    return { place, cells: Number.isNaN(lat + lon) ? cells : [lon, lat, ...cells.slice(2)] };
  });
  return { ...table, rows, coordinates: 'lon-lat' };
}

const isOtherGrid = (asked: string | undefined): boolean =>
  asked !== undefined && epsgCodeIn(asked) !== 'EPSG:3857';

/** EPSG's 4000s are mostly in degrees, but hold projections too. Most points decide, so that a bad one is found as such. */
function isInDegrees(crs: string, points: Point[]): boolean {
  if (!/CRS:?8[34]|WGS ?84$|\b(4\d{3}|7844|6318|6668)$/i.test(crs)) return false;
  const sizes = points.map(({ x, y }) => Math.max(Math.abs(x), Math.abs(y))).filter((size) => size > 0);
  return 2 * sizes.filter((size) => size > 360).length <= sizes.length;
}

function firstCorners({ areas = [], marks = [] }: Table): Point[] {
  const lines =
    areas.length > 0 ? areas.map(({ rings }) => rings()[0]) : marks.map(({ positions }) => positions[0]);
  return lines.map((line) => {
    const [x, y] = [line].flat(2).map(Number);
    return { x, y };
  });
}
