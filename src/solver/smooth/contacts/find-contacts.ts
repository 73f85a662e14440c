/** Where a stage comes nearest to the walls about it. */
import { clamp } from '../../../common/clamp.ts';
import type { Body } from '../../../geometry/body.ts';
import type { Point } from '../../../geometry/path.ts';
import type { Contact, Kind } from './contact.ts';
import type { Wall } from './walls.ts';

/** The car at a share of a stage. */
export interface Spot extends Point {
  stage: number;
  share: number;
  cos: number;
  sin: number;
  curvature: number;
}

/** Takes what is found. `feature` tells apart the contacts that one wall can have. */
export type Found = (wall: Wall, feature: number, contact: Contact) => void;

/** The sine of the angle by which a normal may lean over a corner's edges, so that its row is there before it binds. */
const LEAN = 0.2;
/** In radii. At a joint, only a corner that keeps more is listed: a way can follow its rim, and then has no one minimum. */
const WIDE_RIM = 0.25;
/** Rounds of false position. The distance is then right to the square of what is left. */
const REFINEMENTS = 2;

/** The points of the body that can meet a wall first. The last two, abreast of the axle, can only meet a corner. */
export function pointsOf({ front, rear, width }: Body): Point[] {
  if (width === 0) return [{ x: 0, y: 0 }];
  return [front, -rear, 0].flatMap((x) => [width / 2, -width / 2].map((y) => ({ x, y })));
}
const BODY_CORNERS = 4;
/** The features of a wall: its edge and its corner with each point, and its corner with the body as a whole. */
const WITH_EDGE = 0;
const WITH_CORNER = BODY_CORNERS;
const WITH_BODY = WITH_CORNER + BODY_CORNERS + 2;
export const FEATURES = WITH_BODY + 1;

const armOf = ({ cos, sin }: Spot, { x, y }: Point): Point => ({
  x: cos * x - sin * y,
  y: sin * x + cos * y,
});

/** How a point of the body moves as the car drives forward. */
function velocityOf({ cos, sin, curvature }: Spot, arm: Point): Point {
  return { x: cos - curvature * arm.y, y: sin + curvature * arm.x };
}

export const facesCorner = (wall: Wall, { x, y }: Point): boolean =>
  x * wall.alongX + y * wall.alongY < LEAN && x * wall.backX + y * wall.backY < LEAN;

function contactOf(kind: Kind, spot: Spot, wall: Wall, arm: Point, normal: Point): Contact {
  const distance = normal.x * (spot.x + arm.x - wall.x) + normal.y * (spot.y + arm.y - wall.y);
  return { kind, stage: spot.stage, share: spot.share, arm, normal, distance, room: distance - wall.keep };
}

function edgeContact(kind: Kind, spot: Spot, wall: Wall, point: Point): Contact | undefined {
  const arm = armOf(spot, point);
  const along = wall.alongX * (spot.x + arm.x - wall.x) + wall.alongY * (spot.y + arm.y - wall.y);
  return along >= 0 && along <= wall.length
    ? contactOf(kind, spot, wall, arm, { x: wall.normalX, y: wall.normalY })
    : undefined;
}

/** A wall's corner against the nearest point of the body, or against the side that it has come in through. */
function bodyContact(spot: Spot, wall: Wall, { front, rear, width }: Body): Contact | undefined {
  const ahead = spot.cos * (wall.x - spot.x) + spot.sin * (wall.y - spot.y);
  const left = spot.cos * (wall.y - spot.y) - spot.sin * (wall.x - spot.x);
  const [x, y] = [clamp(ahead, -rear, front), clamp(left, -width / 2, width / 2)];
  const pastEnd = Math.max(ahead - front, -rear - ahead);
  const pastSide = Math.abs(left) - width / 2;
  if (pastEnd > 0 && pastSide > 0) {
    const distance = Math.hypot(pastEnd, pastSide);
    return contactOf(
      'point',
      spot,
      wall,
      armOf(spot, { x, y }),
      armOf(spot, { x: (x - ahead) / distance, y: (y - left) / distance }),
    );
  }
  const isAtNose = ahead - front === pastEnd;
  const [point, inward] =
    pastEnd > pastSide
      ? [
          { x: isAtNose ? front : -rear, y },
          { x: isAtNose ? -1 : 1, y: 0 },
        ]
      : [
          { x, y: (left < 0 ? -width : width) / 2 },
          { x: 0, y: left < 0 ? 1 : -1 },
        ];
  return contactOf('side', spot, wall, armOf(spot, point), armOf(spot, inward));
}

