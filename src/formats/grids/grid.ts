import proj4 from 'proj4';
import { ChoiceError } from '../common/choice-error.ts';
import type { Note } from '../common/options.ts';
import { listed, quote } from '../common/wording.ts';
import { epsgCodeIn } from '../measures/crs.ts';
import { type Datum, type Listing, listingOf } from './catalogue.ts';
import { graveNote, missingShift, movesNothing, ownShift } from './datum.ts';
import { type Prj, readPrj } from './prj.ts';

/** A pair of coordinates into another, or into NaN. */
export type Convert = (pair: number[]) => number[];

/** A coordinate system whose x is the easting and y the northing, whatever order the EPSG lists. */
export interface Grid {
  /** For messages. */
  name: string;
  listing?: Listing;
  /** The nominal length of its unit. Undefined where x and y are degrees. */
  metres?: number;
  /** Its scale is far from 1 by design. */
  isMercator: boolean;
  /** x is the westing, and y the southing. */
  isHalfTurned: boolean;
  /** To longitude and latitude, and back. They are on the datum, or without one on WGS 84. */
  unproject: Convert;
  project: Convert;
  datum?: Datum;
  /** The definition's own way to WGS 84, as +towgs84 takes it. */
  ownShift?: string;
  /** What should be known of it, wherever it is used. */
  note?: Note;
}

/** The fields of proj4's projection that its types leave out. */
interface Projection {
  names: string[];
  a: number;
  to_meter?: number;
  datum: { datum_params?: number[] };
}

/** By a mark in the definition. */
const DOUBTFUL = {
  '+belgium': 'has a turn that many programs leave out, and so differ by 750 m',
  '+near': 'was taken for a conformal one, so places may be off by tens of metres',
};

/** Takes an EPSG code, a PROJ string, or the text of a `.prj` file. */
export async function gridNamed(crs: string): Promise<Grid> {
  const text = crs.replace(/^\uFEFF/, '').trim();
  if (/^\w+\s*\[/.test(text)) return gridOfPrj(text);
  if (text.includes('+proj=')) return gridOfProjString(text);
  const code = epsgCodeIn(text.replace(/^\+init=/, ''));
  const listing = code && listingOf(code);
  if (listing) return gridOfSystem(listing, titleOf(listing), listing);
  if (code) {
    throw new ChoiceError(
      'crs',
      `The grid ${code} is unknown. Its PROJ string or the text of its .prj file does too.`,
    );
  }
  const found = (await import('./search.ts')).searchGrids(text, 3).map(titleOf);
  const advice = found.length > 0 ? ` Did you mean ${listed(found, 'or')}?` : '';
  throw new ChoiceError(
    'crs',
    `The grid ${quote(text)} is unknown: it is no EPSG code, PROJ string or text of a .prj file.${advice}`,
  );
}

const titleOf = ({ code, name }: Pick<Listing, 'code' | 'name'>): string => `${code} (${name})`;

function gridOfSystem(
  { definition, unit, datum }: NonNullable<Prj['system']>,
  name: string,
  listing?: Listing,
): Grid {
  const { a, b, meridian } = datum;
  const squared = 1 - (b / a) ** 2;
  const sameArea = a * (1 - squared / 6 - (17 * squared ** 2) / 360 - (67 * squared ** 3) / 3024);
  const radius = definition.includes('+sphere') ? a : definition.includes('+R_A') ? sameArea : undefined;
  const plain = definition.replace(/ \+(sphere|R_A|belgium|near)/, '');
  const shape = radius || a === b ? `+R=${radius ?? a}` : `+a=${a} +rf=${a / (a - b)}`;
  const grid = gridOf(`${plain} ${shape} +pm=${meridian}`, name, unit);
  const doubt = Object.entries(DOUBTFUL).find(([mark]) => definition.includes(mark))?.[1];
  return {
    ...grid,
    listing,
    datum,
    note: doubt ? graveNote(`The projection of ${name} ${doubt}.`) : undefined,
  };
}

function gridOfPrj(text: string): Grid {
  const { name = '', listing, system, shift } = readPrj(text) ?? {};
  const title = listing ? titleOf(listing) : `the grid ${quote(name || text)}`;
  if (system) return { ...gridOfSystem(system, title, listing), ownShift: shift };
  const note = graveNote(
    `The projection of ${title} is none that Wedgeway has checked, so places may be far off.`,
  );
  return { ...gridOf(text, title), note };
}

function gridOfProjString(text: string): Grid {
  const name = `the grid ${quote(text)}`;
  // Files of datum shifts are not at hand, and a third axis is of no use.
  const plain = text.replace(/\+(nadgrids|geoidgrids)=(?!@null)\S+/g, '');
  const grid = gridOf(plain, name, /\+axis=(wsu|swu)/.test(plain) ? -1 : 1);
  const { a, datum } = new proj4.Proj(plain) as unknown as Projection;
  if (!movesNothing(datum.datum_params?.join() ?? '')) return { ...grid, note: ownShift(name) };
  // Its ellipsoid does not tell: the Greek grid has that of GPS, and lies 325 m from it.
  const isOnWgs84 = /\+(datum=(WGS84|NAD83)|towgs84|nadgrids)/i.test(plain) && Math.abs(a - 6_378_137) < 1.5;
  return isOnWgs84 ? grid : { ...grid, note: missingShift(name) };
}

/** x and y times `unit` are in the unit of the definition. */
function gridOf(definition: string, name: string, unit = 1): Grid {
  const refuse = (cause: string): never => {
    throw new ChoiceError('crs', `The definition of ${name} ${cause}.`);
  };
  let ways: Convert[];
  try {
    ways = waysToWgs84(definition);
  } catch {
    return refuse('cannot be read, or has a projection that is not supported');
  }
  const { names, to_meter = 1 } = new proj4.Proj(definition) as unknown as Projection;
  if (names.includes('geocent')) refuse('is of a system about the centre of the Earth, which has no easting');
  const [there, back] = ways;
  return {
    name,
    metres: names.includes('longlat') ? undefined : to_meter * Math.abs(unit),
    isMercator: names.includes('merc'),
    isHalfTurned: unit < 0,
    unproject: (pair) => there(pair.map((value) => value * unit)),
    project: (pair) => back(pair).map((value) => value / unit),
  };
}

/** There, and back. A definition that names no datum is not shifted. */
export function waysToWgs84(definition: string): Convert[] {
  const converter = proj4(definition, 'WGS84');
  return (['forward', 'inverse'] as const).map((way) => (pair) => {
    try {
      return converter[way](pair) ?? [Number.NaN, Number.NaN];
    } catch {
      return [Number.NaN, Number.NaN];
    }
  });
}
