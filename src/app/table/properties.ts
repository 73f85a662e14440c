import { boundsOf } from '../../drawing/bounds.ts';
import type { Axes } from '../../formats/measures/axes.ts';
import { rounded } from '../../formats/measures/units.ts';
import { LIMITS } from '../../scene/limits.ts';
import { type ValidScene, type Waypoint, wedgeOf } from '../../scene/scene.ts';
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
  /** Of a bearing: those whose north it counts from. */
  axes?: Axes;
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

export const HOLD: Property = {
  label: 'Hold',
  title: 'Hold',
  meaning: 'How long a rover waits there, in a mission',
  show: ({ holdSeconds = 0 }) => `${holdSeconds} s`,
  spell: ({ holdSeconds = 0 }) => String(holdSeconds),
  read: (typed) =>
    readAs(
      typed.trim() || '0',
      { unit: 's', min: 0, max: LIMITS.maxCoordinate },
      (seconds) =>
        ({ holdSeconds, ...old }) =>
          seconds > 0 ? { ...old, holdSeconds: seconds } : old,
    ),
};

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

function along(index: number, axes: Axes): Property {
  const { pair, unit, decimals } = axes;
  const { label, limit } = pair[index];
  const written = (waypoint: Waypoint, write: (value: number) => string): string => {
    const values = axes.valuesAt(waypoint);
    return values ? write(values[index]) : '–';
  };
  const moveTo =
    (value: number): Change =>
    (old) => {
      const { x, y } = axes.pointAt((axes.valuesAt(old) ?? [0, 0]).with(index, value));
      return Number.isNaN(x + y) ? old : { ...old, x: rounded(x, 6), y: rounded(y, 6) };
    };
  return {
    label,
    title: label,
    isPlace: true,
    show: (waypoint) => written(waypoint, (value) => fixed(value, decimals.shown)),
    spell: (waypoint) => written(waypoint, (value) => String(rounded(value, decimals.written - 1))),
    read: (typed) => readAs(typed, { min: -limit, max: limit, unit }, moveTo),
  };
}

const flipped = (waypoint: Waypoint, degrees: number, axes?: Axes): number =>
  axes?.flipAt(waypoint, degrees) ?? degrees;

function heading(decimals: number, axes?: Axes): Property {
  const shown = (waypoint: Waypoint): number => flipped(waypoint, wedgeOf(waypoint).headingDeg, axes);
  const label = axes ? 'Bearing' : 'Heading';
  return {
    label,
    title: label,
    axes,
    meaning: `The wedge’s centre, ${axes ? 'clockwise from north' : 'counter-clockwise from +x (east)'}`,
    show: (waypoint) => (isFree(waypoint) ? ANY : `${fixed(shown(waypoint), decimals)}°`),
    spell: (waypoint) => (isFree(waypoint) ? ANY : String(shown(waypoint))),
    read: (typed) =>
      [ANY, ''].includes(typed.trim().toLowerCase())
        ? { value: freed }
        : readAs(typed, { unit: '°' }, (value) => (old) => withHeading(old, flipped(old, value, axes))),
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

/** With axes, places are along those, and headings are bearings. */
export function propertiesOf({ waypoints, turningRadius, unit }: ValidScene, axes?: Axes): Properties {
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
    axes ? along(0, axes) : coordinate('x', decimals, unit),
    axes ? along(1, axes) : coordinate('y', decimals, unit),
    heading(decimalsOf('headingDeg'), axes),
    width(decimalsOf('fovDeg')),
  ];
}
