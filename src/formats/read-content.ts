import { InputError } from '../scene/input-error.ts';
import { parseJson } from '../scene/json.ts';
import { decodeText } from './containers/text.ts';
import { isFields, refuseTooManyValues } from './containers/values.ts';
import { refuseKnownBinary, sniff, xmlRootName } from './detect.ts';
import type { InputFile } from './load.ts';
import type { Reading } from './reading.ts';
import type { Table } from './table/table.ts';
import { quote } from './wording.ts';

/** A table of points, or a whole scene that is yet to be validated. */
export type Content = Table | { scene: unknown };

/** Each format's reader, with its parser, loads only when a file needs it. */
export async function readContent({ name, bytes }: InputFile, reading: Reading): Promise<Content> {
  refuseKnownBinary(bytes);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9) return readArchive(bytes, reading);
  const text = decodeText(bytes, reading);
  if (!/\S/.test(text)) throw new InputError('It is empty.');
  switch (sniff(text, name)) {
    case 'json':
      refuseTooManyValues(text, /[[{]|"\s?:/g);
      return readJson(parseJson(text.trimEnd()), reading);
    case 'xml':
      return readXml(text, reading);
    case 'wpl':
      return (await import('./wpl.ts')).readWpl(text, reading);
    case 'tsplib':
      return (await import('./tsplib.ts')).readTsplib(text, reading);
    case 'yaml': {
      const [{ parseYaml }, { readRos }] = await Promise.all([
        import('./containers/yaml.ts'),
        import('./ros.ts'),
      ]);
      return readRos(parseYaml(text), reading);
    }
    case 'table':
      return (await import('./csv.ts')).readCsv(text, reading);
  }
}

async function readArchive(bytes: Uint8Array, reading: Reading): Promise<Content> {
  const { unzip } = await import('./containers/zip.ts');
  const entries = unzip(
    bytes,
    /^(?!__MACOSX\/).*\.kml$|^xl\/(?!theme|drawings|charts|pivot|calcChain).*\.xml(\.rels)?$/i,
  );
  if (entries.has('xl/workbook.xml')) return (await import('./xlsx.ts')).readXlsx(entries, reading);
  const names = [...entries.keys()].filter((name) => /\.kml$/i.test(name));
  const main = names.find((name) => !name.includes('/')) ?? names[0];
  const kml = entries.get(main);
  if (!kml)
    throw new InputError(
      'The archive is neither a workbook (.xlsx) nor a KMZ. Unpack it, or save it as CSV.',
    );
  if (names.length > 1)
    reading.note(`Of the archive's ${names.length} KML files, only ${quote(main)} was read.`);
  return (await import('./kml.ts')).readKml(decodeText(kml, reading), reading);
}

async function readJson(value: unknown, reading: Reading): Promise<Content> {
  if (!isFields(value) || 'poses' in value) return (await import('./ros.ts')).readRos([value], reading);
  if (value.format === 'wedgeway') return asScene(value, reading);
  if ('fileType' in value) return (await import('./plan.ts')).readPlan(value, reading);
  if (['features', 'geometry', 'geometries', 'coordinates'].some((key) => key in value) && 'type' in value) {
    return (await import('./geojson.ts')).readGeoJson(value, reading);
  }
  if ('lowerBound' in value && 'legs' in value) {
    throw new InputError(
      'This is the result of a solve, which does not hold its scene. Open the scene instead.',
    );
  }
  return asScene(value, reading);
}

async function readXml(text: string, reading: Reading): Promise<Content> {
  const root = xmlRootName(text);
  if (root === 'gpx') return (await import('./gpx.ts')).readGpx(text, reading);
  if (root === 'svg') return asScene((await import('./svg.ts')).readEmbeddedScene(text), reading);
  if (/^(kml|document|folder|placemark)$/.test(root))
    return (await import('./kml.ts')).readKml(text, reading);
  throw new InputError(`This XML starts with the element ${quote(root)}, so it is not GPX, KML or SVG.`);
}

function asScene(scene: unknown, reading: Reading): Content {
  reading.format = 'Wedgeway scene';
  reading.isScene = true;
  return { scene };
}
