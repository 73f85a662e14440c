import { clamp } from '../../../../common/clamp.ts';
import { drive, type Path, type Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';

/** A pose on a step of the relaxed route at which the body collides, and so a place for a gate. */
export interface Bump {
  pose: Pose;
  /** What a gate here is worth, as the depth of a disk's collision would be. */
  depth: number;
}

/** Between two samples no point of the body moves more than this many turning radii, unless a segment has too many. */
const SPACING = 0.1;
const MOST_SAMPLES = 60;
/** A corner gets out of a zone by a slight turn, which costs little. So its depth counts for this share. */
const DEPTH_SHARE = 0.25;

export function bumpsOf({ footprint, touch }: FreeSpace, { start, segments, radius }: Path): Bump[] {
  if (!footprint) return [];
  const bumps: Bump[] = [];
  let from = start;
  for (const segment of segments) {
    const speed = segment.steer === 'straight' ? 1 : Math.hypot(1, footprint.reach / radius);
    const count = clamp(Math.ceil((speed * segment.length) / SPACING), 2, MOST_SAMPLES);
    for (let sample = 1; sample <= count; sample++) {
      const pose = drive(from, segment, radius, (segment.length * sample) / count);
      const room = footprint.roomAt(pose, -touch);
      if (room < -touch) bumps.push({ pose, depth: -DEPTH_SHARE * room });
    }
    from = drive(from, segment, radius);
  }
  return bumps;
}
