import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';
import { faultOf } from '../../scene/zone-faults.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import type { Mending } from '../outlines/mending.ts';
import type { Polygon } from '../outlines/nesting.ts';
import { circleWithin, isFlat } from '../outlines/rings.ts';
import { refuseTooManyVertices, type Shape, titleOf } from './read-areas.ts';

const newMending = async (): Promise<Mending> => new (await import('../outlines/mending.ts')).Mending();

const zoneOf = ([polygon, ...holes]: Polygon, name?: string): Zone => ({
  ...(name && { name }),
  polygon,
  ...(holes.length > 0 && { holes }),
});

/** The place of a crossing is of more use in the file's own coordinates. */
const flawOf = ({ zone, asWritten = zone }: Shape): string | undefined => faultOf(asWritten) ?? faultOf(zone);

function refuseTangle(shape: Shape): never {
  const flaw = (!shape.width && flawOf(shape)) || 'crosses itself';
  throw new InputError(
    `${titleOf(shape)} ${flaw}, and the file is too tangled to mend. Draw it again, or simplify it.`,
  );
}

const tooManyMade = (): InputError =>
  new InputError(
    `As zones, its lines and flawed rings would have more than the limit of ${LIMITS.zoneVertices.toLocaleString('en')} vertices. Simplify them, or clip them to the site.`,
  );

/** The zones of shapes that lie in the scene's plane. A flawed one is mended, so that it covers all that it may mean. */
export async function soundZones(shapes: Shape[], reading: Reading): Promise<Zone[]> {
  refuseTooManyVertices(shapes);
  const zones: Zone[] = [];
  const [mended, flat]: Shape[][] = [[], []];
  let mending: Mending | undefined;
  let madeVertices = 0;
  for (const shape of shapes) {
    const { zone, width, standsFor } = shape;
    if ('circle' in zone || (!width && !faultOf(zone))) {
      const circle = 'polygon' in zone && standsFor && circleWithin(zone.polygon, standsFor);
      zones.push(circle ? { name: zone.name, circle } : zone);
      continue;
    }
    if (!width && [zone.polygon, ...(zone.holes ?? [])].every(isFlat)) {
      flat.push(shape);
      continue;
    }
    mending ??= await newMending();
    const polygons =
      (width ? mending.strip(zone.polygon, width) : mending.zone([zone.polygon, ...(zone.holes ?? [])])) ??
      refuseTangle(shape);
    for (const polygon of polygons) zones.push(zoneOf(polygon, zone.name));
    madeVertices += polygons.flat(2).length;
    if (madeVertices > LIMITS.zoneVertices) throw tooManyMade();
    if (!width) mended.push(shape);
  }
  if (mended.length > 0) {
    const [first, ...others] = mended;
    const likewise = others.length > 0 ? ` Likewise ${listed(others.map(titleOf))}.` : '';
    reading.note(`${titleOf(first)} ${flawOf(first)}, so its zone covers all that it goes round.${likewise}`);
  }
  noteFlat(flat, reading);
  return zones;
}

export function noteFlat(shapes: Shape[], reading: Reading): void {
  if (shapes.length > 0)
    reading.note(`Dropped ${countOf(shapes.length, 'part')} with no area: ${listed(shapes.map(titleOf))}.`);
}

/** The parts of a boundary's outline, if it has a flaw. Each lies inside it, however that is read. */
export async function mendedParts(
  shape: Shape,
  outline: Ring,
  reading: Reading,
): Promise<Polygon[] | undefined> {
  const zone = { polygon: outline };
  if (!faultOf(zone)) return undefined;
  const asWritten =
    shape.asWritten && 'polygon' in shape.asWritten ? { polygon: shape.asWritten.polygon } : zone;
  const flaw = `${titleOf(shape)} ${flawOf({ ...shape, zone, asWritten })}`;
  if (shape.isOfPoints) throw new InputError(`${flaw}. List the corners in their order round the edge.`);
  const parts = (await newMending()).boundary(outline) ?? refuseTangle(shape);
  if (parts.length === 0) throw new InputError(`${flaw}, and has no area.`);
  reading.note(`${flaw}, so the boundary is its main part.`);
  return parts;
}
