import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { isRoundInRadians, MAX_RADIANS } from './angles.ts';
import { describeColumn, SKIP } from './columns.ts';
import { roughNumber, spreadOf } from './numbers.ts';
import type { Column, Row, Table } from './table.ts';
import type { Role } from './titles.ts';

// Columns of numbers that no title claims can still change what a table means.

/** No car climbs a steeper slope, so a z that changes by more is no height. */
const MAX_SLOPE = 0.3;

const HEADING_ROLES: (Role | undefined)[] = [
  'heading',
  'bearing',
  'yaw',
  'qz',
  'qw',
  'heading_min',
  'bearing_min',
  'yaw_min',
];

/** Without the cells that are empty or bad. */
export const numbersIn = (rows: Row[], index: number): number[] =>
  rows.map(({ cells }) => roughNumber(cells[index])).filter(Number.isFinite);

const indexOf = (columns: Column[], role: Role): number =>
  columns.findIndex((column) => column.role === role);

const lastTitled = (columns: Column[], letter: string): number =>
  columns.findLastIndex(
    ({ title, role }) => !role && new RegExp(`^(pos(e|ition)?[._ ]?)?${letter}( ?[([].*)?$`, 'i').test(title),
  );

/** A turn in the plane needs only a quaternion's z and w, and ROS users often write no more. */
export function withPlanarQuaternion(table: Table, reading: Reading): Table {
  const { columns, rows } = table;
  if (reading.options.columns || columns.some(({ role }) => HEADING_ROLES.includes(role))) return table;
  const [z, w] = [lastTitled(columns, 'z'), lastTitled(columns, 'w')];
  if (z < 0 || w < 0 || !areUnitPairs(rows, z, w)) return table;
  reading.note(
    `Read ${describeColumn(columns, z)} and ${describeColumn(columns, w)} as a quaternion, since z² + w² = 1 in every row.`,
    'columns',
  );
  return {
    ...table,
    columns: columns.with(z, { ...columns[z], role: 'qz' }).with(w, { ...columns[w], role: 'qw' }),
  };
}

function areUnitPairs(rows: Row[], z: number, w: number): boolean {
  const filled = rows.filter(({ cells }) => cells[z] !== undefined || cells[w] !== undefined);
  const isUnit = ({ cells }: Row): boolean =>
    Math.abs(Math.hypot(roughNumber(cells[z]), roughNumber(cells[w])) - 1) < 0.02;
  return filled.length > 0 && filled.every(isUnit);
}

/** Simulators and game engines have y up, so their ground is x and z. */
export function doubtHeight({ columns, rows }: Table, reading: Reading): void {
  const [x, y] = [indexOf(columns, 'x'), indexOf(columns, 'y')];
  if (reading.options.columns || x < 0 || y < 0) return;
  const isUntitled = columns[y].title === '';
  const z = isUntitled ? y + 1 : lastTitled(columns, 'z');
  if (!columns[z] || columns[z].role) return;
  const thirds = numbersIn(rows, z);
  const [xSpread, ySpread, zSpread] = [numbersIn(rows, x), numbersIn(rows, y), thirds].map(spreadOf);
  if (!(zSpread > 0 && ySpread <= 0.02 * Math.min(xSpread, zSpread))) return;

  const [level, varying] = [describeColumn(columns, y), describeColumn(columns, z)];
  const doubt = `Column ${level} is ${ySpread > 0 ? 'nearly ' : ''}constant and ${varying} is not, so ${level} may be a height, with ${varying} on the ground.`;
  const isGentle = zSpread < MAX_SLOPE * xSpread;
  const mayBeOneLine = isUntitled
    ? ySpread > 0 || areRoundHeadings(thirds) || (isGentle && areAltitudes(thirds))
    : isGentle;
  const offer = listWith(columns, { [y]: SKIP, [z]: 'y' });
  if (!mayBeOneLine) throw new ChoiceError('columns', doubt, offer);
  reading.assume('columns', doubt, offer);
}

/** Heights above the sea differ little within one site. */
export function areAltitudes(values: number[]): boolean {
  return spreadOf(values) < 0.02 * values[0];
}

/** As people type them: in steps of 30° or 45°, in degrees or radians. */
export function areRoundHeadings(values: number[]): boolean {
  const isRoundInDegrees = (value: number): boolean =>
    Math.abs(value) <= 360 && (value % 45 === 0 || value % 30 === 0);
  return (
    values.every(isRoundInDegrees) ||
    values.every((value) => Math.abs(value) <= MAX_RADIANS && isRoundInRadians(value))
  );
}

/** Untitled numbers after x and y may be a height or a speed as well, so a heading is only offered. */
export function offerHeading({ columns, rows }: Table, reading: Reading): void {
  const third = indexOf(columns, 'y') + 1;
  const isSpare = (index: number): boolean =>
    /^(number \d)?$/.test(columns[index]?.title ?? SKIP) && !columns[index].role;
  if (third === 0 || !isSpare(third) || columns.some(({ role }) => HEADING_ROLES.includes(role))) return;
  const z = [third, third + 1, third + 3].find(
    (at) => isSpare(at) && isSpare(at + 1) && areUnitPairs(rows, at, at + 1),
  );
  if (z !== undefined) {
    const message = `Columns ${describeColumn(columns, z)} and ${describeColumn(columns, z + 1)} may be a quaternion's z and w.`;
    reading.assume('columns', message, listWith(columns, { [z]: 'qz', [z + 1]: 'qw' }));
    return;
  }
  // In x, y, z, yaw on level ground, the heading comes fourth.
  const index = isSpare(third + 1) && spreadOf(numbersIn(rows, third)) === 0 ? third + 1 : third;
  const sizes = numbersIn(rows, index).map(Math.abs);
  if (!sizes.some((size) => size > 0) || !sizes.every((size) => size <= 360)) return;
  const inRadians = sizes.every((size) => size <= MAX_RADIANS);
  reading.assume(
    'columns',
    `Column ${describeColumn(columns, index)} may be a heading in ${inRadians ? 'radians' : 'degrees'}, counter-clockwise from +x.`,
    listWith(columns, { [index]: inRadians ? 'yaw' : 'heading' }),
  );
}

/** The columns as a user would list them, with some changed. */
function listWith(columns: Column[], changes: Record<number, string>): string {
  return columns
    .map(({ role }, index) => changes[index] ?? role ?? SKIP)
    .join(',')
    .replace(/(,-)+$/, '');
}
