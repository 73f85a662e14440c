import { countOf } from '../../common/format-number.ts';
import type { Point } from '../../geometry/path.ts';
import { InputError } from '../../scene/input-error.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import type { Outlines } from '../measures/moved-site.ts';
import { areaOf, boundsOf, circleWithin, isFlat, ringOf } from '../outlines/rings.ts';
import { refuseTooManyVertices, type Shape, titleOf, type Use } from './read-areas.ts';
import { mendedParts, noteFlat, soundZones } from './sound-shapes.ts';

export interface AddedOutlines extends Outlines {
  /** What the boundary became where its file was given for zones too. */
  twins?: Zone[];
}

/** What a file's shapes, already in the scene's plane, give when it is used for zones, or for the boundary. */
export async function outlinesOf(
  shapes: Shape[],
  use: Use,
  waypoints: Point[],
  reading: Reading,
): Promise<AddedOutlines> {
  const marked = shapes.filter(({ isBoundary }) => isBoundary);
  const others = shapes.filter(({ isBoundary }) => !isBoundary);
  const obstacles = use === 'zones' ? await soundZones(others, reading) : [];
  if (use === 'zones' && marked.length === 0) return { obstacles };
  if (marked.length > 0 && use === 'boundary' && others.length > 0 && !reading.options.zones)
    reading.note(`Only its boundary was taken, and not its ${countOf(others.length, 'zone')}.`, 'zones');

  const shape =
    marked.length > 0 ? tightestFence(marked, waypoints, reading) : fieldOf(others, waypoints, reading);
  const { zone, place, standsFor } = shape;
  refuseTooManyVertices([shape]);
  const circle = 'circle' in zone ? zone.circle : standsFor && circleWithin(zone.polygon, standsFor);
  if (circle) reading.note('The inclusion circle became a polygon just inside it.');
  const outline = outlineOf(circle ? { circle } : zone);
  const parts = await mendedParts(shape, outline, reading);
  const [boundary, ...loops] = parts ? mainPart(parts, waypoints) : [outline];
  const holes = 'circle' in zone ? [] : (zone.holes ?? []);
  if (holes.length > 0)
    reading.note(
      `The boundary's ${countOf(holes.length, 'hole')} became ${holes.length > 1 ? 'zones' : 'a zone'}.`,
    );
  const inner = [...holes, ...loops].map((polygon, index) => ({
    place: `${place}, hole ${index + 1}`,
    zone: { polygon },
  }));
  return {
    boundary,
    obstacles: [...(await soundZones(inner, reading)), ...obstacles],
    twins: reading.options.zones && use === 'boundary' ? await soundZones([shape], new Reading({})) : [],
  };
}

const outlineOf = (zone: Zone): Ring => ('circle' in zone ? ringOf(zone.circle, 'inside') : zone.polygon);

function countHeld(boundary: Ring, waypoints: Point[]): number {
  const [left, bottom, right, top] = boundsOf(boundary);
  const near = waypoints.filter(({ x, y }) => x >= left && x <= right && y >= bottom && y <= top);
  if (near.length === 0) return 0;
  const space = new FreeSpace({ boundary }, 1, near[0]);
  return near.filter((point) => !space.obstructionAt(point)).length;
}

/** Those that hold the most waypoints come first, and of those the smallest. */
function ranked(shapes: Shape[], waypoints: Point[]): { shape: Shape; held: number }[] {
  return shapes
    .map((shape) => {
      const outline = outlineOf(shape.zone);
      return { shape, held: countHeld(outline, waypoints), area: Math.abs(areaOf(outline)) };
    })
    .sort((a, b) => b.held - a.held || a.area - b.area);
}

/** The one that holds the most waypoints. The parts come with the largest first. */
function mainPart(parts: Ring[][], waypoints: Point[]): Ring[] {
  const held = parts.map(([outline]) => countHeld(outline, waypoints));
  return parts[held.indexOf(Math.max(...held))];
}

/** A farm's file has all of its fields, and the waypoints tell which one is meant. */
function fieldOf(shapes: Shape[], waypoints: Point[], reading: Reading): Shape {
  if (/^QG/.test(reading.format ?? ''))
    throw new InputError('Its geofence has only exclusions, and no inclusion fence to be the boundary.');
  if (reading.isScene && shapes.length > 1) throw new InputError('The scene has zones, but no boundary.');
  const flat = new Set(shapes.filter(({ zone }) => isFlat(outlineOf(zone))));
  const fields = shapes.filter((shape) => !flat.has(shape));
  if (fields.length === 0) throw new InputError(`${titleOf(shapes[0])} has no area, so it is no boundary.`);
  noteFlat([...flat], reading);
  if (fields.length === 1 && !fields[0].isSketch) return fields[0];

  const [{ shape, held }] = ranked(fields, waypoints);
  const polygons = countOf(fields.length, 'polygon');
  if (held === 0) {
    throw new InputError(
      `It has ${polygons} (${listed(fields.map(titleOf))}), and a boundary is one. None holds a waypoint: put one in the polygon that is meant, or save that alone.`,
    );
  }
  const taken = `Of its ${polygons}, the boundary is ${titleOf(shape)}, which holds`;
  if (held === waypoints.length) reading.note(`${taken} every waypoint. The route ignores the others.`);
  else reading.warn(`${taken} only ${held} of the ${waypoints.length} waypoints. No other holds more.`);
  if (!reading.options.zones) warnOfInner(shape, fields, reading);
  return shape;
}

/** A pond may be a polygon of its own. A neighbour may reach over the edge too, but not with its middle. */
function warnOfInner(field: Shape, shapes: Shape[], reading: Reading): void {
  const boundary = outlineOf(field.zone);
  const space = new FreeSpace({ boundary }, 1, { x: boundary[0][0], y: boundary[0][1] });
  const isInside = ([x, y]: number[]): boolean => !space.obstructionAt({ x, y });
  const inner = shapes.filter((shape) => {
    const outline = outlineOf(shape.zone);
    const [left, bottom, right, top] = boundsOf(outline);
    return shape !== field && isInside([(left + right) / 2, (bottom + top) / 2]) && outline.some(isInside);
  });
  if (inner.length > 0)
    reading.warn(
      `The route may cross ${listed(inner.map(titleOf))}, inside the boundary. Add what it must keep out of as zones.`,
      'zones',
    );
}

/**
 * ArduPilot wants the vehicle inside every inclusion fence, or by an option inside any. Where the fences are nested,
 * the smallest that holds the waypoints is right for both.
 */
function tightestFence(fences: Shape[], waypoints: Point[], reading: Reading): Shape {
  if (fences.length === 1) return fences[0];
  const [best, ...rest] = ranked(fences, waypoints);
  const reason = best.held === waypoints.length ? 'holds every waypoint' : 'holds the most waypoints';
  reading.note(
    `It has ${fences.length} inclusion fences, and only one boundary is kept: ${best.shape.place}, the smallest${waypoints.length > 0 ? ` that ${reason}` : ''}. The route ignores ${listed(rest.map(({ shape }) => shape.place))}, and an export lacks ${rest.length > 1 ? 'them' : 'it'}, though an autopilot may demand all.`,
  );
  return best.shape;
}
