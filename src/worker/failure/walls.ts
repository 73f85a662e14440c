/** Which walls stand in the way of a waypoint, or of a leg. */
import { FULL_TURN } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { ValidScene, Waypoint } from '../../scene/scene.ts';
import { guideAlong } from '../../solver/detours/route/guide.ts';
import { middlesOf, withFreeHeadings } from '../../solver/detours/route/roadmap/free-headings.ts';
import { widestDisk } from '../../solver/detours/route/tight/widest-disk.ts';
import { finish } from '../../solver/model/steps.ts';
import { nearestAllowed, stopOf } from '../../solver/model/stop.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { Geodesic, type GeodesicPath } from '../../zones/geodesic.ts';
import { TangentGraph } from '../../zones/tangent-graph.ts';
import type { WallMark } from './failure.ts';

/** A body is tried at so many headings, to see what it meets. */
const HEADINGS = 12;
/** The widest disk that gets through is found to one part in two to this power. */
const HALVINGS = 7;
/** A way is looked at in steps of this share of the disk's radius, but at no more places than so many on a straight. */
const STEP_SHARE = 0.25;
const MOST_STEPS = 400;

/** The zones as they are drawn, with no clearance and no body. */
export const bareSpace = (scene: ValidScene): FreeSpace =>
  new FreeSpace({ ...scene, body: undefined, clearance: 0 }, scene.turningRadius, scene.waypoints[0]);

/** The nearest wall to a local point, if that is within so many turning radii. */
export function wallNear(space: FreeSpace, { x, y }: Point, within?: number): WallMark[] {
  const nearest = space.nearest(x, y, within);
  if (!nearest) return [];
  const { zone, room, awayX, awayY } = nearest;
  const distance = room + space.tree.clearance;
  return [{ zone, at: space.toScene({ x: x - distance * awayX, y: y - distance * awayY }) }];
}

/** What leaves a waypoint no room. */
export function wallsAt(scene: ValidScene, space: FreeSpace, index: number): WallMark[] {
  const waypoint = scene.waypoints[index];
  const [stop, place] = [stopOf(waypoint), space.toLocal(waypoint)];
  const met = Array.from({ length: HEADINGS }, (_, turn) =>
    space.footprint?.zoneMet({ ...place, theta: nearestAllowed(stop, (FULL_TURN * turn) / HEADINGS) }),
  );
  const zones = new Set([space.obstructionAt(waypoint)?.zone, ...met].flatMap((zone) => zone ?? []));
  const [nearest] = wallNear(space, place);
  return [...zones].map((zone) => (zone === nearest?.zone ? nearest : { zone, at: waypoint }));
}

/** The first wall on the straight line from one place to another. */
export function wallBetween(bare: FreeSpace, from: Point, to: Point): WallMark[] {
  const [a, b] = [bare.toLocal(from), bare.toLocal(to)];
  const at = (share: number): Point => ({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });
  const isClearTo = ({ x, y }: Point): boolean => bare.isClearStraight(a.x, a.y, x, y);
  if (isClearTo(b)) return [];
  let clear = 0;
  for (let step = 1 / 2; step > 1e-6; step /= 2) if (isClearTo(at(clear + step))) clear += step;
  return wallNear(bare, at(clear));
}

/** Whether a disk with the scene's clearance can slide from each of these waypoints to the next. */
export function areJoined(scene: ValidScene, visits: number[]): boolean {
  const space = new FreeSpace(scene, scene.turningRadius, scene.waypoints[0]);
  const [first, ...others] = visits.map((index) => space.toLocal(scene.waypoints[index]));
  const geodesic = first && new Geodesic(new TangentGraph(space), first);
  return others.every((place) => Number.isFinite(geodesic.distanceTo(place)));
}

/** The centre of the widest disk that the vehicle holds at a waypoint. A body's axle may be far nearer to a wall. */
export function widestPlace(space: FreeSpace, waypoint: Waypoint): Point {
  const stop = withFreeHeadings(space, { ...stopOf(waypoint), ...space.toLocal(waypoint) });
  const [theta = 0] = middlesOf(stop.free ?? []);
  return space.toScene(widestDisk(space).centreAt({ x: stop.x, y: stop.y, theta }));
}

export interface Narrows {
  at: Point;
  walls: WallMark[];
  /** The radius of a disk that gets through, in the scene's unit. */
  fits: number;
}

/** Where a disk of this radius is stopped between two places. Undefined if it is not, or if no disk gets through. */
export function narrowsBetween(bare: FreeSpace, from: Point, to: Point, radius: number): Narrows | undefined {
  const [a, b] = [bare.toLocal(from), bare.toLocal(to)];
  const wayFor = (margin: number): GeodesicPath | undefined => {
    const way = finish(new Geodesic(new TangentGraph(bare, margin), a).wayTo(b));
    return Number.isFinite(way.length) ? way : undefined;
  };
  // A disk that cannot stand at an end would be stopped there, and not in any narrows.
  const rooms = [a, b].map(({ x, y }) => bare.nearest(x, y)?.room ?? Number.POSITIVE_INFINITY);
  let [fits, stuck] = [0, Math.min(radius / bare.radius, ...rooms)];
  if (!(stuck > 0) || wayFor(stuck)) return undefined;
  let widest: GeodesicPath | undefined;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (fits + stuck) / 2;
    const way = wayFor(middle);
    if (way) [fits, widest] = [middle, way];
    else stuck = middle;
  }
  const pinch = widest && tightestOn(bare, [a, ...guideAlong(widest, a, b), b], stuck);
  return pinch && { ...pinch, fits: fits * bare.radius };
}

/** A disk that is pushed off one wall has least room where another is opposite. */
function tightestOn(bare: FreeSpace, corners: Point[], radius: number): Omit<Narrows, 'fits'> | undefined {
  let tightest: { room: number; near: Point; pushed: Point } | undefined;
  for (const [index, to] of corners.slice(1).entries()) {
    const from = corners[index];
    const steps = Math.min(
      MOST_STEPS,
      Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / (STEP_SHARE * radius)),
    );
    for (let step = 0; step < steps; step++) {
      const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps];
      const wall = bare.nearest(x, y, radius);
      if (!wall) continue;
      const along = (distance: number): Point => ({
        x: x + (distance - wall.room) * wall.awayX,
        y: y + (distance - wall.room) * wall.awayY,
      });
      const pushed = along(radius * (1 + STEP_SHARE));
      const room = bare.nearest(pushed.x, pushed.y)?.room ?? radius;
      if (room < (tightest?.room ?? radius)) tightest = { room, near: along(radius / 2), pushed };
    }
  }
  if (!tightest) return undefined;
  const walls = [tightest.near, tightest.pushed].flatMap((point) => wallNear(bare, point));
  const [one, other] = walls.map(({ at }) => at);
  return { at: { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 }, walls };
}
