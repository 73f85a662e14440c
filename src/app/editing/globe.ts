import { create } from 'zustand';
import type { Point } from '../../geometry/path.ts';
import type { Origin } from '../../scene/scene.ts';
import { useLayout } from '../state/layout-store.ts';
import { useSceneStore } from '../state/scene-store.ts';

/** Between the plane of the scene on screen and the Earth. */
export interface Globe {
  /** Undefined for a point that is too far off to be on the Earth. */
  toEarth(point: Point): Origin | undefined;
  toPlane(place: Origin): Point;
}

/** There is none for a scene that is not on the Earth, nor until the geodesy has loaded. */
export const useGlobe = create<{ globe?: Globe }>(() => ({}));

/** The globe, if the user has asked for latitudes, longitudes and bearings. */
export function useChosenGlobe(): Globe | undefined {
  const isChosen = useLayout(({ coordinates }) => coordinates === 'earth');
  return useGlobe(({ globe }) => (isChosen ? globe : undefined));
}

export const chosenGlobe = (): Globe | undefined =>
  useLayout.getState().coordinates === 'earth' ? useGlobe.getState().globe : undefined;

const keyOf = (origin: Origin | undefined): string => `${origin?.lat} ${origin?.lon}`;

async function loadGlobe(origin: Origin): Promise<void> {
  const { toEarth, toPlane } = await import('../../formats/measures/earth.ts');
  if (keyOf(origin) !== keyOf(useSceneStore.getState().scene.origin)) return;
  const globe: Globe = {
    toPlane: (place) => toPlane(origin, place),
    toEarth(point) {
      try {
        return toEarth(origin, point);
      } catch {
        return undefined;
      }
    },
  };
  useGlobe.setState({ globe });
}

useSceneStore.subscribe(({ scene: { origin } }, previous) => {
  if (keyOf(origin) === keyOf(previous.scene.origin)) return;
  useGlobe.setState({ globe: undefined });
  // If the script cannot be had, x and y still work.
  if (origin) loadGlobe(origin).catch(() => {});
});
