import { InputError } from '../../scene/input-error.ts';
import type { Mission, Origin, Scene, Waypoint } from '../../scene/scene.ts';
import type { Reading } from '../common/reading.ts';
import { rounded } from '../measures/units.ts';
import { Cells } from './cells.ts';
import { settleColumns } from './columns.ts';
import { findDecimalMark } from './decimal-mark.ts';
import { withHemispheresJoined } from './hemispheres.ts';
import { notePlane, readPositions } from './positions.ts';
import { doubtHeight, offerHeading, withPlanarQuaternion } from './spare-columns.ts';
import { MAX_NAME_LENGTH, type MissionOnEarth, type Row, type Table } from './table.ts';
import { thinned } from './thin.ts';
import { readWedges } from './wedges.ts';

/** All of a scene that a file of points can give. */
export async function tableToScene(found: Table, reading: Reading): Promise<Omit<Scene, 'turningRadius'>> {
  if (found.rows.length === 0) throw new InputError('There are no points in it.');
  reading.refuseTooManyPoints(found.rows.length);
  const joined = withPlanarQuaternion(withHemispheresJoined(found), reading);
  const table = { ...joined, columns: settleColumns(joined, reading) };
  doubtHeight(table, reading);
  offerHeading(table, reading);
  const cells = new Cells(table, findDecimalMark(table, reading));
  const { points, origin, unit } = await readPositions(cells, reading);
  const wedges = readWedges(cells, origin !== undefined, reading);
  const waypoints = table.rows.map((row, index): Waypoint => {
    const name = readName(cells, row);
    return { ...points[index], ...wedges[index], ...(name && { name }), ...found.rows[index].task };
  });
  const crs = reading.options.crs ?? ownGrid(table, reading);
  const placed =
    origin || crs === undefined
      ? { unit, origin, waypoints }
      : await fromGrid(crs, { unit, waypoints }, reading);
  const { name, closed } = table;
  const mission = found.mission && origin && (await inPlane(found.mission, origin));
  return thinned({ name, closed, mission, ...placed }, reading);
}

const ownGrid = ({ crs, isOnEarth }: Table, { options }: Reading): string | undefined =>
  isOnEarth && options.coordinates !== 'plane' ? crs : undefined;

type Placed = Pick<Scene, 'unit' | 'origin' | 'waypoints'>;

async function fromGrid(crs: string, inGrid: Placed, reading: Reading): Promise<Placed> {
  const [{ gridNamed }, { waypointsOnGround }] = await Promise.all([
    import('../grids/grid.ts'),
    import('../grids/on-the-ground.ts'),
  ]);
  const { unit, origin, waypoints } = waypointsOnGround(await gridNamed(crs), inGrid, reading);
  await notePlane(waypoints, origin, reading);
  return { unit, origin, waypoints };
}

function readName(cells: Cells, row: Row): string {
  const name = String(cells.cell(row, 'name') ?? '');
  if (name.length > MAX_NAME_LENGTH)
    cells.refuse(row, 'name', `a name has ${MAX_NAME_LENGTH.toLocaleString('en')} characters at most`);
  // Spreadsheets, and our own CSV, put an apostrophe before text that looks like a formula.
  return name.replace(/^'(?=[=+\-@])/, '');
}

async function inPlane(
  { rally, breachReturn, ...commands }: MissionOnEarth,
  origin: Origin,
): Promise<Mission> {
  const { toPlane } = await import('../measures/earth.ts');
  const pairOf = (place: Origin): [number, number] => {
    const { x, y } = toPlane(origin, place);
    return [rounded(x, 6), rounded(y, 6)];
  };
  return { ...commands, rally: rally?.map(pairOf), breachReturn: breachReturn && pairOf(breachReturn) };
}
