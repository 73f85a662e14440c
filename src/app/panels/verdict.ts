import { formatGap, isShortest } from '../../common/format-number.ts';
import { verdictOf as provedOf, smoothingShare } from '../../drawing/headline.ts';
import type { Result } from '../../result/result.ts';
import { aimOf, sharpGap } from '../../worker/rest.ts';
import { hasZones } from '../../zones/zone.ts';
import type { Answer } from '../solving/answer-store.ts';

/** What an answer proves, in one sentence. */
export function verdictOf({ scene, result, holdsOrder, hasBound }: Answer): string {
  if (result.legs.length === 0) return 'A route needs at least two waypoints.';
  if (holdsOrder) return 'The order is held until you let go.';
  if (!hasBound) return 'The proof follows when you pause.';
  if (!hasZones(scene) || result.gap === null || isShortest(result.gap)) return provedOf(result);
  const share = smoothingShare(result);
  return `Within ${formatGap(result.gap)} of the best.${share ? ` Of that, ${share} is smoothing.` : ''}`;
}

/** Smoothing may leave a gap that no search could close. */
const isSolved = ({ status, notices }: Result): boolean =>
  status === 'solved' || notices.some(({ code }) => code === 'steering');

/** Among zones, a search that pauses by itself has done what was asked of it. */
export const isFinished = ({ scene, result }: Answer): boolean =>
  isSolved(result) || (result.status === 'time-limit' && hasZones(scene));

/** Whether the gap is as small as the app aims at. Without zones, any k meets its own aim. */
export const meetsAim = ({ scene, result }: Answer): boolean =>
  hasZones(scene) ? sharpGap(result) <= aimOf(scene) : isSolved(result);

/** Whether the search can carry on, towards the scene's own target. */
export const mayRefine = ({ scene, result: { status, gap } }: Answer): boolean =>
  hasZones(scene) && (status === 'time-limit' || status === 'cancelled') && !isShortest(gap);
