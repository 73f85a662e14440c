import { clamp } from '../../../../common/clamp.ts';
import type { Footprint } from '../../../../zones/footprint.ts';
import { driven, type Primitive } from '../links/pieces.ts';

/** Between two samples no point of the body moves more than this many turning radii, unless a piece has too many. */
const SPACING = 0.15;
const MOST_SAMPLES = 200;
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
  const roomAt = (along: number): number =>
    footprint.roomAt(driven(piece, piece.side, Math.sign(piece.run) * along), near);
  const approaches: { along: number; room: number }[] = [];
  let [before, room] = [Number.POSITIVE_INFINITY, roomAt(0)];
  for (let sample = 0; sample <= count; sample++) {
    const after = sample < count ? roomAt((sample + 1) * step) : Number.POSITIVE_INFINITY;
    if (room < near && room < before - 1e-9 && room <= after + 1e-9) {
      const along = clamp(leastNear(roomAt, sample * step, step / 2), 0, length);
      // The piece's very end is the next one's start.
      if (along < length) approaches.push({ along, room: roomAt(along) });
    }
    [before, room] = [room, after];
  }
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
