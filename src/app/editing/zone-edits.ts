import { distanceBetween, type View } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import type { ValidScene } from '../../scene/scene.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import { type Corner, ringsOf, type ZoneId } from '../state/zone-id.ts';
import { shifted } from './list-edits.ts';
import { roundPoint } from './snapping.ts';

// Each edit returns a new scene or zone, and keeps the objects that it leaves alone.

export const toPoint = ([x, y]: Ring[number]): Point => ({ x, y });
export const toVertex = ({ x, y }: Point): Ring[number] => [x, y];

/** Puts a zone in its place, or after the last one. The boundary takes a polygon's outline. */
export function withZone(scene: ValidScene, id: ZoneId, zone: Zone): ValidScene {
  if (id === 'boundary') return { ...scene, boundary: ringsOf(zone)[0] };
  return { ...scene, obstacles: (scene.obstacles ?? []).toSpliced(id, 1, zone) };
}

export function withoutZones(scene: ValidScene, ids: readonly ZoneId[]): ValidScene {
  if (ids.length === 0) return scene;
  const gone = new Set(ids);
  const boundary = gone.has('boundary') ? undefined : scene.boundary;
  return { ...scene, boundary, obstacles: scene.obstacles?.filter((_, id) => !gone.has(id)) };
}

export function withZonesShifted(scene: ValidScene, ids: readonly ZoneId[], by: Point): ValidScene {
  if (ids.length === 0) return scene;
  const [moved, { boundary, obstacles }] = [new Set(ids), scene];
  return {
    ...scene,
    boundary:
      boundary && moved.has('boundary') ? ringsOf(shiftedZone({ polygon: boundary }, by))[0] : boundary,
    obstacles: obstacles?.map((zone, id) => (moved.has(id) ? shiftedZone(zone, by) : zone)),
  };
}

function withRings(zone: Zone, [polygon, ...holes]: Ring[]): Zone {
  return { polygon, ...(holes.length > 0 && { holes }), ...(zone.name !== undefined && { name: zone.name }) };
}

export const withVerticesMoved = (zone: Zone, move: (vertex: Ring[number]) => Ring[number]): Zone =>
  withRings(
    zone,
    ringsOf(zone).map((ring) => ring.map(move)),
  );

export function shiftedZone(zone: Zone, by: Point): Zone {
  if ('circle' in zone) return { ...zone, circle: { ...zone.circle, ...shifted(zone.circle, by) } };
  return withVerticesMoved(zone, (vertex) => toVertex(shifted(toPoint(vertex), by)));
}

/** A ring's corners, each once: a file may repeat the first at the end. */
export function cornersOf(ring: Ring): Ring {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return first[0] === last[0] && first[1] === last[1] ? ring.slice(0, -1) : ring;
}

function withRingChanged(zone: Zone, ring: number, change: (corners: Ring) => Ring): Zone {
  const rings = ringsOf(zone);
  return withRings(zone, rings.with(ring, change(cornersOf(rings[ring]))));
}

export const withCornerAt = (zone: Zone, { ring, index }: Corner, at: Point): Zone =>
  withRingChanged(zone, ring, (corners) => corners.with(index, toVertex(at)));

export const withCornerInserted = (zone: Zone, { ring, index }: Corner, at: Point): Zone =>
  withRingChanged(zone, ring, (corners) => corners.toSpliced(index, 0, toVertex(at)));

/** A hole that would be left with two corners goes altogether. */
export function withoutCorner(zone: Zone, { ring, index }: Corner): Zone {
  const rings = ringsOf(zone);
  if (ring > 0 && cornersOf(rings[ring]).length <= 3) return withRings(zone, rings.toSpliced(ring, 1));
  return withRingChanged(zone, ring, (corners) => corners.toSpliced(index, 1));
}

/** Upright, and from its bottom left corner, so that its angle is 0 whichever way it was drawn. */
export function rectangle(a: Point, b: Point): Zone {
  const [left, right, bottom, top] = [
    Math.min(a.x, b.x),
    Math.max(a.x, b.x),
    Math.min(a.y, b.y),
    Math.max(a.y, b.y),
  ];
  return {
    polygon: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
  };
}

export function circleThrough({ x, y }: Point, rim: Point, view: View, snaps = false): Zone {
  const radius = roundPoint({ x: distanceBetween({ x, y }, rim), y: 0 }, view, snaps).x;
  return { circle: { x, y, radius } };
}

/** The point of a zone that lands on the grid when a move snaps. */
export const anchorOf = (zone: Zone): Point => ('circle' in zone ? zone.circle : toPoint(zone.polygon[0]));
