import { query } from '../../src/testing/proj.ts';

const UNITS = new Map(
  query<{ code: number; type: string; factor: number }>(
    "select code, type, conv_factor factor from unit_of_measure where auth_name = 'EPSG'",
  ).map((unit) => [unit.code, unit]),
);

/** The unit in which 12.3456 is 12° 34′ 56″. */
const SEXAGESIMAL = 9110;

/** In metres or degrees. */
export function measure(value: number, unitCode: number): number {
  if (unitCode === SEXAGESIMAL) {
    const [degrees, digits] = Math.abs(value).toFixed(12).split('.');
    const [minutes, seconds] = [digits.slice(0, 2), `${digits.slice(2, 4)}.${digits.slice(4)}`].map(Number);
    return Math.sign(value) * (Number(degrees) + minutes / 60 + seconds / 3600);
  }
  const { type, factor = 1 } = UNITS.get(unitCode) ?? {};
  return Number((value * (factor ?? Math.PI / 180) * (type === 'angle' ? 180 / Math.PI : 1)).toPrecision(14));
}
