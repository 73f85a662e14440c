import { normalizeDeg, toDegrees } from '../../geometry/angles.ts';
import type { Waypoint } from '../../scene/scene.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { flipCompass } from '../measures/compass.ts';
import { rounded } from '../measures/units.ts';
import {
  ANGLE_CHOICES,
  type Convention,
  FAMILIES,
  type Family,
  findConvention,
  findWidthConvention,
  readAngle,
} from './angles.ts';
import type { Cells } from './cells.ts';
import type { Row } from './table.ts';

/** A full turn in rounded radians, such as 0 to 6.28, misses 360° by less than this. */
const ROUNDING_DEG = 0.25;

type WedgeFields = Pick<Waypoint, 'headingDeg' | 'fovDeg' | 'eitherWay'>;

interface Angles extends Convention {
  family: Family;
}

/** Each row's wedge, from whichever columns give it: a direction or a quaternion with a width, or two edges. */
export function readWedges(cells: Cells, isOnEarth: boolean, reading: Reading): WedgeFields[] {
  const { rows } = cells.table;
  const centreFamily = FAMILIES.find((family) => cells.column(family));
  const edgeFamily = FAMILIES.find((family) => cells.column(`${family}_min`));
  if (reading.options.headings === 'ignore') {
    if (!reading.choices.headings) reading.choose('headings', 'ignore', ANGLE_CHOICES);
    return rows.map(() => ({}));
  }
  const anglesOf = (family: Family): Angles => ({
    family,
    ...findConvention(cells, family, isOnEarth, reading),
  });
  const centre = centreFamily && anglesOf(centreFamily);
  const edges = edgeFamily === centreFamily ? centre : edgeFamily && anglesOf(edgeFamily);
  const width = findWidthConvention(cells, centre?.inRadians ?? false, reading);
  if (!centre) noteOverturned(cells, reading);

  return rows.map((row) => {
    const written = centre && readAngle(cells, row, centre.family, centre);
    const direction = centre
      ? written !== undefined
        ? toHeading(written, centre)
        : undefined
      : quaternionHeading(cells, row);
    const wedge = (edges && betweenEdges(cells, row, edges, direction)) ?? {
      headingDeg: direction,
      fovDeg: readWidth(cells, row, width),
    };
    return {
      ...(wedge.headingDeg !== undefined && {
        headingDeg: normalizeDeg(rounded(normalizeDeg(wedge.headingDeg), 9)),
      }),
      ...(wedge.fovDeg !== undefined && { fovDeg: rounded(wedge.fovDeg, 9) }),
      ...(readEitherWay(cells, row) && { eitherWay: true }),
    };
  });
}

function toHeading(degrees: number, { isCompass }: Convention): number {
  return isCompass ? flipCompass(degrees) : degrees;
}

function readWidth(cells: Cells, row: Row, convention: Convention): number | undefined {
  const width = readAngle(cells, row, 'fov', convention);
  if (width === undefined) return undefined;
  if (width < 0 || width > 360 + ROUNDING_DEG) {
    cells.refuse(row, 'fov', `${quote(cells.cell(row, 'fov'))} is not a width from 0° to 360°`);
  }
  return Math.min(width, 360);
}

/** From min to max in the sense in which the angle grows, so 350 to 20 is 30° wide. */
function betweenEdges(cells: Cells, row: Row, angles: Angles, direction?: number): WedgeFields | undefined {
  const roles = [`${angles.family}_min`, `${angles.family}_max`] as const;
  const [min, max] = roles.map((role) => readAngle(cells, row, role, angles));
  if (min === undefined && max === undefined) return undefined;
  if (min === undefined || max === undefined) {
    return cells.refuse(
      row,
      roles[min === undefined ? 0 : 1],
      "the wedge's other edge is given, but not this one",
    );
  }
  const fovDeg = max - min >= 360 ? 360 : normalizeDeg(max - min);
  const headingDeg = toHeading(min + fovDeg / 2, angles);
  const offCentre = Math.abs(normalizeDeg((direction ?? headingDeg) - headingDeg + 180) - 180);
  if (offCentre > fovDeg / 2 + ROUNDING_DEG) {
    cells.refuse(row, roles[0], "the row's heading lies outside the wedge from min to max", 'columns');
  }
  return { headingDeg, fovDeg };
}

/** Where the body's x axis points. The formula holds for a quaternion of any length, and all zeros is no heading. */
function quaternionHeading(cells: Cells, row: Row): number | undefined {
  const parts = quaternionOf(cells, row);
  if (parts.every((part) => part === 0)) return undefined;
  const [x, y] = parts;
  const [z, w] = [cells.required(row, 'qz').value, cells.required(row, 'qw').value];
  return toDegrees(Math.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z));
}

function quaternionOf(cells: Cells, row: Row): number[] {
  return (['qx', 'qy', 'qz', 'qw'] as const).map((role) => cells.quantity(row, role)?.value ?? 0);
}

/** No car leans by 60°, so such a quaternion most likely has its parts under the wrong titles. */
function noteOverturned(cells: Cells, reading: Reading): void {
  const overturned = cells.table.rows.find((row) => {
    const parts = quaternionOf(cells, row);
    return Math.hypot(parts[0], parts[1]) > Math.hypot(...parts) / 2;
  });
  if (!overturned) return;
  const message = `The quaternion of ${overturned.place} turns the car over. Its parts may be in another order.`;
  reading.note(message, 'columns');
}

function readEitherWay(cells: Cells, row: Row): boolean {
  const text = String(cells.cell(row, 'either_way') ?? 'false');
  if (/^(true|yes|y|1)$/i.test(text)) return true;
  if (/^(false|no|n|0)$/i.test(text)) return false;
  return cells.refuse(row, 'either_way', `${quote(text)} is neither true nor false`);
}
