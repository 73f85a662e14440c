import { useSceneStore } from '../state/scene-store.ts';
import { useAnswer } from './answer-store.ts';

/** The route on screen may not be this scene's. It stays so for all of a drag, or it would flicker. */
export function useIsProvisional(): boolean {
  const isDrafting = useSceneStore(({ draft }) => draft !== null);
  return useAnswer(({ isCurrent }) => isDrafting || !isCurrent);
}
