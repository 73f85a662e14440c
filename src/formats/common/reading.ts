import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';
import { ChoiceError } from './choice-error.ts';
import type { Assumptions, LoadOptions, Note, OptionName } from './options.ts';
import { listed, quote } from './wording.ts';

/** No more points are held in memory, even in order to thin them. */
const MAX_POINTS_TO_THIN = 500_000;

const ASSUMPTIONS = [
  'layer',
  'columns',
  'coordinates',
  'unit',
  'headings',
  'decimal',
  'encoding',
  'thin',
] as const;

export interface Notice extends Note {
  /** A value of the option that the message leads to, as the command takes it. */
  offer?: string;
}

export type ChoiceName = Exclude<keyof Assumptions, 'columns' | 'thin' | 'crs'>;

export interface Choice {
  /** Missing while the file is ambiguous. */
  value: string | undefined;
  values: readonly string[];
}

export interface ColumnChoice {
  title: string;
  example: string;
  role: string;
}

/** The record of one attempt to read a file: what was assumed and skipped, and what else could be chosen. */
export class Reading {
  readonly options: LoadOptions;
  readonly notices: Notice[] = [];
  readonly choices: Partial<Record<ChoiceName, Choice>> = {};
  columns?: ColumnChoice[];
  /** The format's name for people, once it is known. */
  format?: string;
  /** A scene is whole as it is. Any other file gives only points. */
  isScene = false;
  isMission = false;
  /** It is a plan with a geofence. */
  hasGeofence = false;

  /** Of a file of waypoints: the polygons or the geofence that it has besides. */
  siteInFile?: { what: string; mayBeBoundary: boolean };
  /** The code of the grid that the file names, where it was read as a plane. */
  offeredCrs?: string;
  /** Its waypoints were read in the grid that the options name. */
  isInGrid = false;
  /** In metres: the turning radius that the file of the vehicle gives. */
  vehicleRadius?: number;
  readonly purpose: 'waypoints' | 'zones';

  constructor(options: LoadOptions, purpose: Reading['purpose'] = 'waypoints') {
    this.options = options;
    this.purpose = purpose;
  }

  /** Takes over the notes on another file, under its name. The options for reading do not reach that file. */
  adopt(name: string, { notices }: Reading): void {
    for (const { message, option, isGrave } of notices) {
      const isOfNoUse = ASSUMPTIONS.some((assumption) => assumption === option);
      if (!this.notices.some((notice) => notice.message === message))
        this[isGrave ? 'warn' : 'note'](`${name}: ${message}`, isOfNoUse ? undefined : option);
    }
  }

  note(message: string, option?: OptionName): void {
    this.notices.push({ message, ...(option && { option }) });
  }

  /** A grave note: a warning in the command, and amber and first in the app. */
  warn(message: string, option?: OptionName): void {
    this.notices.push({ message, ...(option && { option }), isGrave: true });
  }

  /** Tells of an assumption, unless the user has made that choice. */
  assume(option: keyof Assumptions, message: string, offer?: string): void {
    if (this.options[option] === undefined) this.notices.push({ message, option, ...(offer && { offer }) });
  }

  /** The user's choice among `values`, or else the assumed one. */
  choose<Value extends string, Assumed extends Value | undefined>(
    option: ChoiceName,
    assumed: Assumed,
    values: readonly Value[],
  ): Value | Assumed {
    const asked = this.options[option];
    const chosen = values.find((value) => value === asked);
    this.choices[option] = { value: asked === undefined ? assumed : chosen, values };
    if (asked !== undefined && chosen === undefined) {
      const offered = listed(values.map(quote), 'or');
      throw new ChoiceError(option, `${quote(asked)} does not fit this file, which takes ${offered}.`);
    }
    return chosen ?? assumed;
  }

  /** The options that were given, and that this file had no use for. */
  idleOptions(): (keyof Assumptions)[] {
    const { zones, boundary } = this.options;
    const coordinates = this.choices.coordinates ?? zones ?? boundary;
    const used = { ...this.choices, coordinates, columns: this.columns, thin: !this.isScene };
    return ASSUMPTIONS.filter((option) => this.options[option] !== undefined && !used[option]);
  }

  get maxPoints(): number {
    const isKeptWhole = this.options.thin === undefined && this.purpose === 'waypoints';
    return isKeptWhole ? LIMITS.waypointsInGivenOrder : MAX_POINTS_TO_THIN;
  }

  refuseTooManyPoints(count: number): void {
    refuseTooManyToThin(count);
    if (count > this.maxPoints) {
      const limit = this.maxPoints.toLocaleString('en');
      throw new ChoiceError('thin', `There are more waypoints than the limit of ${limit}.`);
    }
  }
}

export function refuseTooManyToThin(count: number): void {
  if (count > MAX_POINTS_TO_THIN) {
    const [kept, read] = [LIMITS.waypointsInGivenOrder, MAX_POINTS_TO_THIN].map((n) =>
      n.toLocaleString('en'),
    );
    throw new InputError(
      `There are too many points: the limit is ${kept} waypoints, thinned from ${read} at most.`,
    );
  }
}
