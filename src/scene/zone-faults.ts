import { quoted } from '../common/quoted.ts';
import { withoutRepeats } from '../zones/capsules.ts';
import type { Ring, Site, Zone } from '../zones/zone.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { crossingOf } from './ring-crossing.ts';

/** A zone as a sentence names it: `zone 3 ("Barn")`, or `the boundary`. The scene need not be valid. */
export function zoneTitle(site: { obstacles?: unknown }, zone: number | 'boundary'): string {
  if (zone === 'boundary') return 'the boundary';
  const name = zoneName(site, zone);
  return `zone ${zone + 1}${name ? ` (${name})` : ''}`;
}

/** A message with a map's words for those of its titles that are the map's. Users' names, in quotes, stay as they are. */
export function inMapWords(message: string, isOfMap: (zone: number | 'boundary') => boolean): string {
  return message.replace(/"(?:[^"\\]|\\.)*"|the boundary|zone (\d+)\b(?! \()/g, (title, number) => {
    if (number) return isOfMap(number - 1) ? "the map's walls" : title;
    return title === 'the boundary' && isOfMap('boundary') ? "the map's rim" : title;
  });
}

/** In quotes, if it has one. */
export function zoneName({ obstacles }: { obstacles?: unknown }, zone: number): string | undefined {
  const { name }: { name?: unknown } = listOf(obstacles)[zone] ?? {};
  return typeof name === 'string' && name !== '' ? quoted(name) : undefined;
}

/** What is wrong with a zone's shape, as words to follow its title. Its numbers must be finite. */
export function faultOf(zone: Zone): string | undefined {
  if ('circle' in zone) return undefined;
  const [outer, ...holes] = [zone.polygon, ...(zone.holes ?? [])].map(withoutRepeats);
  for (const [index, ring] of [outer, ...holes].entries()) {
    const fault = faultOfRing(ring);
    if (fault) return index === 0 ? fault : `has a hole (number ${index}) that ${fault}`;
  }
  const stray = holes.length > 0 && crossingOf(outer, holes);
  if (!stray) return undefined;
  return `has a hole that leaves its outline or overlaps another hole${stray === 'swapped' ? '' : `, ${at(stray)}`}`;
}

function faultOfRing(ring: Ring): string | undefined {
  const isNew = ([x, y]: Ring[number]): boolean =>
    ring.slice(0, 2).every((other) => other[0] !== x || other[1] !== y);
  if (!ring.some(isNew)) return 'has fewer than three distinct points';
  const crossing = crossingOf(ring);
  return crossing && `crosses itself ${crossing === 'swapped' ? 'at one of its vertices' : at(crossing)}`;
}

const at = (point: Ring[number]): string =>
  `at (${point.map((value) => Number(value.toPrecision(9))).join(', ')})`;

/** All that `faultOf` looks at, as one list. An infinity ends each ring, and each polygon. */
function outlinesOf({ boundary, obstacles = [] }: Site): number[] {
  const numbers: number[] = [];
  for (const zone of boundary ? [{ polygon: boundary }, ...obstacles] : obstacles) {
    if ('circle' in zone) continue;
    for (const ring of [zone.polygon, ...(zone.holes ?? [])]) {
      for (const point of ring) numbers.push(point[0], point[1]);
      numbers.push(Infinity);
    }
    numbers.push(-Infinity);
  }
  return numbers;
}

/** One site is checked again by each solve and export, and so at each move of a drag. Comparing is far quicker. */
let lastSound: number[] = [];

export function refuseBadZones(site: Site): void {
  const outlines = outlinesOf(site);
  if (outlines.length === lastSound.length && outlines.every((value, at) => value === lastSound[at])) return;
  const refuse = (zone: number | 'boundary', fault?: string): void => {
    if (!fault) return;
    const title = zoneTitle(site, zone);
    throw new InputError(`${title[0].toUpperCase()}${title.slice(1)} ${fault}.`);
  };
  if (site.boundary) refuse('boundary', faultOf({ polygon: site.boundary }));
  site.obstacles?.forEach((zone, index) => {
    refuse(index, faultOf(zone));
  });
  if (outlines.length > 0) lastSound = outlines;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A closing point does not count. */
function sizeOfRing(value: unknown): number {
  const ring = listOf(value);
  const [first, last] = [listOf(ring[0]), listOf(ring.at(-1))];
  return ring.length > 1 && first[0] === last[0] && first[1] === last[1] ? ring.length - 1 : ring.length;
}

function sizeOfZone(zone: unknown): number {
  const { polygon, holes }: { polygon?: unknown; holes?: unknown } = zone ?? {};
  return [polygon, ...listOf(holes)].reduce((sum: number, ring) => sum + Math.max(1, sizeOfRing(ring)), 0);
}

/** As the limit counts them. */
export const vertexCountOf = ({ boundary, obstacles = [] }: Site): number =>
  obstacles.reduce((sum, zone) => sum + sizeOfZone(zone), sizeOfRing(boundary));

/** It takes a scene that is not yet checked, since checking a huge one is slow. A circle counts as one vertex. */
export function refuseTooManyVertices({
  boundary,
  obstacles,
}: {
  boundary?: unknown;
  obstacles?: unknown;
}): void {
  const sizes = [sizeOfRing(boundary), ...listOf(obstacles).map(sizeOfZone)];
  const total = sizes.reduce((sum, size) => sum + size);
  if (total <= LIMITS.zoneVertices) return;
  const largest = sizes.reduce((best, size, index) => (size > sizes[best] ? index : best), 0);
  const title = zoneTitle({ obstacles }, largest === 0 ? 'boundary' : largest - 1);
  const [found, allowed, most] = [total, LIMITS.zoneVertices, sizes[largest]].map((count) =>
    count.toLocaleString('en'),
  );
  throw new InputError(
    `The zones have ${found} vertices, and the limit is ${allowed}. The largest is ${title}, with ${most}.`,
  );
}
