import { InputError } from '../../scene/input-error.ts';
import { refuseLargeFile } from '../../scene/scene-text.ts';
import type { InputFile } from '../common/input-file.ts';
import type { Placement } from '../common/occupancy-map.ts';
import { Reading } from '../common/reading.ts';
import { listed, quote } from '../common/wording.ts';
import { decodeText } from '../containers/text.ts';
import { type Fields, isFields } from '../containers/values.ts';
import { isMapYaml, parseYaml } from '../containers/yaml.ts';

const MODES = ['trinary', 'scale', 'raw'] as const;
/** What ROS's map saver has long written. */
const USUAL_THRESHOLDS = { free_thresh: 0.196, occupied_thresh: 0.65 };

export interface MapSettings extends Placement {
  image: string;
  mode: (typeof MODES)[number];
  negate: boolean;
  freeUpTo: number;
  occupiedAbove: number;
}

/** The path of a map's image, as its YAML spells it. Undefined for any other file. */
export function imageNamedBy(file: InputFile): string | undefined {
  try {
    const fields = fieldsOf(file, new Reading({}));
    return isMapYaml(fields) ? imageIn(fields) : undefined;
  } catch {
    return undefined;
  }
}

/** The last part of a path from any system. */
export const baseName = (path: string): string => path.slice(path.search(/[^/\\]*$/));

export function readMapYaml(file: InputFile, reading: Reading): MapSettings {
  const fields = fieldsOf(file, reading);
  const image = imageIn(fields);
  const resolution = numberOf('resolution', fields.resolution);
  if (resolution <= 0)
    throw new InputError(
      `The resolution is ${resolution}. It is a cell's side in metres, and must be greater than 0.`,
    );
  const [freeUpTo, occupiedAbove] = (['free_thresh', 'occupied_thresh'] as const).map((key) =>
    thresholdIn(fields, key, reading),
  );
  const { mode: modeText, negate: negateText } = fields;
  const mode = MODES.find((name) => name === String(modeText ?? 'trinary').toLowerCase());
  if (!mode) throw new InputError(`The mode is ${quote(modeText)}, and must be ${listed(MODES, 'or')}.`);
  const negate = /^(1(\.0*)?|true|yes|on)$/i.test(String(negateText));
  if (!negate && !/^(0(\.0*)?|false|no|off)$/i.test(String(negateText ?? 0)))
    throw new InputError(`"negate" is ${quote(negateText)}, and must be 0, 1, true or false.`);
  return { image, resolution, ...originIn(fields, reading), mode, negate, freeUpTo, occupiedAbove };
}

function fieldsOf({ bytes }: InputFile, reading: Reading): Fields {
  if (/^(.PNG|P[25]\s|BM.{4}\0{4})/s.test(String.fromCharCode(...bytes.subarray(0, 10))))
    throw new InputError("This is a map's image. Its YAML is needed, which gives its scale and place.");
  refuseLargeFile(bytes.length);
  // Between double quotes, YAML would take the backslashes of a Windows path for escapes.
  const text = decodeText(bytes, reading).replace(/^( *image *: *")(.*\\.*)"/m, (line, key, path) =>
    /^([^\\]|\\[\\/]|\\x[\dA-F]{2}|\\u[\dA-F]{4})*$/.test(path)
      ? line
      : `${key}${path.replaceAll('\\', '\\\\')}"`,
  );
  // OpenCV's writer starts with a directive of its own.
  const [fields] = parseYaml(text.replace(/^%YAML:.*/, ''));
  if (!isFields(fields))
    throw new InputError('This is no map\'s YAML, which has "image", "resolution" and "origin".');
  return fields;
}

function imageIn({ image }: Fields): string {
  if (typeof image === 'string' && image.trim() !== '') return image.trim();
  throw new InputError('It names no image. A map\'s YAML has a line such as "image: map.pgm".');
}

function numberOf(what: string, value: unknown): number {
  if (value === undefined || value === null) throw new InputError(`The ${what} is missing.`);
  const number = typeof value === 'string' && /^[-+.\de]+$/i.test(value.trim()) ? Number(value) : Number.NaN;
  if (Number.isFinite(number)) return number;
  const advice = /^-?\d+,\d+$/.test(String(value)) ? ' Write it with a decimal point.' : '';
  throw new InputError(`The ${what} is ${quote(value)}, which is not a finite number.${advice}`);
}

function thresholdIn(fields: Fields, key: keyof typeof USUAL_THRESHOLDS, reading: Reading): number {
  if (fields[key] === undefined) {
    reading.note(`It has no ${key}, so the usual ${USUAL_THRESHOLDS[key]} was taken.`);
    return USUAL_THRESHOLDS[key];
  }
  const value = numberOf(key, fields[key]);
  if (value < 0 || value > 1) throw new InputError(`The ${key} is ${value}, and must be from 0 to 1.`);
  return value;
}

function originIn({ origin }: Fields, reading: Reading): Omit<Placement, 'resolution'> {
  if (!Array.isArray(origin) || origin.length !== 3) {
    const found =
      origin === undefined ? 'missing' : quote(Array.isArray(origin) ? origin.join(', ') : origin);
    throw new InputError(
      `The origin is ${found}. It must be three numbers, [x, y, yaw], with decimal points.`,
    );
  }
  const [x, y] = ['x', 'y'].map((part, index) => numberOf(`origin's ${part}`, origin[index]));
  // ROS 1's map saver writes this for a mapper that leaves the orientation empty.
  if (!/^[-+]?\.?nan(\(\w*\))?$/i.test(String(origin[2])))
    return { x, y, yaw: numberOf("origin's yaw", origin[2]) };
  reading.note(`Its origin's yaw is ${quote(origin[2])}, which was read as 0.`);
  return { x, y, yaw: 0 };
}
