import { normalizeDeg } from '../../geometry/angles.ts';
import type { Origin } from '../../scene/scene.ts';
import type { Note } from '../common/options.ts';
import type { Bounds, Shift } from './catalogue.ts';

/** In metres. A place that may be this far off gets a warning. */
const GRAVE_ERROR = 10;
/** In degrees. The dataset's boxes are drawn by hand, and a formula does not fail at their edge. */
const MARGIN = 0.25;

const widthOf = ([west, , east]: Bounds): number => east - west + (east < west ? 360 : 0);

export function degreesOutside(bounds: Bounds, { lat, lon }: Origin): number {
  const [west, south, , north] = bounds;
  const halfWidth = widthOf(bounds) / 2;
  const fromMiddle = Math.abs(normalizeDeg(lon - west - halfWidth + 180) - 180);
  return Math.max(0, south - lat, lat - north, fromMiddle - halfWidth);
}

/** As PROJ chooses: of those that cover the place, the most accurate one on land, and then the most local. */
export function shiftAt(shifts: Shift[], place: Origin): Shift | undefined {
  const ranks = ({ bounds, isOffshore, accuracy = Number.MAX_VALUE }: Shift): number[] => [
    degreesOutside(bounds, place),
    Number(isOffshore ?? false),
    accuracy,
    widthOf(bounds) * (bounds[3] - bounds[1]),
  ];
  return shifts.toSorted((a, b) => {
    const others = ranks(b);
    return (
      ranks(a)
        .map((rank, index) => rank - others[index])
        .find(Boolean) ?? 0
    );
  })[0];
}

export const movesNothing = (parameters: string): boolean =>
  parameters.split(',').every((part) => Number(part) === 0);

export const missingShift = (name: string): Note => ({
  message: `The datum of ${name} has no known shift to WGS 84, so places on the Earth may be off by hundreds of metres. Give an EPSG code that has one, or a PROJ string with +towgs84 or +datum.`,
  option: 'crs',
  isGrave: true,
});

export const ownShift = (name: string): Note => ({
  message: `The datum of ${name} was shifted to WGS 84 by the formula in its definition, which is good to a few metres at best.`,
});

/** `discord` is how far, in metres, another formula that claims to hold there puts the place from this one's. */
export function noteOnShift(name: string, shift: Shift, place: Origin, discord: number): Note | undefined {
  const { parameters, accuracy, bounds } = shift;
  const isIdle = movesNothing(parameters);
  const start = `The datum of ${name} was ${isIdle ? 'taken for' : 'shifted to'} WGS 84`;
  const grave = (doubt: string): Note => ({
    message: `${start}${doubt}. Check a known point.`,
    option: 'crs',
    isGrave: true,
  });
  if (!isIdle && degreesOutside(bounds, place) > MARGIN)
    return grave(' by a formula for another region, so places may be off by tens of metres or more');
  if (accuracy === undefined) return grave(', and the EPSG dataset does not say how well that holds');
  const rated = `, which the EPSG dataset rates as good to ${accuracy < GRAVE_ERROR ? 'about' : 'only'} ${accuracy} m`;
  if (accuracy >= GRAVE_ERROR) return grave(rated);
  if (discord >= GRAVE_ERROR)
    return grave(`${rated}, but another of its formulas puts this site ${Math.round(discord)} m away`);
  return isIdle ? undefined : { message: `${start}${rated}.` };
}

/** Those that hold at the place too, and claim to be good enough for silence. */
export const rivalsAt = (shifts: Shift[], place: Origin): Shift[] =>
  shifts.filter(
    ({ bounds, accuracy = GRAVE_ERROR, isOffshore }) =>
      accuracy < GRAVE_ERROR && !isOffshore && degreesOutside(bounds, place) === 0,
  );
