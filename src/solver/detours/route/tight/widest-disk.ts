import { clamp } from '../../../../common/clamp.ts';
import { inscribedRadius } from '../../../../geometry/body.ts';
import type { Point, Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';

/** A disk that is wider than the inscribed one by less than this share is not worth a graph of its own. */
const LEAST_GAIN = 0.1;
/** It is narrower by so many times what a clear path may cut into a rim. A proof of "no route" rests on it. */
const TOUCHES = 4;

/** The widest disk that a body holds. A forklift's axle slips through any gap, but this goes only where it might. */
export interface WidestDisk {
  /** How much more it keeps from the zones than the inscribed disk. */
  margin: number;
  centreAt(pose: Pose): Point;
}

export function widestDisk({ footprint, touch }: FreeSpace): WidestDisk {
  const body = footprint?.body ?? { front: 0, rear: 0, width: 0 };
  const radius = Math.min(body.front + body.rear, body.width) / 2;
  const gain = radius - inscribedRadius(body) - TOUCHES * touch;
  const isWider = gain > LEAST_GAIN * radius;
  const ahead = isWider ? clamp(0, radius - body.rear, body.front - radius) : 0;
  return {
    margin: isWider ? gain : 0,
    centreAt: ({ x, y, theta }) => ({ x: x + ahead * Math.cos(theta), y: y + ahead * Math.sin(theta) }),
  };
}
