import { InputError } from '../../scene/input-error.ts';
import type { Ring } from '../../zones/zone.ts';
import { type Reading, refuseTooManyToThin } from '../common/reading.ts';
import { type Fields, isFields, valueAt } from '../containers/values.ts';
import { nested } from '../outlines/nesting.ts';
import { wound } from '../outlines/rings.ts';
import type { Table } from '../table/table.ts';
import { type Feature, featuresToTable } from './features.ts';

/** Of one relation. Joining them takes time for each pair. */
const MAX_MEMBERS = 2000;

const fieldsIn = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(isFields) : []);
const isSame = (a?: Ring[number], b?: Ring[number]): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];
const placeOf = ({ type, id }: Fields): string => `${String(type).slice(0, 10)} ${Number(id)}`;

/** OpenStreetMap's data, as the Overpass API gives it in JSON: with `out geom`, or with the nodes listed apart. */
export function readOverpass(root: Fields, reading: Reading): Table {
  reading.format = 'OpenStreetMap';
  return { ...featuresToTable(featuresOf(fieldsIn(root.elements)), reading), coordinates: 'lon-lat' };
}

function* featuresOf(elements: Fields[]): Generator<Feature> {
  const byPlace = new Map(elements.map((element) => [placeOf(element), element]));
  let positionCount = 0;
  const lineOf = (way: Fields | undefined, place: string): Ring => {
    const { geometry, nodes } = way ?? {};
    const points = geometry ?? (Array.isArray(nodes) && nodes.map((id) => byPlace.get(`node ${Number(id)}`)));
    const line = Array.isArray(points)
      ? points.map((point) => [valueAt(point, 'lon'), valueAt(point, 'lat')])
      : [];
    positionCount += line.length;
    refuseTooManyToThin(positionCount);
    if (line.length > 0 && line.flat().every(Number.isFinite)) return line as Ring;
    throw new InputError(`${place}: some of its coordinates are missing. End the query with "out geom;".`);
  };
  const members = new Set<string>();
  for (const { members: own } of elements)
    for (const { type, ref } of fieldsIn(own)) members.add(placeOf({ type, id: ref }));

  for (const element of elements) {
    const tags = isFields(element.tags) ? element.tags : undefined;
    const place = placeOf(element);
    const shared = { place, properties: Object.entries(tags ?? {}) };
    if (element.type === 'relation') {
      if (tags?.type !== 'multipolygon' && tags?.type !== 'boundary') continue;
      const ways = fieldsIn(element.members).filter(({ type }) => type === 'way');
      if (ways.length > MAX_MEMBERS) throw new InputError(`${place}: it has more than ${MAX_MEMBERS} ways.`);
      const ringsOf = (isInner: boolean): Ring[] =>
        joined(
          ways
            .filter(({ role }) => (role === 'inner') === isInner)
            .map((way) => lineOf(way.geometry ? way : byPlace.get(`way ${Number(way.ref)}`), place)),
          place,
        ).map((ring) => wound(ring, isInner ? 'clockwise' : 'counter-clockwise'));
      for (const parts of nested([...ringsOf(false), ...ringsOf(true)]))
        yield { kind: 'polygon', parts, ...shared };
    } else if (element.type === 'way' && (tags || !members.has(place))) {
      const line = lineOf(element, place);
      const isArea = line.length > 3 && isSame(line[0], line.at(-1)) && isFilled(tags ?? {});
      yield { kind: isArea ? 'polygon' : 'line', parts: [line], ...shared };
    } else if (element.type === 'node' && tags) {
      yield { kind: 'point', parts: [lineOf({ geometry: [element] }, place)], ...shared };
    }
  }
}

/** A closed fence or road is only its line, unless it says that it is an area, or is tagged as one too. */
function isFilled(tags: Fields): boolean {
  if (tags.area !== undefined) return tags.area !== 'no';
  const has = (keys: string[]): boolean => keys.some((key) => key in tags);
  return (
    !has(['barrier', 'highway', 'railway']) || has(['building', 'landuse', 'amenity', 'leisure', 'natural'])
  );
}

/** A relation's ways, end to end. */
function joined(lines: Ring[], place: string): Ring[] {
  const rings: Ring[] = [];
  for (let ring = lines.pop(); ring; ring = lines.pop()) {
    while (!isSame(ring[0], ring.at(-1))) {
      const end = ring.at(-1);
      const at = lines.findIndex((line) => isSame(line[0], end) || isSame(line.at(-1), end));
      if (at < 0) throw new InputError(`${place}: its ways do not close. Query all of it, with "out geom;".`);
      const [next] = lines.splice(at, 1);
      for (const position of (isSame(next[0], end) ? next : next.toReversed()).slice(1)) ring.push(position);
    }
    rings.push(ring);
  }
  return rings;
}
