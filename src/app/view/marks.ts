import { useSyncExternalStore } from 'react';
import { type MarkSizes, markSizes } from '../../drawing/crowding.ts';
import type { View } from '../../drawing/view.ts';
import type { Waypoint } from '../../scene/scene.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { currentView, useViewStore } from '../state/view-store.ts';
import { watchAll } from '../state/watch-all.ts';

let known: { waypoints: readonly Waypoint[]; view: View; sizes: MarkSizes } | undefined;

/** By the scene as it was before any drag, so that marks keep their size under the pointer. */
export function currentMarkSizes(): MarkSizes {
  const { waypoints } = useSceneStore.getState().scene;
  const view = currentView();
  if (known?.waypoints !== waypoints || known.view !== view) {
    known = { waypoints, view, sizes: markSizes(waypoints, view) };
  }
  return known.sizes;
}

const watch = watchAll([useSceneStore, useViewStore]);

export const useMarkSizes = (): MarkSizes => useSyncExternalStore(watch, currentMarkSizes);
