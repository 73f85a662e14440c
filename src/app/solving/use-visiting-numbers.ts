import { useMemo } from 'react';
import { visitingNumbers } from '../../drawing/waypoint-shapes.ts';
import { useScene } from '../state/scene-store.ts';
import { useAnswer } from './answer-store.ts';

/** The number on each waypoint's dot, by its index. */
export function useVisitingNumbers(): number[] {
  const count = useScene(({ waypoints }) => waypoints.length);
  const isBest = useScene(({ order }) => order === 'best');
  const order = useAnswer(({ answer }) => (isBest ? answer?.result.order : undefined));
  return useMemo(() => visitingNumbers(count, order), [count, order]);
}
