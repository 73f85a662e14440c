import { create } from 'zustand';
import type { Note } from '../../formats/common/options.ts';
import type { Axes } from '../../formats/measures/axes.ts';
import type { Point } from '../../geometry/path.ts';
import { useLayout } from '../state/layout-store.ts';

/** Where the scene on screen lies. It is empty for one that is not on the Earth, and until the geodesy has loaded. */
export interface Globe {
  earth?: Axes;
  grid?: Axes;
  /** As in "51.754678° N, 1.259511° W". */
  placeAt?(point: Point): string | undefined;
  /** The national grid as the user named it, and what should be known of it here. */
  crs?: string;
  notes?: Note[];
}

export const useGlobe = create<Globe>(() => ({}));

/** Those that the user has asked for. Undefined for x and y. */
export function useChosenAxes(): Axes | undefined {
  const chosen = useLayout(({ coordinates }) => coordinates);
  return useGlobe((globe) => (chosen === 'plane' ? undefined : globe[chosen]));
}

export function chosenAxes(): Axes | undefined {
  const chosen = useLayout.getState().coordinates;
  return chosen === 'plane' ? undefined : useGlobe.getState()[chosen];
}