/** At a joint between stages. Only at a cusp or an end can the car stop short of a corner. */
export function findAtJoint(
  spot: Spot,
  wall: Wall,
  body: Body,
  points: Point[],
  isStandstill: boolean,
  found: Found,
): void {
  for (let index = 0; wall.length > 0 && index < Math.min(points.length, BODY_CORNERS); index++) {
    const contact = edgeContact('point', spot, wall, points[index]);
    if (contact) found(wall, WITH_EDGE + index, contact);
  }
  const contact = wall.isConvex ? bodyContact(spot, wall, body) : undefined;
  if (!contact || !facesCorner(wall, contact.normal)) return;
  if (contact.kind === 'side' || isStandstill || wall.keep > WIDE_RIM) found(wall, WITH_BODY, contact);
}

/** Where the wheel passes the middle, the body's side stops closing in on a corner, or starts to. */
export function findAtInflection(
  spot: Spot,
  wall: Wall,
  body: Body,
  steersLeft: boolean,
  found: Found,
): void {
  const contact = wall.isConvex ? bodyContact(spot, wall, body) : undefined;
  if (contact?.kind !== 'side' || !facesCorner(wall, contact.normal)) return;
  const { normal, arm } = contact;
  if (normal.y * arm.x - normal.x * arm.y > 0 === steersLeft)
    found(wall, WITH_BODY, { ...contact, kind: 'inflection' });
}

/** Between two spots of a stage that are near enough for each point to pass the wall at most once. */
export function findBetween(
  first: Spot,
  last: Spot,
  gear: number,
  spotAt: (share: number) => Spot,
  wall: Wall,
  points: Point[],
  found: Found,
): void {
  for (let index = 0; index < points.length; index++) {
    const point = points[index];
    if (wall.length > 0 && index < BODY_CORNERS) {
      const spot = nearestSpot(first, last, gear, spotAt, wall, point, leavingEdge);
      const contact = spot && edgeContact('edge', spot, wall, point);
      if (contact) found(wall, WITH_EDGE + index, contact);
    }
    const spot = wall.isConvex && nearestSpot(first, last, gear, spotAt, wall, point, leavingCorner);
    if (!spot) continue;
    const arm = armOf(spot, point);
    const { x, y } = velocityOf(spot, arm);
    const side = x * (spot.y + arm.y - wall.y) - y * (spot.x + arm.x - wall.x) < 0 ? -1 : 1;
    const speed = Math.sqrt(x * x + y * y);
    if (speed > 0)
      found(
        wall,
        WITH_CORNER + index,
        contactOf('corner', spot, wall, arm, { x: (-side * y) / speed, y: (side * x) / speed }),
      );
  }
}

/** Above 0 while driving forward takes the point away from the wall's edge; and below, from its corner. */
function leavingEdge({ cos, sin, curvature }: Spot, wall: Wall, { x, y }: Point): number {
  return (
    (cos * wall.normalX + sin * wall.normalY) * (1 - curvature * y) +
    (cos * wall.normalY - sin * wall.normalX) * curvature * x
  );
}

function leavingCorner(spot: Spot, wall: Wall, { x, y }: Point): number {
  const { cos, sin, curvature } = spot;
  const ahead = cos * (spot.x - wall.x) + sin * (spot.y - wall.y) + x;
  const left = cos * (spot.y - wall.y) - sin * (spot.x - wall.x) + y;
  return ahead * (1 - curvature * y) + left * curvature * x;
}

function nearestSpot(
  first: Spot,
  last: Spot,
  gear: number,
  spotAt: (share: number) => Spot,
  wall: Wall,
  point: Point,
  leaving: typeof leavingEdge,
): Spot | undefined {
  let before = gear * leaving(first, wall, point);
  if (!(before < 0)) return undefined;
  let after = gear * leaving(last, wall, point);
  if (!(after >= 0)) return undefined;
  for (let low = first.share, high = last.share, round = 0; ; round++) {
    const spot = spotAt(low + ((high - low) * before) / (before - after));
    const between = gear * leaving(spot, wall, point);
    if (round === REFINEMENTS || Math.abs(between) < 1e-6) return spot;
    if (between < 0) [low, before] = [spot.share, between];
    else [high, after] = [spot.share, between];
  }
}
