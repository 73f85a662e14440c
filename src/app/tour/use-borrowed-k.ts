import { useEffect, useState } from 'react';
import { DEFAULT_GAP, type SolverSetting } from '../../scene/scene.ts';
import { editSettings } from '../editing/edit.ts';
import { amend, useSceneStore } from '../state/scene-store.ts';

const setUnrecorded = (solver: SolverSetting): void => amend(() => editSettings({ solver }));

/** Sets the scene's k, or Auto, for as long as it is used. Undo never sees it, and the scene gets its own back. */
export function useBorrowedK(k: number | undefined): void {
  const [own] = useState(useSceneStore.getState);
  const { solver } = own.scene;
  useEffect(() => {
    setUnrecorded(k ? { k } : 'gap' in solver ? solver : { gap: DEFAULT_GAP });
  }, [k, solver]);
  useEffect(() => {
    const giveBack = (): void => {
      if (useSceneStore.getState().opened === own.opened) setUnrecorded(solver);
    };
    addEventListener('pagehide', giveBack);
    return () => {
      removeEventListener('pagehide', giveBack);
      giveBack();
    };
  }, [own, solver]);
}
