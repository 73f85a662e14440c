import { carShapes } from '../../drawing/car-shapes.ts';
import { carAt } from '../playback/car-at.ts';
import { usePlayback } from '../playback/playback-store.ts';
import { currentResult, useAnswer } from '../solving/answer-store.ts';
import { Shapes } from './shapes.tsx';
import { useLook } from './use-look.ts';

export function PlaybackCar() {
  const result = useAnswer(currentResult);
  const distance = usePlayback((state) => state.distance);
  const look = useLook();
  const car = result && distance !== null ? carAt(result, distance, 10 / look.view.scale) : undefined;
  return <Shapes shapes={car ? carShapes(car, look) : []} />;
}
