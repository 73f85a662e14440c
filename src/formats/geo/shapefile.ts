import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import { type InputFile, isSidecarOf } from '../common/input-file.ts';
import { Reading } from '../common/reading.ts';
import { listed, quote } from '../common/wording.ts';
import { readDbf } from '../containers/dbf.ts';
import { readShp } from '../containers/shp.ts';
import { decodeText } from '../containers/text.ts';
import { nested } from '../outlines/nesting.ts';
import type { Table } from '../table/table.ts';
import { type Feature, featuresToTable } from './features.ts';

const WGS_84 = /^GEOGC(S|RS)\["(GCS_)?WGS[ _]?(19)?84"/i;
const MAX_LAYERS = 100;

const sidecarOf = ({ sidecars }: InputFile, ending: string): Uint8Array | undefined =>
  sidecars?.find(({ name }) => name.toLowerCase().endsWith(ending))?.bytes;

const textOf = (bytes?: Uint8Array): string | undefined =>
  (bytes && decodeText(bytes, new Reading({})).trim()) || undefined;

/** The shapefiles among an archive's entries, each with its sidecars. */
export function shapefilesIn(entries: Map<string, Uint8Array>): InputFile[] {
  const files = [...entries].map(([name, bytes]) => ({ name, bytes }));
  const layers = files.filter(({ name }) => /\.shp$/i.test(name));
  if (layers.length > MAX_LAYERS)
    throw new InputError(
      `It holds more than ${MAX_LAYERS} shapefiles. Unpack it, and open those that you need.`,
    );
  return layers.map((shp) => ({ ...shp, sidecars: files.filter(({ name }) => isSidecarOf(shp.name, name)) }));
}

/** Several layers, as an archive has them, are read as one. */
export function readShapefiles(layers: InputFile[], reading: Reading): Table {
  reading.format = 'Shapefile';
  const [prj, ...others] = new Set(layers.map((layer) => textOf(sidecarOf(layer, '.prj'))));
  const names = listed(layers.map(({ name }) => quote(name)));
  if (others.length > 0)
    throw new InputError(`Its shapefiles, ${names}, differ in their .prj. Unpack it, and open each alone.`);
  if (layers.length > 1) reading.note(`Read its ${layers.length} shapefiles as one: ${names}.`);
  const table = featuresToTable(featuresOf(layers, reading), reading);
  if (prj === undefined) {
    reading.assume('crs', 'No .prj came with it, so nothing says what its coordinates are in.');
    return { ...table, favoursDegrees: true };
  }
  return WGS_84.test(prj) ? { ...table, coordinates: 'lon-lat' } : { ...table, crs: prj, isOnEarth: true };
}

function* featuresOf(layers: InputFile[], reading: Reading): Generator<Feature> {
  for (const layer of layers) {
    const prefix = layers.length > 1 ? `${quote(layer.name)}, ` : '';
    const { kind, records } = readShp(layer.bytes, prefix);
    const dbf = sidecarOf(layer, '.dbf');
    const rows = dbf && readDbf(dbf, textOf(sidecarOf(layer, '.cpg')), records.length, reading);
    let [emptyCount, deletedCount] = [0, 0];
    for (const [index, lines] of records.entries()) {
      const properties = rows ? rows[index] : [];
      const shared = { kind, place: `${prefix}record ${index + 1}` };
      if (!properties) deletedCount++;
      else if (lines.length === 0) emptyCount++;
      else
        for (const parts of kind === 'polygon' ? nested(lines) : lines.map((line) => [line]))
          yield { ...shared, parts, properties };
    }
    if (emptyCount > 0) reading.note(`Skipped ${countOf(emptyCount, 'record')} without a shape.`);
    if (deletedCount > 0) reading.note(`Skipped ${countOf(deletedCount, 'deleted record')}.`);
  }
}
