import { useMemo } from 'react';
import { markSizes } from '../../drawing/crowding.ts';
import type { Look } from '../../drawing/look.ts';
import { usePalette } from '../state/preferences-store.ts';
import { useScene } from '../state/scene-store.ts';
import { useView } from '../state/view-store.ts';

export function useLook(): Look {
  const view = useView();
  const palette = usePalette();
  const waypoints = useScene((scene) => scene.waypoints);
  return useMemo(() => ({ view, palette, sizes: markSizes(waypoints, view) }), [view, palette, waypoints]);
}
