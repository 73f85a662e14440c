import proj4, { type Converter } from 'proj4';
import definitions from 'proj4-list';
import type { Point } from '../../geometry/path.ts';
import type { Origin } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import { listed, quote } from '../common/wording.ts';
import { epsgCodeIn } from '../measures/crs.ts';
import { CATALOGUE, type Listing } from './catalogue.ts';

const WGS_84_RADIUS = 6_378_137;

/** By the start of a grid's name: where proj4-list has another country's shift, or none. */
const MENDED_DATUMS = [
  ['MGI (Ferro)', '+datum=hermannskogel'],
  ['Kertau (RSO)', '+towgs84=-11,851,5'],
  ['Israeli Grid 05', '+ellps=GRS80 +towgs84=23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262'],
];

/** A coordinate system whose x is the easting and y the northing, whatever order the EPSG lists. */
export interface Grid {
  /** For messages. */
  name: string;
  listing?: Listing;
  /** The nominal length of its unit. Undefined where x and y are degrees. */
  metres?: number;
  /** Its scale is far from 1 by design. */
  isMercator: boolean;
  /** How its datum is brought to WGS 84. */
  shift: 'needless' | 'by parameters' | 'missing';
  /** NaN for a point that is nowhere on the Earth. */
  toEarth(point: Point): Origin;
  fromEarth(place: Origin): Point;
}

/** The fields of proj4's projection that its types leave out. */
interface Projection {
  names: string[];
  a: number;
  to_meter?: number;
  datum: { datum_params?: number[] };
}

/** Takes an EPSG code, a PROJ string, or the text of a `.prj` file. */
export async function gridNamed(crs: string): Promise<Grid> {
  const text = crs.replace(/^\uFEFF/, '').trim();
  const isDefinition = /\+proj=|^\w+\s*\[/.test(text);
  // A `.prj` that ends on its code often leaves out the datum's shift, which the list has.
  const ownCode = /(?:AUTHORITY|ID)\["EPSG", ?"?(\d+)"?\]\s*\]$/.exec(text)?.[1];
  const code = epsgCodeIn((ownCode && !text.includes('TOWGS84') ? ownCode : text).replace(/^\+init=/, ''));
  const listing = CATALOGUE.find((entry) => entry.code === code);
  const known = code && definitionOf(code, listing);
  if (known) return gridOf(known, listing ? `${code} (${listing.name})` : code, listing);
  if (isDefinition) return gridOf(text, `the grid ${quote(/^\w+\s*\["([^"]*)"/.exec(text)?.[1] ?? text)}`);
  if (code) {
    throw new ChoiceError(
      'crs',
      `The grid ${code} is unknown. Its PROJ string or the text of its .prj file does too.`,
    );
  }
  const found = (await import('./search.ts'))
    .searchGrids(text, 3)
    .map(({ code, name }) => `${code} (${name})`);
  const advice = found.length > 0 ? ` Did you mean ${listed(found, 'or')}?` : '';
  throw new ChoiceError(
    'crs',
    `The grid ${quote(text)} is unknown: it is no EPSG code, PROJ string or text of a .prj file.${advice}`,
  );
}

function definitionOf(code: string, listing?: Listing): string | undefined {
  const given = definitions[code]?.[1] ?? listing?.definition;
  // The list has this grid's false easting in chains, where a PROJ string wants metres.
  const definition = code === 'EPSG:3167' ? given?.replace('+x_0=40000 ', '+x_0=804670.24 ') : given;
  const mend = MENDED_DATUMS.find(([name]) => listing?.name.startsWith(name));
  return mend && definition ? `${definition.replace(/\+(ellps|towgs84)=\S+/g, '')} ${mend[1]}` : definition;
}

function gridOf(definition: string, name: string, listing?: Listing): Grid {
  const refuse = (cause: string): never => {
    throw new ChoiceError('crs', `The definition of ${name} ${cause}.`);
  };
  // Files of datum shifts are not at hand, and a third axis is of no use.
  const plain = definition.replace(/\+(nadgrids|geoidgrids)=(?!@null)\S+/g, '');
  let converter: Converter;
  try {
    converter = proj4(plain, 'WGS84');
  } catch {
    return refuse('cannot be read, or has a projection that is not supported');
  }
  const { names, a, to_meter = 1, datum } = new proj4.Proj(plain) as unknown as Projection;
  if (names.includes('geocent')) refuse('is of a system about the centre of the Earth, which has no easting');

  // Southern Africa's grids count west and south. That is a half turn, and no other order of the axes.
  const isSouthOriented = plain.includes('+axis=wsu');
  const convert = (way: 'forward' | 'inverse', pair: number[]): number[] => {
    try {
      return converter[way](pair, isSouthOriented) ?? [Number.NaN, Number.NaN];
    } catch {
      return [Number.NaN, Number.NaN];
    }
  };
  const metres = names.includes('longlat') ? undefined : to_meter;
  const isShifted = datum.datum_params?.slice(0, 3).some((part) => part !== 0);
  return {
    name,
    listing,
    metres,
    isMercator: names.includes('merc'),
    shift: isShifted ? 'by parameters' : Math.abs(a - WGS_84_RADIUS) < 1.5 ? 'needless' : 'missing',
    toEarth({ x, y }) {
      const [lon, lat] = convert('forward', [x, y]);
      // Far outside its area, a projection's formulas give a place all the same, but not one that leads back.
      const [backX, backY] = convert('inverse', [lon, lat]);
      const isSound = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && Math.hypot(backX - x, backY - y) < 1;
      return isSound ? { lat, lon } : { lat: Number.NaN, lon: Number.NaN };
    },
    fromEarth({ lat, lon }) {
      // A datum's shift drops the height each way, so the two ways differ by millimetres. This takes that out.
      const [x, y] = convert('inverse', [lon, lat]);
      const [againX, againY] = convert('inverse', convert('forward', [x, y]));
      return { x: 2 * x - againX, y: 2 * y - againY };
    },
  };
}
