import { latestResult } from '../solving/answer-store.ts';
import { useCalmAnswer } from '../solving/calm-stores.ts';
import { useScene } from '../state/scene-store.ts';
import { type Passage, passagesOf } from './passages.ts';

const NONE: Passage[] = [];

/** From the latest result, unless that is for a list of another length. */
export function usePassages(): readonly Passage[] {
  const count = useScene(({ waypoints }) => waypoints.length);
  const result = useCalmAnswer(latestResult);
  return result?.order.length === count && count > 1 ? passagesOf(result) : NONE;
}
