import type { Backdrop, Picture } from '../state/backdrop-store.ts';
import { commitBeside, useSceneStore } from '../state/scene-store.ts';

/** One undo step. */
export function changeBackdrop(change: Backdrop): void {
  commitBeside({ backdrop: { ...useSceneStore.getState().backdrop, ...change } });
}

export function changePicture(change: Partial<Picture>): void {
  const { picture } = useSceneStore.getState().backdrop;
  if (picture) changeBackdrop({ picture: { ...picture, ...change } });
}
