import { toDegrees } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Origin } from '../../scene/scene.ts';
import { toPlane } from '../measures/earth.ts';
import type { Datum, Shift } from './catalogue.ts';
import { graveNote, missingShift, movesNothing, noteOnShift, ownShift, shiftAt } from './datum.ts';
import { type Convert, type Grid, waysToWgs84 } from './grid.ts';

/** A grid at one site. An old datum has a shift for each region, and one must serve the whole site, or it would tear. */
export interface LocalGrid extends Grid {
  /** NaN for a point that is nowhere on the Earth. */
  toEarth(point: Point): Origin;
  fromEarth(place: Origin): Point;
}

/** The site is a place on the Earth, or a point of the grid. The note tells how well the datum is known there. */
export function gridAt(grid: Grid, site: Origin | Point): LocalGrid {
  const { datum, name } = grid;
  if (!datum) return shifted(grid);
  if (grid.ownShift) {
    const note = grid.note ?? (movesNothing(grid.ownShift) ? undefined : ownShift(name));
    return { ...shifted(grid, grid.ownShift), note };
  }
  const placeBy = (point: Point, parameters?: string): Origin => shifted(grid, parameters).toEarth(point);
  // An export chooses by the origin, so a point chooses by where it will land.
  const place = 'lat' in site ? site : placeBy(site, shiftAt(datum.shifts, placeBy(site))?.parameters);
  const shift = shiftAt(datum.shifts, place);
  if (!shift) return { ...shifted(grid), note: missingShift(name) };
  const local = shifted(grid, shift.parameters);
  if (datum.names.includes('nad27')) {
    // Its survey is warped, and its regions' formulas miss by more than they are rated.
    const doubt = `The datum of ${name} was shifted to WGS 84 by a regional formula, so places may be off by 10 m or more.`;
    return { ...local, note: graveNote(doubt) };
  }
  const point = local.fromEarth(place);
  const metresFrom = ({ parameters }: Shift): number => {
    const { x, y } = toPlane(place, placeBy(point, parameters));
    return Math.hypot(x, y);
  };
  return { ...local, note: grid.note ?? noteOnShift(name, shift, datum.shifts, place, metresFrom) };
}

function waysOf(datum: Datum | undefined, parameters: string): Convert[] {
  if (!datum || movesNothing(parameters)) return [(pair) => pair, (pair) => pair];
  return waysToWgs84(`+proj=longlat +a=${datum.a} +b=${datum.b} +towgs84=${parameters}`);
}

function shifted(grid: Grid, parameters = '0'): LocalGrid {
  const [shift, unshift] = waysOf(grid.datum, parameters);
  const there: Convert = (pair) => shift(grid.unproject(pair));
  const back: Convert = (pair) => grid.project(unshift(pair));
  return {
    ...grid,
    toEarth({ x, y }) {
      const onDatum = grid.unproject([x, y]);
      const [lon, lat] = shift(onDatum);
      // Far outside its area, a projection's formulas give a place all the same, but not one that leads back.
      const [backX, backY] = grid.project(onDatum);
      const isSound = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && Math.hypot(backX - x, backY - y) < 1;
      return isSound ? { lat, lon } : { lat: Number.NaN, lon: Number.NaN };
    },
    fromEarth({ lat, lon }) {
      // A datum's shift drops the height each way, so the two ways differ by millimetres. This takes that out.
      const [x, y] = back([lon, lat]);
      const [againX, againY] = back(there([x, y]));
      return { x: 2 * x - againX, y: 2 * y - againY };
    },
  };
}

/** A step towards grid north, as it lies in the plane about `origin`: how far it is turned, and its scale. */
export function northAt(
  grid: LocalGrid,
  point: Point,
  origin: Origin,
): { turnDeg: number; metresPerUnit: number } {
  const step = grid.metres ? 10 / grid.metres : 1e-4;
  const [south, north] = [-step, step].map((dy) =>
    toPlane(origin, grid.toEarth({ x: point.x, y: point.y + dy })),
  );
  const [dx, dy] = [north.x - south.x, north.y - south.y];
  return { turnDeg: toDegrees(Math.atan2(-dx, dy)), metresPerUnit: Math.hypot(dx, dy) / (2 * step) };
}
