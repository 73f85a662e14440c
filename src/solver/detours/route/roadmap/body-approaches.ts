import { clamp } from '../../../../common/clamp.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { Footprint } from '../../../../zones/footprint.ts';
import { driven, type Primitive } from '../links/pieces.ts';

/** Between two samples no point of the body moves more than this many turning radii, unless a piece has too many. */
const SPACING = 0.15;
const MOST_SAMPLES = 200;
/** Fewer samples than this are quicker than a swept test. */
const FEWEST_SWEPT = 4;
/** In turning radii. Along a wall the room is level to within this, and only its first sample counts. */
const LEVEL = 1e-9;
/** A least room is narrowed down so often, each time to this share of the range. */
const NARROWINGS = 2;
const NARROWING = 0.1;

/** The places on a piece at which a body's room is least, and under `near`. Samples will do, as marks only steer. */
export function bodyApproaches(
  footprint: Footprint,
  piece: Primitive,
  near: number,
): { along: number; room: number }[] {
  const length = Math.abs(piece.run);
  const speed = piece.side === 0 ? 1 : Math.hypot(1, footprint.reach);
  const count = clamp(Math.ceil((speed * length) / SPACING), 2, MOST_SAMPLES);
  const step = length / count;
  const gear = Math.sign(piece.run);
  const poseAt = (along: number): Pose => driven(piece, piece.side, gear * along);
  const roomAt = (along: number): number => footprint.roomAt(poseAt(along), near);
  const rooms = new Float64Array(count + 1).fill(near);
  /** Most of a piece is far from any zone, which one swept test tells. */
  const measure = (first: number, last: number): void => {
    if (last - first < FEWEST_SWEPT) {
      for (let sample = first; sample <= last; sample++) rooms[sample] = roomAt(sample * step);
      return;
    }
    const [from, run] = [poseAt(first * step), gear * (last - first) * step];
    const isFar =
      piece.side === 0
        ? footprint.isClearStraight(from, run, near)
        : footprint.isClearArc(from, piece.side, piece.side * run, near);
    if (isFar) return;
    measure(first, (first + last) >> 1);
    measure(((first + last) >> 1) + 1, last);
  };
  measure(0, count);

  const approaches: { along: number; room: number }[] = [];
  rooms.forEach((room, sample) => {
    if (room >= near || rooms[sample - 1] <= room + LEVEL || rooms[sample + 1] < room - LEVEL) return;
    const along = clamp(leastNear(roomAt, sample * step, step / 2), 0, length);
    // The piece's very end is the next one's start.
    if (along < length) approaches.push({ along, room: roomAt(along) });
  });
  return approaches;
}

/** By parabolas through three values. */
function leastNear(valueAt: (place: number) => number, start: number, range: number): number {
  let place = start;
  for (let round = 0, step = range; round < NARROWINGS; round++, step *= NARROWING) {
    const [before, here, after] = [valueAt(place - step), valueAt(place), valueAt(place + step)];
    const bend = before - 2 * here + after;
    if (bend > 0) place += step * clamp((before - after) / (2 * bend), -2, 2);
  }
  return place;
}
