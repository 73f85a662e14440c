import type { Point } from '../../geometry/path.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { epsgCodeIn } from '../measures/crs.ts';
import { boundsOf } from '../outlines/rings.ts';
import type { Table } from './table.ts';

/** Few sites lie this far from their own zero, and few lie nearer to a national grid's. */
const FAR_FROM_ZERO = 20_000;

/** Offers the option `crs` for points that were read as a plane, where the file names a grid or looks like one. */
export function doubtGrid(points: Point[], { crs, frame }: Table, reading: Reading): void {
  if (crs !== undefined) {
    reading.offeredCrs = epsgCodeIn(crs);
    const asked = epsgCodeIn(reading.options.crs ?? '');
    if (asked && reading.offeredCrs && asked !== reading.offeredCrs)
      reading.note(`The file names ${reading.offeredCrs}, but was read in ${asked}.`, 'crs');
    reading.assume(
      'crs',
      `The coordinate system is ${quote(crs)}, so the coordinates were read as a plane, not as degrees. They may be meant as places on the Earth.`,
      reading.offeredCrs,
    );
    return;
  }
  const [left, bottom, right, top] = boundsOf(points.map(({ x, y }) => [x, y]));
  const distance = Math.hypot(left, bottom);
  if (frame || distance < Math.max(FAR_FROM_ZERO, 10 * Math.hypot(right - left, top - bottom))) return;
  reading.assume(
    'crs',
    'The coordinates were read as x and y in a plane, though they look like those of a national grid.',
  );
}
