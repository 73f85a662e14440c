import { normalizeDeg } from '../../geometry/angles.ts';
import type { Origin } from '../../scene/scene.ts';
import type { Note } from '../common/options.ts';
import type { Bounds, Shift } from './catalogue.ts';

/** In metres. A place that may be this far off gets a warning. */
const GRAVE_ERROR = 10;
/** In metres. Formulas that differ by this much cannot both be for the same survey. */
const CONTRADICTION = 50;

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

export const graveNote = (doubt: string): Note => ({
  message: `${doubt} Check a known point.`,
  option: 'crs',
  isGrave: true,
});

export const missingShift = (name: string): Note => ({
  message: `The datum of ${name} has no known shift to WGS 84, so places on the Earth may be off by hundreds of metres. Give an EPSG code that has one, or a PROJ string with +towgs84 or +datum.`,
  option: 'crs',
  isGrave: true,
});

export const ownShift = (name: string): Note => ({
  message: `The datum of ${name} was shifted to WGS 84 by the formula in its definition, which is good to a few metres at best.`,
});

/** `metresFrom` tells how far another formula puts the place from where this one does. */
export function noteOnShift(
  name: string,
  shift: Shift,
  others: Shift[],
  place: Origin,
  metresFrom: (other: Shift) => number,
): Note | undefined {
  const { parameters, accuracy, bounds, isOffshore } = shift;
  const isIdle = movesNothing(parameters);
  const start = `The datum of ${name} was ${isIdle ? 'taken for' : 'shifted to'} WGS 84`;
  const grave = (doubt: string): Note => graveNote(`${start}${doubt}.`);
  if (!isIdle && degreesOutside(bounds, place) > 0)
    return grave(' by a formula for another region, so places may be off by tens of metres or more');
  if (accuracy === undefined) return grave(', and the EPSG dataset does not say how well that holds');
  const figure =
    accuracy < 1 ? 'about 1 m or better' : `${accuracy < GRAVE_ERROR ? 'about' : 'only'} ${accuracy} m`;
  const rated = `, which the EPSG dataset rates as good to ${figure}`;
  if (accuracy >= GRAVE_ERROR) return grave(rated);

  // Boxes overlap where countries do not, so a formula about as good may be the right one.
  const discords = others.map((other) => {
    const { accuracy: its = Number.POSITIVE_INFINITY } = other;
    if (
      other === shift ||
      its > GRAVE_ERROR ||
      degreesOutside(other.bounds, place) > 0 ||
      (other.isOffshore && !isOffshore)
    )
      return 0;
    const metres = metresFrom(other);
    return its <= 2 * accuracy || metres >= CONTRADICTION ? metres : 0;
  });
  const discord = Math.ceil(10 * Math.max(...discords)) / 10;
  const disputed = `${rated}, but another of its formulas differs here by ${discord} m`;
  if (discord >= GRAVE_ERROR) return grave(disputed);
  return isIdle ? undefined : { message: `${start}${discord > Math.max(1, accuracy) ? disputed : rated}.` };
}
