import { useEffect, useMemo } from 'react';
import type { Origin } from '../../../scene/scene.ts';
import { showMessage } from '../../state/message-store.ts';
import { hostOf } from '../../state/tile-source.ts';
import { currentView, useViewStore } from '../../state/view-store.ts';
import { tilesInView } from './tile-grid.ts';
import { TileSet } from './tile-set.ts';

/** How often a pan asks for tiles. A zoom waits this long after its end, and so skips the levels on its way. */
const ASKING_MS = 150;

function newTileSet(address: string): TileSet {
  let hasTold = false;
  return new TileSet(address, () => {
    const text = `Some map tiles did not come from ${hostOf(address)}, and are left blank.`;
    if (!hasTold) showMessage({ topic: 'tiles', tone: 'info', text });
    hasTold = true;
  });
}

/** Keeps a provider's tiles loaded for what is on screen, and for nothing else. */
export function useTileSet(address: string, lastZoom: number, origin: Origin): TileSet {
  const set = useMemo(() => newTileSet(address), [address]);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined = setTimeout(ask);
    function ask(): void {
      timer = undefined;
      set.want(tilesInView(origin, currentView(), lastZoom));
    }
    function askAgain(): void {
      set.forgetMissing();
      timer ??= setTimeout(ask);
    }
    const unsubscribe = useViewStore.subscribe(({ view }, previous) => {
      if (timer !== undefined && view.scale === previous.view.scale) return;
      clearTimeout(timer);
      timer = setTimeout(ask, ASKING_MS);
    });
    addEventListener('online', askAgain);
    return () => {
      unsubscribe();
      removeEventListener('online', askAgain);
      clearTimeout(timer);
      set.want([]);
    };
  }, [set, lastZoom, origin]);
  return set;
}
