import type { Point } from '../../geometry/path.ts';
import type { Origin, Scene } from '../../scene/scene.ts';
import { COORDINATES } from '../common/options.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { epsgCodeIn } from '../measures/crs.ts';
import { LENGTH_UNITS, metresIn, NEARBY, rounded } from '../measures/units.ts';
import type { Cells } from './cells.ts';
import { doubtGrid } from './doubt-grid.ts';
import { doubtPlane } from './doubt-plane.ts';
import type { Row, Table } from './table.ts';
import type { Role } from './titles.ts';

/** A point for each row. With an origin, they came from latitude and longitude. */
export type Positions = Pick<Scene, 'origin' | 'unit'> & { points: Point[] };

export async function readPositions(cells: Cells, reading: Reading): Promise<Positions> {
  if (cells.column('lat')) return onEarth(cells, 'lat', 'lon', reading);
  const coordinates = reading.choose('coordinates', assumeCoordinates(cells, reading), COORDINATES);
  if (coordinates === 'plane') return inPlane(cells, reading);
  return coordinates === 'lon-lat' ? onEarth(cells, 'y', 'x', reading) : onEarth(cells, 'x', 'y', reading);
}

function assumeCoordinates(cells: Cells, reading: Reading): (typeof COORDINATES)[number] {
  if (cells.table.coordinates) return cells.table.coordinates;
  const { unit = cells.column('x')?.unit, hemisphere = '' } = cells.required(cells.table.rows[0], 'x');
  if (unit !== 'deg') return 'plane';
  const isLatitudeFirst = /[NS]/.test(hemisphere);
  const order = isLatitudeFirst ? 'latitude and longitude' : 'longitude and latitude';
  reading.assume(
    'coordinates',
    `${cells.title('x')} and ${cells.title('y')} are in degrees, and were read as ${order}.`,
  );
  return isLatitudeFirst ? 'lat-lon' : 'lon-lat';
}

function inPlane(cells: Cells, reading: Reading): Positions {
  const { rows } = cells.table;
  const unitOf = (row: Row, role: Role): string | undefined =>
    cells.required(row, role).unit ?? cells.column(role)?.unit;
  const stated =
    rows.flatMap((row) => [unitOf(row, 'x'), unitOf(row, 'y')]).find(metresIn) ?? cells.table.unit;
  const length = (row: Row, role: Role): number => {
    const { value } = cells.required(row, role);
    const unit = unitOf(row, role) ?? stated;
    if (unit === stated || (!metresIn(unit) && reading.options.coordinates)) return value;
    const metres = metresIn(unit) ?? cells.refuse(row, role, `${quote(cells.cell(row, role))} is no length`);
    return Number(((value * metres) / (metresIn(stated) ?? 1)).toPrecision(15));
  };
  const points = rows.map((row) => ({ x: length(row, 'x'), y: length(row, 'y') }));
  const { isOnEarth, crs } = cells.table;
  const asked = reading.options.crs;
  if (!isOnEarth) {
    if (stated === cells.table.unit && asked === undefined) doubtPlane(points, cells, reading);
    const titled = /EPSG:\d+/i.exec(cells.column('x')?.title ?? '')?.[0];
    doubtGrid(points, { ...cells.table, crs: crs ?? titled }, reading);
  } else if (asked !== undefined && asked.trim() !== crs)
    reading.note('It was read in the grid that was given, and not in that of its own .prj.');
  return { points, unit: reading.choose('unit', stated, LENGTH_UNITS) };
}

async function onEarth(cells: Cells, latRole: Role, lonRole: Role, reading: Reading): Promise<Positions> {
  const { toPlane } = await import('../measures/earth.ts');
  const given = cells.table.rows.map(
    (row): Origin => ({
      lat: readDegrees(cells, row, latRole, 'latitude'),
      lon: readDegrees(cells, row, lonRole, 'longitude'),
    }),
  );
  const places = await onWgs84(given, cells.table, reading);
  const origin = reading.options.origin ?? places[0];
  const points = places.map((place) => {
    const { x, y } = toPlane(origin, place);
    return { x: rounded(x, 6), y: rounded(y, 6) };
  });
  await notePlane(points, origin, reading);
  return { points, origin, unit: 'm' };
}

/** The options can name the datum of a sheet's degrees. GPX, KML and missions are on WGS 84 by their standards. */
async function onWgs84(
  places: Origin[],
  { datum, fixedColumns }: Table,
  reading: Reading,
): Promise<Origin[]> {
  const asked = reading.options.crs;
  const crs = datum ?? (fixedColumns ? undefined : asked);
  const shift = crs && (await (await import('../grids/in-degrees.ts')).shiftingFrom(crs, places[0], reading));
  if (!shift) return places;
  reading.isInGrid = epsgCodeIn(crs) === epsgCodeIn(asked ?? '');
  return places.map(shift).map(({ lat, lon }) => ({ lat: rounded(lat, 12), lon: rounded(lon, 12) }));
}

/** Tells where the plane lies on the Earth, and where it is no longer true. */
export async function notePlane(points: Point[], origin: Origin, reading: Reading): Promise<void> {
  if (!reading.options.origin) {
    const where = `latitude ${rounded(origin.lat, 8)}, longitude ${rounded(origin.lon, 8)}`;
    reading.note(`Positions are in metres east and north of the first point, at ${where}.`, 'origin');
  }
  const reach = points.reduce((farthest, { x, y }) => Math.max(farthest, Math.hypot(x, y)), 0);
  if (reach > NEARBY) {
    const { stretchAt } = await import('../measures/earth.ts');
    const [kilometres, percent] = [Math.round(reach / 1000), Number((100 * stretchAt(reach)).toPrecision(2))];
    reading.note(
      `A point lies ${kilometres.toLocaleString('en')} km from the origin. There the plane overstates lengths by up to ${percent}%, and its y axis may be off true north.`,
    );
  }
}

function readDegrees(cells: Cells, row: Row, role: Role, kind: 'latitude' | 'longitude'): number {
  const { value, unit = cells.column(role)?.unit, hemisphere } = cells.required(row, role);
  const degrees = unit === 'rad' ? (value * 180) / Math.PI : value;
  const [limit, hemispheres] = kind === 'latitude' ? [90, 'NS'] : [180, 'EW'];
  if (Math.abs(degrees) <= limit && hemispheres.includes(hemisphere ?? '') && !metresIn(unit)) return degrees;
  const cause = `${quote(cells.cell(row, role))} is no ${kind} (−${limit}° to ${limit}°)`;
  const columnsOption = cells.table.fixedColumns ? undefined : 'columns';
  const option = cells.column('lat') ? columnsOption : 'coordinates';
  return cells.refuse(row, role, `${cause}; the coordinates may be swapped, or not in degrees`, option);
}
