import { toDegrees } from '../../geometry/angles.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { listed, quote } from '../common/wording.ts';
import { metresIn } from '../measures/units.ts';
import type { Cells } from './cells.ts';
import { isFinerThan, spreadOf } from './numbers.ts';
import type { Row } from './table.ts';
import type { Role } from './titles.ts';

export const ANGLE_CHOICES = ['degrees', 'radians', 'compass', 'ignore'] as const;

/** 2π, as people round it. */
export const MAX_RADIANS = 6.3;

/** The three ways to title a direction. Each also has a `_min` and a `_max` column. */
export const FAMILIES = ['heading', 'bearing', 'yaw'] as const;
export type Family = (typeof FAMILIES)[number];

/** How a table writes some of its angles. */
export interface Convention {
  isCompass: boolean;
  inRadians: boolean;
  /** The user's word stands above a unit in the header. */
  isAsked?: boolean;
}

/** An angle in degrees, still in its convention's sense. Undefined for an empty cell. */
export function readAngle(cells: Cells, row: Row, role: Role, convention: Convention): number | undefined {
  const quantity = cells.quantity(row, role);
  if (!quantity) return undefined;
  const unit = quantity.unit ?? (convention.isAsked ? undefined : cells.column(role)?.unit);
  if (metresIn(quantity.unit) || quantity.hemisphere)
    cells.refuse(row, role, `${quote(cells.cell(row, role))} is no angle`);
  const inRadians = unit === 'rad' || (unit !== 'deg' && convention.inRadians);
  return inRadians ? toDegrees(quantity.value) : quantity.value;
}

export function findConvention(
  cells: Cells,
  family: Family,
  isOnEarth: boolean,
  reading: Reading,
): Convention {
  const roles = ([family, `${family}_min`, `${family}_max`] as const).filter((role) => cells.column(role));
  const { stated, values } = survey(cells, roles);
  const fitsRadians = values.every((value) => Math.abs(value) <= MAX_RADIANS);
  const isCompass = family === 'bearing' || (family === 'heading' && isOnEarth);
  const mayBeRadians = !stated && family !== 'yaw' && fitsRadians && !values.every(Number.isInteger);
  const showsPi = mayBeRadians && !isCompass && values.every(isRoundInRadians);
  const inRadians = stated ? stated === 'rad' : (family === 'yaw' && fitsRadians) || showsPi;
  if (values.length === 0) return { isCompass, inRadians };

  const plain = inRadians ? 'radians' : 'degrees';
  const chosen = reading.choose('headings', isCompass ? 'compass' : plain, ANGLE_CHOICES);
  if (reading.options.headings) {
    const isAsked = chosen !== 'compass';
    return {
      isCompass: chosen === 'compass',
      inRadians: isAsked ? chosen === 'radians' : stated === 'rad',
      isAsked,
    };
  }

  const titles = listed(roles.map((role) => cells.title(role)));
  if (mayBeRadians && !showsPi && favourRadians(values, family, cells)) {
    reading.choose('headings', undefined, ANGLE_CHOICES);
    const compass = isCompass ? ' For compass radians, title the column bearing_rad.' : '';
    throw new ChoiceError(
      'headings',
      `Every value of ${titles} is within 2π, so it is unclear whether they are degrees or radians.${compass}`,
    );
  }

  const sense = isCompass
    ? `compass ${plain}, clockwise from north`
    : `${plain}, counter-clockwise from ${isOnEarth ? 'east' : '+x'}`;
  let doubt = '';
  if (!stated && family === 'yaw' && !fitsRadians) doubt = ', since a value is beyond 2π';
  else if (showsPi) doubt = ', since the values are fractions of π';
  else if (mayBeRadians) doubt = ', though every value is small enough for radians';
  // Beside eastings, a heading may well be a surveyor's bearing.
  const isOnMap = family === 'heading' && /east/i.test(cells.column('x')?.title ?? '');
  if (doubt || isCompass || isOnMap || (family === 'yaw' && (!stated || isOnEarth))) {
    reading.assume('headings', `Read ${titles} as ${sense}${doubt}.`);
  }
  return { isCompass, inRadians };
}

/** A multiple of 30° or 45°, in radians to two decimals or more. */
export function isRoundInRadians(value: number): boolean {
  return [Math.PI / 4, Math.PI / 6].some((step) => Math.abs(value - step * Math.round(value / step)) < 0.006);
}

/** Nobody aims within 6° of one direction to a hundredth of a degree, unless the route itself runs that way. */
function favourRadians(values: number[], family: Family, cells: Cells): boolean {
  if (!values.some((value) => isFinerThan(1, value) && !Number.isInteger(4 * value))) return false;
  // The formats that have a bearing define it in degrees.
  if (family === 'bearing' && cells.table.fixedColumns) return false;
  const [along, across]: Role[] = cells.column('lat')
    ? ['lat', 'lon']
    : family === 'bearing'
      ? ['y', 'x']
      : ['x', 'y'];
  const [length, width] = [along, across].map((role) =>
    spreadOf(cells.table.rows.map((row) => cells.required(row, role).value)),
  );
  return width >= 0.2 * length || values.every(isRoundInRadians);
}

/** A width is in degrees, unless it stands beside radians and could be radians itself. */
export function findWidthConvention(cells: Cells, besideRadians: boolean, reading: Reading): Convention {
  const { stated, values } = survey(cells, ['fov']);
  const inRadians = besideRadians && !stated && values.every((value) => value <= MAX_RADIANS);
  if (besideRadians && !stated && values.some((value) => value > 0)) {
    const [unit, other] = inRadians ? ['radians', 'fov_deg'] : ['degrees', 'fov_rad'];
    reading.note(`Read ${cells.title('fov')} as ${unit}. The title ${other} would say otherwise.`);
  }
  return { isCompass: false, inRadians };
}

/** The values of some columns, and the unit that a title or a cell states. */
function survey(cells: Cells, roles: Role[]): { stated?: string; values: number[] } {
  const quantities = cells.table.rows.flatMap((row) =>
    roles.flatMap((role) => cells.quantity(row, role) ?? []),
  );
  const units = [...roles.map((role) => cells.column(role)?.unit), ...quantities.map(({ unit }) => unit)];
  return {
    stated: units.find((unit) => unit === 'deg' || unit === 'rad'),
    values: quantities.map(({ value }) => value),
  };
}
