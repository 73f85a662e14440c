import { boundsOf } from '../../drawing/bounds.ts';
import { flipCompass } from '../../formats/measures/compass.ts';
import { rounded } from '../../formats/measures/units.ts';
import { LIMITS } from '../../scene/limits.ts';
import { type ValidScene, type Waypoint, wedgeOf } from '../../scene/scene.ts';
import type { Globe } from '../editing/globe.ts';
import { toWidth } from '../editing/heading-kinds.ts';
import type { Change } from '../editing/list-edits.ts';
import { freed, isFree, withHeading } from '../editing/wedge-edits.ts';
import { type NumberRule, type Reading, readNumber } from '../ui/read-number.ts';
import { decimalsFor, decimalsForSize, fixed } from './column-format.ts';

/** Something about a waypoint that can be typed, in the table and the inspector alike. */
export interface Property {
  /** Its accessible name, as in "Latitude of waypoint 3". */
  label: string;
  title: string;
  meaning?: string;
  /** It is one of the two coordinates. */
  isPlace?: boolean;
  /** Rounded as its whole column is. */
  show(waypoint: Waypoint): string;
  /** In full, for editing. */
  spell(waypoint: Waypoint): string;
  read(typed: string): Reading<Change>;
}

export type Properties = [name: Property, across: Property, up: Property, heading: Property, width: Property];

const ANY = 'any';

function readAs(typed: string, rule: NumberRule, toChange: (value: number) => Change): Reading<Change> {
  const reading = readNumber(typed, rule);
  return 'value' in reading ? { value: toChange(reading.value) } : reading;
}

const NAME: Property = {
  label: 'Name',
  title: 'Name',
  show: ({ name = '' }) => name,
  spell: ({ name = '' }) => name,
  read: (typed) => ({ value: ({ name, ...old }) => (typed.trim() ? { ...old, name: typed.trim() } : old) }),
};

function coordinate(axis: 'x' | 'y', decimals: number, unit?: string): Property {
  const rule = { min: -LIMITS.maxCoordinate, max: LIMITS.maxCoordinate, unit };
  return {
    label: axis,
    title: axis,
    isPlace: true,
    show: (waypoint) => fixed(waypoint[axis], decimals),
    spell: (waypoint) => String(waypoint[axis]),
    read: (typed) => readAs(typed, rule, (value) => (old) => ({ ...old, [axis]: value })),
  };
}

function degreesOnEarth(axis: 'lat' | 'lon', globe: Globe): Property {
  const [label, max] = axis === 'lat' ? ['Latitude', 90] : ['Longitude', 180];
  const written = (waypoint: Waypoint, write: (degrees: number) => string): string => {
    const place = globe.toEarth(waypoint);
    return place ? write(place[axis]) : '–';
  };
  const moveTo =
    (value: number): Change =>
    (old) => {
      const { x, y } = globe.toPlane({ lat: 0, lon: 0, ...globe.toEarth(old), [axis]: value });
      return { ...old, x: rounded(x, 6), y: rounded(y, 6) };
    };
  return {
    label,
    title: label,
    isPlace: true,
    show: (waypoint) => written(waypoint, (degrees) => fixed(degrees, 6)),
    spell: (waypoint) => written(waypoint, (degrees) => String(rounded(degrees, 9))),
    read: (typed) => readAs(typed, { min: -max, max, unit: '°' }, moveTo),
  };
}

function heading(decimals: number, isBearing: boolean): Property {
  const convert = isBearing ? (degrees: number) => rounded(flipCompass(degrees), 9) : Number;
  const shown = (waypoint: Waypoint): number => convert(wedgeOf(waypoint).headingDeg);
  const label = isBearing ? 'Bearing' : 'Heading';
  return {
    label,
    title: label,
    meaning: `The wedge’s centre, ${isBearing ? 'clockwise from north' : 'counter-clockwise from +x (east)'}`,
    show: (waypoint) => (isFree(waypoint) ? ANY : `${fixed(shown(waypoint), decimals)}°`),
    spell: (waypoint) => (isFree(waypoint) ? ANY : String(shown(waypoint))),
    read: (typed) =>
      [ANY, ''].includes(typed.trim().toLowerCase())
        ? { value: freed }
        : readAs(typed, { unit: '°' }, (value) => (old) => withHeading(old, convert(value))),
  };
}

function width(decimals: number): Property {
  return {
    label: 'Wedge',
    title: 'Wedge',
    meaning: 'The wedge’s full width',
    show: (waypoint) => `${fixed(wedgeOf(waypoint).fovDeg, decimals)}°`,
    spell: (waypoint) => String(wedgeOf(waypoint).fovDeg),
    read: (typed) => readAs(typed, { unit: '°', min: 0, max: 360 }, toWidth),
  };
}

/** With a globe, places are latitudes and longitudes, and headings are bearings. */
export function propertiesOf({ waypoints, turningRadius, unit }: ValidScene, globe?: Globe): Properties {
  const bounds = boundsOf(waypoints);
  const most = decimalsForSize(Math.max(bounds.width, bounds.height) || turningRadius);
  const decimals = decimalsFor(
    waypoints.flatMap(({ x, y }) => [x, y]),
    most,
  );
  const wedges = waypoints.filter((waypoint) => !isFree(waypoint)).map(wedgeOf);
  const decimalsOf = (angle: 'headingDeg' | 'fovDeg'): number =>
    decimalsFor(
      wedges.map((wedge) => wedge[angle]),
      1,
    );
  return [
    NAME,
    globe ? degreesOnEarth('lat', globe) : coordinate('x', decimals, unit),
    globe ? degreesOnEarth('lon', globe) : coordinate('y', decimals, unit),
    heading(decimalsOf('headingDeg'), globe !== undefined),
    width(decimalsOf('fovDeg')),
  ];
}
