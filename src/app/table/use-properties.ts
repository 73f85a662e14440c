import { useMemo } from 'react';
import { useChosenAxes } from '../editing/globe.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { type Properties, propertiesOf } from './properties.ts';

/** They follow the saved scene and not a draft, so the columns hold still during a drag. */
export function useProperties(): Properties {
  const scene = useSceneStore((state) => state.scene);
  const axes = useChosenAxes();
  return useMemo(() => propertiesOf(scene, axes), [scene, axes]);
}
