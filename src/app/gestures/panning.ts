import { pin } from '../state/view-store.ts';
import type { Gesture, Pointer } from './gesture.ts';

export function panning(press: Pointer, click: () => void): Gesture {
  return { drag: ({ pixel }) => pin(press.point, pixel), click };
}
