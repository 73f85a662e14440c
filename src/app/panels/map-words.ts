import { inMapWords } from '../../scene/zone-faults.ts';
import { useSceneStore } from '../state/scene-store.ts';

/** Calls the zones that came from a map its walls, in place of their numbers. */
export function withMapWords(message: string): string {
  const { walls } = useSceneStore.getState().marks;
  return inMapWords(message, (id) => walls.has(id));
}
