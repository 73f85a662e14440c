import { reachOf } from '../../geometry/body.ts';
import type { Notice, Result } from '../../result/result.ts';
import type { Scene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';

/** A three-point turn has two cusps, and a many-point manoeuvre at least so many. */
const FEWEST_CUSPS = 3;
/** Each lies within so many turning radii of the last, or reaches of a longer body. */
const APART = 1.5;
/** A narrower gap needs no word. */
const WIDE_GAP = 0.05;

const MANY_POINT: Notice = {
  code: 'many-point',
  message:
    'The route has a many-point manoeuvre, which keeps the gap wide: it may be much nearer to the best than is proved.',
};

/** The notice for a search that has ended with a wide gap, if the body shunts back and forth in one place. */
export function manyPointNotice(
  scene: Scene,
  cusps: Result['cusps'],
  gap: number | null,
): Notice | undefined {
  if (!scene.body || !hasZones(scene) || (gap !== null && gap <= WIDE_GAP)) return undefined;
  const apart = APART * Math.max(scene.turningRadius, reachOf(scene.body));
  let inRow = 0;
  for (const [index, { x, y }] of cusps.entries()) {
    inRow = index > 0 && Math.hypot(x - cusps[index - 1].x, y - cusps[index - 1].y) <= apart ? inRow + 1 : 1;
    if (inRow === FEWEST_CUSPS) return { ...MANY_POINT };
  }
  return undefined;
}
