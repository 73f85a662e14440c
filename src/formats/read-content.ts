import { InputError } from '../scene/input-error.ts';
import { parseJson } from '../scene/json.ts';
import { refuseLargeFile } from '../scene/scene-text.ts';
import { ChoiceError } from './common/choice-error.ts';
import { blaming, type InputFile } from './common/input-file.ts';
import type { Reading } from './common/reading.ts';
import { quote } from './common/wording.ts';
import { decodeText } from './containers/text.ts';
import { type Fields, isFields, refuseTooManyValues, valueAt } from './containers/values.ts';
import {
  isShp,
  refuseArchive,
  refuseKnownBinary,
  refuseMap,
  refuseOtherMap,
  sniff,
  xmlRootName,
} from './detect.ts';
import { asPlainGeoJson } from './geo/loose-geojson.ts';
import type { Content } from './table/table.ts';

const NO_AREAS: Content = { columns: [], rows: [] };

/** Each format's reader, with its parser, loads only when a file needs it. */
export async function readContent(file: InputFile, reading: Reading): Promise<Content> {
  const { name, bytes } = file;
  refuseLargeFile(bytes.length);
  refuseKnownBinary(bytes, name);
  if (isShp(bytes)) {
    for (const sidecar of file.sidecars ?? [])
      await blaming(sidecar, () => refuseLargeFile(sidecar.bytes.length));
    return (await import('./geo/shapefile.ts')).readShapefiles([file], reading);
  }
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9) return readArchive(bytes, reading);
  const text = asPlainGeoJson(decodeText(bytes, reading));
  if (!/\S/.test(text)) throw new InputError('It is empty.');
  refuseOtherMap(text);
  const syntax = sniff(text, name);
  if (reading.purpose === 'zones' && syntax === 'tsplib') return NO_AREAS;
  switch (syntax) {
    case 'json':
      refuseTooManyValues(text, /[[{]|"\s?:/g);
      return readJson(parseJson(text.trimEnd()), reading);
    case 'xml':
      return readXml(text, reading);
    case 'wpl':
      return (await import('./missions/wpl.ts')).readWpl(text, reading);
    case 'tsplib':
      return (await import('./sheets/tsplib.ts')).readTsplib(text, reading);
    case 'yaml': {
      const [{ isMapYaml }, { readRos }, { parseWaypointYaml }] = await Promise.all([
        import('./containers/yaml.ts'),
        import('./ros/ros.ts'),
        import('./vehicles/read-parameters.ts'),
      ]);
      const documents = parseWaypointYaml(text, reading);
      if (isMapYaml(documents[0]))
        throw new ChoiceError('map', 'This is an occupancy map, which gives walls together with its image.');
      return reading.purpose === 'zones' ? NO_AREAS : readRos(documents, reading);
    }
    case 'table':
      return (await import('./sheets/csv.ts')).readCsv(text, reading);
  }
}

async function readArchive(bytes: Uint8Array, reading: Reading): Promise<Content> {
  const { unzip } = await import('./containers/zip.ts');
  const { entries, others } = unzip(
    bytes,
    /^(?!__MACOSX\/).*\.(kml|shp|prj|dbf|cpg)$|^xl\/(?!theme|drawings|charts|pivot|calcChain).*\.xml(\.rels)?$/i,
  );
  if (entries.has('xl/workbook.xml')) return (await import('./sheets/xlsx.ts')).readXlsx(entries, reading);
  const kmlFiles = [...entries].filter(([name]) => /\.kml$/i.test(name));
  if (kmlFiles.length === 0) {
    if ([...entries.keys()].some((name) => /\.shp$/i.test(name))) {
      const { readShapefiles, shapefilesIn } = await import('./geo/shapefile.ts');
      return readShapefiles(shapefilesIn(entries), reading);
    }
    refuseArchive([...entries.keys(), ...others]);
  }
  const documents = new Map(kmlFiles.map(([name, kml]) => [name, decodeText(kml, reading)]));
  return (await import('./geo/kml.ts')).readKml(documents, reading);
}

async function readJson(value: unknown, reading: Reading): Promise<Content> {
  if (!isFields(value) || isRosInJson(value)) return (await import('./ros/ros.ts')).readRos([value], reading);
  if (value.format === 'wedgeway') return asScene(value, reading);
  if ('fileType' in value) return (await import('./missions/plan.ts')).readPlan(value, reading);
  if (['features', 'geometry', 'geometries', 'coordinates'].some((key) => key in value) && 'type' in value) {
    return (await import('./geo/geojson.ts')).readGeoJson(value, reading);
  }
  if (Array.isArray(value.elements) && !('waypoints' in value))
    return (await import('./geo/overpass.ts')).readOverpass(value, reading);
  if (value.type === 'Topology') refuseMap('TopoJSON');
  if (Array.isArray(value.features) && ('geometryType' in value || 'spatialReference' in value))
    refuseMap('Esri JSON');
  if ('lowerBound' in value && 'legs' in value) {
    throw new InputError(
      'This is the result of a solve, which does not hold its scene. Open the scene instead.',
    );
  }
  return asScene(value, reading);
}

/** A scene has `waypoints` too, but with x and y in each. */
function isRosInJson(value: Fields): boolean {
  const [first] = Array.isArray(value.waypoints) ? value.waypoints : [];
  const isForeign =
    Array.isArray(first) ||
    ['lat', 'latitude', 'pose', 'position'].some((key) => valueAt(first, key) !== undefined);
  return 'poses' in value || (isForeign && !('turningRadius' in value));
}

async function readXml(text: string, reading: Reading): Promise<Content> {
  const root = xmlRootName(text);
  if (root === 'gpx') return (await import('./geo/gpx.ts')).readGpx(text, reading);
  if (root === 'svg') return asScene((await import('./containers/svg.ts')).readEmbeddedScene(text), reading);
  if (/^(kml|document|folder|placemark)$/.test(root))
    return (await import('./geo/kml.ts')).readKml(new Map([['', text]]), reading);
  if (root === 'osm') refuseMap('OpenStreetMap XML');
  if (root === 'iso11783_taskdata') refuseMap('ISOXML task data');
  if (text.slice(0, 5000).includes('opengis.net/gml')) refuseMap('GML');
  throw new InputError(`This XML starts with the element ${quote(root)}, so it is not GPX, KML or SVG.`);
}

function asScene(scene: unknown, reading: Reading): Content {
  reading.format = 'Wedgeway scene';
  reading.isScene = true;
  return { scene };
}
