/**
 * A turn in a lane goes into a wall and comes back, so no divide that parts its two cells hinders it. But it passes
 * the heading square to the wall, for which the whole lane lacks room. This only steers the work.
 */
import { angleBetween } from '../../../../geometry/angles.ts';
import type { Point, Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { angleFrom, middleHeading } from '../cells/cell.ts';
import type { Fan } from '../cells/fan.ts';
import type { Crash, Cut } from './choose-cut.ts';
import type { Ground } from './ground.ts';

/**
 * The least turn, in radians, and the widest lane, in turning radii, that earn such a gate. A lane under 2 forbids a
 * half turn forward, and one under 1 takes more cusps than a three-point turn.
 */
const FORWARD = { turn: 1.7, lane: 1.98 };
const SHUNTING = { turn: 2.5, lane: 1 };
/** Such a gate gains far more than a collision's depth, so each radian that the cells are from it counts for so much. */
const DEPTH_PER_RADIAN = 5;
/** In turning radii: a collision's end is no further from a rim. */
const ON_RIM = 0.01;
/** The sine of the angle by which a lane's two walls may be out of parallel. */
const MOST_SLANT = 0.1;

/** The heading square to the wall at a point of its rim, if the lane there is narrower than `widest`. */
function acrossLane(space: FreeSpace, { x, y }: Point, widest: number): number | undefined {
  const rim = space.nearest(x, y, ON_RIM);
  if (!rim) return undefined;
  const stretches = space.freeStretches({ x, y, dx: rim.awayX, dy: rim.awayY }, [ON_RIM, widest]);
  const width = stretches[0]?.[1] ?? 0;
  if (width >= widest) return undefined;
  // A corner's rim may face any way. A gate that slants across a lane is open all along it, and only adds ties.
  const far = space.nearest(x + width * rim.awayX, y + width * rim.awayY, ON_RIM) ?? rim;
  const isSquare = Math.abs(far.awayX * rim.awayY - far.awayY * rim.awayX) < MOST_SLANT;
  return isSquare ? Math.atan2(rim.awayY, rim.awayX) : undefined;
}

/** The poses at which an outline passes a heading or its opposite. */
const meetingsOf = (outline: Pose[], heading: number): Pose[] =>
  outline.filter(
    ({ theta }, index) =>
      index > 0 && Math.sin(theta - heading) * Math.sin(outline[index - 1].theta - heading) <= 0,
  );

export function laneCut(
  ground: Ground,
  { path, outline, collisions, cells }: Crash,
  fan?: Fan,
): Cut | undefined {
  const { turn, lane } = ground.isForwardOnly ? FORWARD : SHUNTING;
  const headings = outline.map(({ theta }) => theta);
  const hasCusp = path.segments.some(({ gear }) => gear !== path.segments[0].gear);
  if (hasCusp || Math.max(...headings) - Math.min(...headings) < turn) return undefined;
  let best: Cut | undefined;
  for (const point of collisions.flatMap(({ ends }) => ends)) {
    const square = acrossLane(ground.space, point, lane);
    if (square === undefined) continue;
    const heading = ground.laneHeadingNear(square);
    const meetings = meetingsOf(outline, heading);
    const away = fan && angleBetween(heading, fan.middle);
    const inFan = fan && away !== undefined ? fan.halfWidth - Math.min(away, Math.PI - away) : Math.PI;
    for (const meeting of ['first', 'last'] as const) {
      const [pose, cell] = meeting === 'first' ? [meetings[0], cells[0]] : [meetings.at(-1), cells[1]];
      const depth = DEPTH_PER_RADIAN * Math.min(angleFrom(heading, cell), inFan);
      if (!pose || depth <= (best?.depth ?? 0) || !ground.lacksRoomAt(pose, heading)) continue;
      // The start must lie behind a first meeting, and the end ahead of a last one.
      const isAhead = Math.sin(middleHeading(cell) - heading) > 0;
      best = {
        divide: { heading: heading + (isAhead === (meeting === 'last') ? 0 : Math.PI), meeting },
        depth,
      };
    }
  }
  return best;
}
