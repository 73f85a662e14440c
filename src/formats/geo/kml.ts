import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import { type Reading, refuseTooManyToThin } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { visitXml, type XmlElement } from '../containers/xml.ts';
import { type Area, describedBy } from '../outlines/area.ts';
import { withoutClosingCorner } from '../outlines/rings.ts';
import { Layers } from '../table/layers.ts';
import { Records } from '../table/records.ts';
import type { Table } from '../table/table.ts';

/** What the placemark being read has so far. Its name and data may come after its points. */
interface Placemark {
  points: { place: string; position: string[] }[];
  data: Map<string, string | undefined>;
  hasGeometry?: boolean;
  areas: Area[];
}

/**
 * Takes texts by their names in a KMZ, where GDAL and QGIS write one for each layer.
 * A `heading` in a LookAt or a style turns the camera or an icon, so headings come only from ExtendedData.
 */
export function readKml(documents: Map<string, string>, reading: Reading): Table {
  reading.format = 'KML';
  const layers = new Layers(['point', 'line', 'polygon', 'track']);
  const records = new Records();
  const addPoint = layers.start('point');
  let addToTrack = layers.start('track');
  let placemark: Placemark = { points: [], data: new Map(), areas: [] };
  /** The text of each ring of the polygon being read, with the outline first. */
  let rings: string[] = [];
  let name: string | undefined;
  const skipped = {
    'network link': 0,
    '3D model': 0,
    'photo overlay': 0,
    'empty track position': 0,
  };
  let addressCount = 0;

  const endPolygon = (place: string): void => {
    const texts = rings;
    const area = { place, rings: () => texts.map((text) => positionsIn(text, place)) };
    layers.addArea(area, texts.length);
    placemark.areas.push(area);
    rings = [];
  };

  const visit = (element: XmlElement, prefix: string): void => {
    const { attributes, fields, parent } = element;
    const place = `${prefix}line ${element.line}`;
    // A photo has a point too, and a document or a folder may have data.
    if (/^(point|coordinates|(simple)?data)$/.test(element.name) && !belongsToPlacemark(element)) return;
    if (/^(coordinates|coord|model)$/.test(element.name)) placemark.hasGeometry = true;
    switch (element.name) {
      case 'point':
        if (!fields?.has('coordinates')) throw new InputError(`${place}: the point has no coordinates.`);
        break;
      case 'coordinates':
        if (parent?.name === 'point') {
          const positions = positionsIn(element.text, place);
          if (positions.length > 1)
            throw new InputError(`${place}: a point has one position, but this has ${positions.length}.`);
          for (const position of positions) refuseTooManyToThin(placemark.points.push({ place, position }));
        } else if (parent?.parent?.name === 'innerboundaryis') {
          rings.push(element.text);
        } else if (parent?.name === 'linestring' || parent?.name === 'linearring') {
          const isRing = parent.name === 'linearring';
          if (isRing) rings.unshift(element.text);
          const add = layers.start(isRing ? 'polygon' : 'line');
          const positions = isRing
            ? withoutClosingCorner(positionsIn(element.text, place))
            : positionsIn(element.text, place);
          for (const [index, position] of positions.entries())
            add(records.point(`${place}, point ${index + 1}`, position), placemark.data);
        }
        break;
      case 'linearring':
        if (!parent?.name.endsWith('boundaryis')) endPolygon(place);
        break;
      case 'polygon':
        endPolygon(place);
        break;
      case 'coord':
        // A logger leaves it empty for a time without a fix.
        if (element.text.trim() === '') skipped['empty track position']++;
        else addToTrack(records.point(place, element.text.trim().split(/\s+/, 2)));
        break;
      case 'track':
        addToTrack = layers.start('track');
        break;
      case 'data':
      case 'simpledata':
        placemark.data.set(attributes.name ?? '', fields?.get('value') ?? element.text);
        break;
      case 'placemark': {
        if (fields?.has('name')) placemark.data.set('name', fields.get('name'));
        if (!placemark.hasGeometry && fields?.has('address')) addressCount++;
        const properties = records.useful(placemark.data);
        for (const { place, position } of placemark.points)
          addPoint(records.point(place, position, properties), placemark.data);
        for (const area of placemark.areas) Object.assign(area, describedBy(placemark.data));
        placemark = { points: [], data: new Map(), areas: [] };
        break;
      }
      case 'href':
        if (parent?.parent?.name === 'networklink' && !documents.has(element.text.trim()))
          skipped['network link']++;
        break;
      case 'photooverlay':
        skipped['photo overlay']++;
        break;
      case 'model':
        skipped['3D model']++;
        break;
      case 'document':
        name ??= fields?.get('name');
    }
  };
  for (const [file, text] of documents)
    visitXml(text, (element) => visit(element, file && `${quote(file)}, `));
  if (layers.isEmpty) refuseByCause(addressCount, skipped['network link']);
  if (addressCount > 0)
    reading.note(`Skipped ${countOf(addressCount, 'place')} with an address but no coordinates.`);
  for (const [what, count] of Object.entries(skipped))
    if (count > 0) reading.note(`Skipped ${countOf(count, what)}.`);
  return {
    ...layers.choose(reading),
    columns: records.columns,
    fixedColumns: true,
    coordinates: 'lon-lat',
    name,
  };
}

/** Lines and rings count anywhere, since KML written by hand may have them bare. */
function belongsToPlacemark(element: XmlElement): boolean {
  for (let outer = element.parent; outer; outer = outer.parent) if (outer.name === 'placemark') return true;
  return /^line(string|arring)$/.test(element.parent?.name ?? '');
}

/** Google My Maps exports both kinds of file that show places and hold none. */
function refuseByCause(addressCount: number, linkCount: number): void {
  if (addressCount > 0) {
    throw new InputError(
      `${countOf(addressCount, 'place')} ${addressCount === 1 ? 'has' : 'have'} an address but no coordinates. Open the file in Google Earth, which looks them up, and save it again.`,
    );
  }
  if (linkCount > 0) {
    throw new InputError(
      'The file only links to a map online or in another file, and holds no places itself. Export the map again with its data, not as a network link.',
    );
  }
}

/** "lon,lat[,alt]" with spaces between positions. Real files have spaces beside the commas too. */
function positionsIn(text: string, place: string): string[][] {
  const positions: string[][] = [];
  for (const [tuple] of text.matchAll(/[^\s,]+(?:\s*,\s*[^\s,]+){0,3}/g)) {
    const position = tuple.split(',');
    if (position.length < 2 || position.length > 3) {
      throw new InputError(
        `${place}: ${quote(tuple)} is not longitude,latitude or longitude,latitude,altitude.`,
      );
    }
    refuseTooManyToThin(positions.push(position));
  }
  return positions;
}
