import type { Point } from '../geometry/path.ts';
import type { Origin } from '../scene/scene.ts';
import { eastNorth, load } from './files.ts';

/** In metres: how far off a place may be with no note at all. A plate has drifted that far from WGS 84. */
const UNSTATED = 2;

export interface Verdict {
  outcome: 'within' | 'warned' | 'refused' | 'wrong';
  metresOff: number;
  said: string;
}

/** Opens a point in a grid as a user would, and holds what is said of it against its true place. */
export async function judgeGrid(crs: string, { x, y, ...truth }: Point & Origin): Promise<Verdict> {
  const { scene, failure, reading } = await load(`x,y\n${x},${y}`, { crs });
  if (!scene?.origin) return { outcome: 'refused', metresOff: Number.NaN, said: failure?.message ?? '' };
  const said = reading.notices.map(({ message }) => message).join('\n');
  const offset = eastNorth(truth, scene.origin);
  // The plane cannot tell a place from its antipode.
  const metresOff = Math.max(Math.hypot(offset.x, offset.y), 1e5 * Math.abs(truth.lat - scene.origin.lat));
  if (reading.notices.some(({ isGrave }) => isGrave)) return { outcome: 'warned', metresOff, said };
  const stated = Number(
    [...said.matchAll(/(?:good to about|differs here by) ([\d.]+) m/g)].at(-1)?.[1] ?? UNSTATED,
  );
  return { outcome: metresOff <= Math.min(stated, 10) ? 'within' : 'wrong', metresOff, said };
}
