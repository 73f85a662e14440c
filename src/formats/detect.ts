import { InputError } from '../scene/input-error.ts';
import { listed, quote } from './common/wording.ts';

const HEAD_LENGTH = 20_000;

const KNOWN_BINARIES: [magic: string, advice: string][] = [
  ['\xd0\xcf\x11\xe0', 'This is an old (.xls) or a locked workbook. Save it as .xlsx or CSV.'],
  ['\x89PNG', 'A PNG is only a picture. Open the SVG or the scene file instead.'],
  ['\xff\xd8\xff', 'A JPEG is only a picture, with no waypoints to read.'],
  ['P5\n', "A PGM is only a map's picture. Its YAML gives the scale and the place."],
  ['%PDF', 'A PDF has no waypoints to read. Copy its table, and paste that.'],
  ['\x1f\x8b', 'This file is packed with gzip. Unpack it first.'],
  ['7z\xbc\xaf', 'This file is packed with 7-Zip. Unpack it first.'],
  ['Rar!\x1a', 'This file is packed with RAR. Unpack it first.'],
];

/** Formats of map programs that are not read, by how they start. */
const OTHER_BINARY_MAPS: [start: RegExp, format: string][] = [
  [/^SQLite format 3\0/, 'a GeoPackage, or another SQLite database'],
  [/^fgb.fgb/s, 'FlatGeobuf'],
  [/^PAR1[^ -~]/, 'Parquet'],
  [/^\0.{5}OSMHeader/s, 'OpenStreetMap PBF'],
  [/^AC10\d\d\0/, 'a DWG drawing'],
  [/^AutoCAD Binary DXF/, 'a DXF drawing'],
];

const OTHER_TEXT_MAPS: [start: RegExp, format: string][] = [
  [/^\s*(999\n.*\n\s*)*0\nSECTION\n/, 'a DXF drawing'],
  [/^(!table\n!version|version \d+\ncharset ")/i, 'a MapInfo table'],
];

export function refuseMap(format: string): never {
  throw new InputError(
    `This is ${format}, which is not read. Save the layer as GeoJSON or as a shapefile, with QGIS or ogr2ogr.`,
  );
}

export const isShp = (bytes: Uint8Array): boolean =>
  [0, 0, 0x27, 0x0a].every((byte, at) => bytes[at] === byte);

export function refuseKnownBinary(bytes: Uint8Array, name: string): void {
  const start = String.fromCharCode(...bytes.subarray(0, 20));
  for (const [magic, advice] of KNOWN_BINARIES) if (start.startsWith(magic)) throw new InputError(advice);
  for (const [pattern, format] of OTHER_BINARY_MAPS) if (pattern.test(start)) refuseMap(format);
  if (/\.(shx|dbf|sbn|sbx|qix)$/i.test(name) && start.includes('\0'))
    throw new InputError(
      'This is only a part of a shapefile. Open the .shp, with its .prj and .dbf beside it.',
    );
}

export function refuseOtherMap(text: string): void {
  for (const [pattern, format] of OTHER_TEXT_MAPS) if (pattern.test(text.slice(0, 500))) refuseMap(format);
}

/** For an archive that has nothing to read. */
export function refuseArchive(names: string[]): never {
  if (names.some((name) => /\.gdbtable$/i.test(name))) refuseMap('a file geodatabase');
  const files = names.filter((name) => !/^__MACOSX|\/$/.test(name));
  throw new InputError(
    `The archive is neither a workbook (.xlsx), a KMZ nor a shapefile. Unpack it${files.length > 0 ? `: it holds ${listed(files.map(quote))}` : ', or save it as CSV'}.`,
  );
}

/** The syntax of a text. The file's name only settles a tie, for the sake of a better error. */
export function sniff(text: string, name: string): 'json' | 'xml' | 'wpl' | 'tsplib' | 'yaml' | 'table' {
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (/^<[?!a-z]/i.test(head)) return 'xml';
  if (/^QGC\s+WPL/i.test(head)) return 'wpl';
  if (/^(\/\/.*\n\s*)?(\{\s*(["}/]|$)|\[\s*([[{\]]|$))/.test(head)) return 'json';
  if (/^[ \t]*(NODE_COORD_SECTION|EDGE_WEIGHT_(TYPE|SECTION))\b/im.test(head)) return 'tsplib';
  if (head.startsWith('{')) return /\.ya?ml$/i.test(name) ? 'yaml' : 'json';
  return looksLikeYaml(head, /\.ya?ml$/i.test(name)) ? 'yaml' : 'table';
}

/** A table can have "key: value" lines above it, but its rows are not of that kind. */
function looksLikeYaml(head: string, isNamedYaml: boolean): boolean {
  const lines = head.split('\n').map((line) => line.trim());
  const whole = head.length === HEAD_LENGTH && lines.length > 1 ? lines.slice(0, -1) : lines;
  const verdicts = whole
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => /^(-(\s|$)|---|\.\.\.$|[{\]}]|\[.*\],$|[^[{]*[\]}]$|[^,;\t:]+:($|\s+[^\s(]))/.test(line));
  if (isNamedYaml) return verdicts.includes(true);
  return verdicts.at(-1) === true && verdicts.filter(Boolean).length > verdicts.length / 2;
}

/** In lower case, and without its prefix. */
export function xmlRootName(text: string): string {
  const markup = /<!--|<(?:[\w.-]{1,40}:)?([a-z][\w.-]{0,40})/gi;
  for (let found = markup.exec(text); found; found = markup.exec(text)) {
    if (found[1]) return found[1].toLowerCase();
    const end = text.indexOf('-->', found.index);
    markup.lastIndex = end < 0 ? text.length : end;
  }
  throw new InputError('Invalid XML: it has no element.');
}
