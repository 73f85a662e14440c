import { BACKDROP_PREFIX } from '../keeping/backdrop-notes.ts';
import { storedIds } from '../keeping/saved-scenes.ts';
import { useBackdrop } from '../state/backdrop-store.ts';

/** The code for images loads only for those who have one, in this scene or another. */
export function startBackdrop(): void {
  // If the script cannot be had, the scene still works.
  const load = (): void => void import('./keep-images.ts').catch(() => {});
  if (storedIds(BACKDROP_PREFIX).length > 0) load();
  useBackdrop.subscribe(({ picture }) => picture && load());
}
