import { verdictOf as provedOf } from '../../drawing/headline.ts';
import type { Answer } from '../solving/answer-store.ts';

/** What an answer proves, in one sentence. */
export function verdictOf({ result, holdsOrder, hasBound }: Answer): string {
  if (result.legs.length === 0) return 'A route needs at least two waypoints.';
  if (holdsOrder) return 'The order is held until you let go.';
  if (!hasBound) return 'The proof follows when you pause.';
  return provedOf(result);
}
