import { countOf } from '../../common/format-number.ts';
import type { Point } from '../../geometry/path.ts';
import { InputError } from '../../scene/input-error.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import type { Outlines } from '../measures/moved-site.ts';
import { areaOf, ringOf } from '../outlines/rings.ts';
import type { Shape } from './read-areas.ts';

export type Use = 'zones' | 'boundary';

/** What a file's shapes, already in the scene's plane, give when it is used for zones, or for the boundary. */
export function outlinesOf(shapes: Shape[], use: Use, waypoints: Point[], reading: Reading): Outlines {
  const marked = shapes.filter(({ isBoundary }) => isBoundary);
  const others = shapes.filter(({ isBoundary }) => !isBoundary);
  if (use === 'zones' && marked.length === 0) return { obstacles: others.map(({ zone }) => zone) };
  if (marked.length === 0) refuseAsBoundary(others, reading);
  else if (use === 'boundary' && others.length > 0 && !reading.options.zones)
    reading.note(`Only its boundary was taken, and not its ${countOf(others.length, 'zone')}.`, 'zones');

  const { zone } = marked.length > 1 ? tightest(marked, waypoints, reading) : (marked[0] ?? others[0]);
  if ('circle' in zone) reading.note('The inclusion circle became a polygon just inside it.');
  const holes = 'circle' in zone ? [] : (zone.holes ?? []);
  if (holes.length > 0) reading.note(`The boundary's ${countOf(holes.length, 'hole')} became zones.`);
  const obstacles = [
    ...holes.map((polygon) => ({ polygon })),
    ...(use === 'zones' ? others.map((shape) => shape.zone) : []),
  ];
  return { obstacles, boundary: outlineOf(zone) };
}

const outlineOf = (zone: Zone): Ring => ('circle' in zone ? ringOf(zone.circle, 'inside') : zone.polygon);

function refuseAsBoundary(shapes: Shape[], reading: Reading): void {
  if (/^QG/.test(reading.format ?? ''))
    throw new InputError('Its geofence has only exclusions, and no inclusion fence to be the boundary.');
  if (reading.isScene && shapes.length > 1) throw new InputError('The scene has zones, but no boundary.');
  if (shapes.length > 1) {
    throw new InputError(
      `It has ${countOf(shapes.length, 'polygon')} (${listed(shapes.map(({ place }) => place))}), and a boundary is one. Save that one alone.`,
    );
  }
}

/**
 * ArduPilot wants the vehicle inside every inclusion fence, or by an option inside any. Where the fences are nested,
 * the smallest that holds the waypoints is right for both.
 */
function tightest(fences: Shape[], waypoints: Point[], reading: Reading): Shape {
  const ranked = fences.map((shape) => {
    const boundary = outlineOf(shape.zone);
    const space = new FreeSpace({ boundary }, 1, waypoints[0]);
    const held = waypoints.filter((point) => !space.obstructionAt(point)).length;
    return { shape, held, area: Math.abs(areaOf(boundary)) };
  });
  const [best, ...rest] = ranked.sort((a, b) => b.held - a.held || a.area - b.area);
  const reason = best.held === waypoints.length ? 'holds every waypoint' : 'holds the most waypoints';
  reading.note(
    `It has ${fences.length} inclusion fences, and only one boundary is kept: ${best.shape.place}, the smallest${waypoints.length > 0 ? ` that ${reason}` : ''}. The route ignores ${listed(rest.map(({ shape }) => shape.place))}, and an export lacks ${rest.length > 1 ? 'them' : 'it'}, though an autopilot may demand all.`,
  );
  return best.shape;
}
