import { BACKDROP_PREFIX, storedIds } from '../keeping/saved-scenes.ts';
import { useSceneStore } from '../state/scene-store.ts';

/** The backdrop's code loads only for those who have one, which another tab may make at any time. */
export function startBackdrop(): void {
  const loadIfUsed = (): void => {
    // If the script cannot be had, the scene still works.
    if (storedIds(BACKDROP_PREFIX).length > 0) import('./keep-backdrop.ts').catch(() => {});
  };
  loadIfUsed();
  useSceneStore.subscribe(({ opened }, previous) => opened !== previous.opened && loadIfUsed());
}
