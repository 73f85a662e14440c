/** Where to put a gate. This only steers the work: the bound holds for any divides. */

import type { Path, Point, Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Steps } from '../../../model/steps.ts';
import { angleFrom, type Cell, type GatePart, middleHeading, middleOf } from '../cells/cell.ts';
import type { Divide } from '../cells/divide.ts';
import { distanceAhead, type Line, lineThrough, pointAlong, reversed, stretchesOf } from '../cells/line.ts';
import { depthAt } from '../cells/patch.ts';
import { type Bump, type Bumps, bodyContactsOf } from './bumps.ts';
import type { Ground } from './ground.ts';
import { type Collision, crossingsOf, distanceToOutline, outlineOf } from './outline.ts';

/** A step of the relaxed route that collides, and the two cells that it joins. */
export interface Crash {
  path: Path;
  outline: Pose[];
  collisions: Collision[];
  bumps: Bumps;
  cells: Cell[];
}

export interface Cut {
  divide: Divide;
  /** How far the path must move to cross the divide at a free point. */
  depth: number;
}

/** Lines through a collision are tried in so many directions. */
const DIRECTIONS = 12;
/** A gate where the real route touches a zone is where the best route is likely to be held. */
const CONTACT_WEIGHT = 2;
/** So is one where the way for a point bends, but less so. */
const CORNER_WEIGHT = 1.5;
/** A gate at a heading has more cells than one on a line. */
const BEARING_WEIGHT = 0.8;
/** Both in turning radii. */
const SAME_CORNER = 0.5;
const TOUCHING = 0.03;
/** Along a wall the room is level to within this many turning radii, and each point there is a contact. */
const LEVEL = 1e-4;
/** In turning radii: how far a line must lie from both ends of a path. */
const LEAST_PARTING = 1e-6;
/** A free point is sought this many turning radii further off than the path is long: a turning circle's width. */
const SPARE_REACH = 2;

/** The normals of the zones' rims where a leg of the real route, in the scene's unit, touches them. */
export function contactsOf(space: FreeSpace, path: Path): Line[] {
  if (space.footprint) return bodyContactsOf(space, space.footprint, path);
  const nearest = outlineOf(path).map((pose) => {
    const { x, y } = space.toLocal(pose);
    return space.nearest(x, y, TOUCHING);
  });
  const roomAt = (index: number): number => nearest[index]?.room ?? TOUCHING;
  const contacts: Line[] = [];
  nearest.forEach((rim, index) => {
    if (!rim || rim.room > Math.min(roomAt(index - 1), roomAt(index + 1)) + LEVEL) return;
    const [x, y] = [rim.x + rim.keep * rim.awayX, rim.y + rim.keep * rim.awayY];
    if (contacts.every((other) => Math.hypot(other.x - x, other.y - y) > TOUCHING))
      contacts.push({ x, y, normalX: -rim.awayY, normalY: rim.awayX });
  });
  return contacts;
}

/** How far a cell must slide along its gate to get to the line's other side. */
function slideTo(line: Line, piece: GatePart): number {
  const { x, y } = middleOf(piece);
  const rate =
    piece.radius > 0 ? 1 : Math.abs(piece.dx * line.normalX + piece.dy * line.normalY) / piece.length;
  return rate > 0 ? Math.abs(distanceAhead(line, x, y)) / rate - piece.length / 2 : Number.POSITIVE_INFINITY;
}

/** How far a path must move to cross a line at any free point. */
function depthAlong(space: FreeSpace, outline: Point[], line: Line, reach: number): number {
  let depth = reach;
  for (const place of crossingsOf(outline, line)) {
    const { x, y } = pointAlong(line, place);
    if (space.isFree(x, y)) return 0;
    for (const stretch of stretchesOf(space, line, [place - reach, place + reach]))
      for (const end of stretch) depth = Math.min(depth, distanceToOutline(outline, pointAlong(line, end)));
  }
  return depth;
}

/** How far a path crosses a line from the free stretch at the line's own point. */
function depthFromOwnStretch(space: FreeSpace, outline: Point[], line: Line, reach: number): number {
  const own = stretchesOf(space, line, [-reach, reach]).find(
    ([from, to]) => from <= TOUCHING && to >= -TOUCHING,
  );
  if (!own) return 0;
  const isCrossedThere = crossingsOf(outline, line).some((place) => place >= own[0] && place <= own[1]);
  return isCrossedThere
    ? 0
    : Math.min(...own.map((end) => distanceToOutline(outline, pointAlong(line, end))));
}

/**
 * A cusp that pokes into a zone goes in and comes back, so it crosses no line there that it could not cross outside.
 * But it keeps turning, and must be at a free point when it has the heading that it has at its deepest.
 */
function bearingCut(bumps: Bump[], [from, to]: Cell[]): Cut | undefined {
  let best: Cut | undefined;
  for (const { pose, depth: inZone } of bumps) {
    const [before, after] = [from, to].map((cell) => Math.sin(middleHeading(cell) - pose.theta));
    if (before * after >= 0) continue;
    const depth = BEARING_WEIGHT * Math.min(inZone, angleFrom(pose.theta, from), angleFrom(pose.theta, to));
    if (depth > (best?.depth ?? 0))
      best = { divide: { heading: pose.theta + (before < 0 ? 0 : Math.PI) }, depth };
  }
  return best;
}

/** Of the divides that part two cells, the one that most hinders a path between them. */
export function* chooseCut(
  ground: Ground,
  { path, outline, collisions, bumps, cells }: Crash,
  contacts: Line[],
): Steps<Cut | undefined> {
  const { space } = ground;
  let best: Cut | undefined;
  const offer = (either: Line, weight: number, depthOf: typeof depthAlong): void => {
    const line = distanceAhead(either, path.start.x, path.start.y) < 0 ? either : reversed(either);
    if (distanceAhead(line, path.start.x, path.start.y) > -LEAST_PARTING) return;
    if (distanceAhead(line, path.end.x, path.end.y) < LEAST_PARTING) return;
    const slide = Math.min(...cells.map(({ piece }) => slideTo(line, piece)));
    if (weight * slide <= (best?.depth ?? 0)) return;
    const depth = weight * Math.min(slide, depthOf(space, outline, line, path.length + SPARE_REACH));
    if (depth > (best?.depth ?? 0)) best = { divide: line, depth };
  };
  for (const { pose, depth } of bumps.across) offer(lineThrough(pose, pose.theta), 1, () => depth);
  const corners = collisions.length > 0 ? yield* ground.cornersBetween(path.start, path.end) : [];
  for (const contact of space.footprint ? [] : contacts) {
    const isAtCorner = corners.some(({ x, y }) => Math.hypot(x - contact.x, y - contact.y) < SAME_CORNER);
    offer(contact, CONTACT_WEIGHT, isAtCorner ? depthFromOwnStretch : depthAlong);
  }
  for (const corner of corners) offer(corner, CORNER_WEIGHT, depthFromOwnStretch);
  for (const { middle } of collisions) {
    for (let turn = 0; turn < DIRECTIONS; turn++)
      offer(lineThrough(middle, (turn * Math.PI) / DIRECTIONS), 1, depthAlong);
  }
  const pokes = outline
    .filter(({ x, y }) => !space.isFree(x, y))
    .map((pose) => ({ pose, depth: depthAt(space, pose) }));
  const bearing = bearingCut([...pokes, ...bumps.turning], cells);
  return bearing && bearing.depth > (best?.depth ?? 0) ? bearing : best;
}
