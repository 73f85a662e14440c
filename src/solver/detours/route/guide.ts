/** Poses along a geodesic, which a car can mostly follow. */
import type { Point, Pose } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import type { GeodesicPath } from '../../../zones/geodesic.ts';
import { pointOn } from '../../../zones/rim.ts';
import { turnedRound } from './links/pieces.ts';
import { HAIR } from './roadmap/rim-poses.ts';
import type { Roadmap } from './roadmap/roadmap.ts';
import { scaleOf } from './tight/tree.ts';

// Lengths are in turning radii.
/** The radians between poses on a bend that the car can follow, and on a tighter one, which it only touches. */
const TURN_ON_WIDE = 0.5;
const TURN_ON_TIGHT = 1;
/** A longer bend is followed from end to end. */
const LONG_BEND = 2;
/** A car gets into line within this. A long straight has a pose so far from each end, and a short one has none. */
const INTO_LINE = 1.5;
const LONG_STRAIGHT = 4;
const SHORT_STRAIGHT = 1.2;
/** A bend is slight if its neighbours are this near, and the cosine between their headings is this high. */
const SLIGHT_LENGTH = 0.5;
const SLIGHT_COSINE = 0.9;
/** A pose is pushed aside by the first of these that has so many times the room, and so stays near a lane's middle. */
const PUSHES = [0.3, 0.1, 0.03, 0.01];
const ROOM_PER_PUSH = 1.6;
/** A geodesic may cut into a rim by the space's `touch`. A pose, and a test for room, start so many of those off it. */
const TOUCHES_OFF_RIM = 2;
const TOUCHES_TO_START = 8;

export interface GuidePose extends Pose {
  /** The side that the zone is on: +1 for left, −1 for right, and 0 on a straight. */
  side: number;
  /** The length of the way from here on. */
  ahead: number;
}

/** Poses on each bend, at most `turnBetween(radius)` apart. They include the ends of a bend longer than `long`. */
export function posesOnBends(
  { bends, length }: GeodesicPath,
  from: Point,
  turnBetween: (radius: number) => number,
  long: number,
): GuidePose[] {
  let ahead = length;
  let last = from;
  return bends.flatMap(({ rim, heading, turn }) => {
    const start = pointOn(rim, heading);
    const aheadAtStart = ahead - Math.hypot(start.x - last.x, start.y - last.y);
    ahead = aheadAtStart - rim.radius * turn;
    last = pointOn(rim, heading + rim.side * turn);
    const hasEnds = rim.radius * turn >= long;
    const parts = Math.max(1, Math.ceil(turn / turnBetween(rim.radius)));
    return Array.from({ length: hasEnds ? parts + 1 : parts }, (_, part) => {
      const angle = (turn * (hasEnds ? part : part + 0.5)) / parts;
      const theta = heading + rim.side * angle;
      return { ...pointOn(rim, theta), theta, side: rim.side, ahead: aheadAtStart - rim.radius * angle };
    });
  });
}

/** Poses on the bends, and on each long straight a little way from its ends, where a car can get into line. */
export function guideAlong(way: GeodesicPath, from: Point, to: Point): GuidePose[] {
  const onBends = posesOnBends(way, from, (radius) => (radius > 1 ? TURN_ON_WIDE : TURN_ON_TIGHT), LONG_BEND);
  const corners = [{ ...from, ahead: way.length }, ...onBends, { ...to, ahead: 0 }];
  const guide: GuidePose[] = [];
  corners.slice(1).forEach((end, index) => {
    const start = corners[index];
    const length = Math.hypot(end.x - start.x, end.y - start.y);
    const theta = Math.atan2(end.y - start.y, end.x - start.x);
    for (const along of length > LONG_STRAIGHT
      ? [INTO_LINE, length - INTO_LINE]
      : length > SHORT_STRAIGHT
        ? [length / 2]
        : []) {
      const [x, y] = [start.x + along * Math.cos(theta), start.y + along * Math.sin(theta)];
      guide.push({ x, y, theta, side: 0, ahead: end.ahead + length - along });
    }
    // Of a run of slight bends, as round a traced wall, a few will do.
    const [bend, next, previous] = [onBends[index], onBends[index + 1], guide.at(-1)];
    const isSlight =
      previous &&
      bend &&
      previous.side === bend.side &&
      next?.side === bend.side &&
      previous.ahead - next.ahead < SLIGHT_LENGTH &&
      Math.cos(previous.theta - next.theta) > SLIGHT_COSINE;
    if (bend && !isSlight) guide.push(bend);
  });
  return guide;
}

/** Gives a leg a layer for each pose of the guide: that pose, and others further from the zones. */
export function layGuide(
  space: FreeSpace,
  roadmap: Roadmap,
  leg: number,
  guide: GuidePose[],
  canReverse: boolean,
): void {
  const pushes = PUSHES.map((push) => push * scaleOf(space));
  for (const { x, y, theta, side, ahead } of guide) {
    const shifted = (left: number): Pose => ({
      x: x - left * Math.sin(theta),
      y: y + left * Math.cos(theta),
      theta,
    });
    const hasRoom = (left: number): boolean => {
      const [near, far] = [
        shifted(Math.sign(left) * TOUCHES_TO_START * space.touch),
        shifted(ROOM_PER_PUSH * left),
      ];
      return space.isClearStraight(near.x, near.y, far.x, far.y) && (space.footprint?.isClearAt(far) ?? true);
    };
    const poses = [shifted(-side * (HAIR + TOUCHES_OFF_RIM * space.touch))];
    for (const hand of side === 0 ? [1, -1] : [-side]) {
      const push = pushes.find((distance) => hasRoom(hand * distance));
      if (push) poses.push(shifted(hand * push));
    }
    const free = (canReverse ? [...poses, ...poses.map(turnedRound)] : poses).filter((pose) =>
      space.isFreePose(pose),
    );
    if (free.length === 0) continue;
    for (const node of roadmap.addLayer(leg, free)) node.ahead = ahead;
  }
}
