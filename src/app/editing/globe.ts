import { create } from 'zustand';
import type { Note } from '../../formats/common/options.ts';
import type { Axes } from '../../formats/measures/axes.ts';
import { useLayout } from '../state/layout-store.ts';

/** Where the scene on screen lies. It is empty for one that is not on the Earth, and until the geodesy has loaded. */
export interface Globe {
  earth?: Axes;
  grid?: Axes;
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

export const formatPlace = (degrees: number[]): string =>
  degrees
    .map((value, axis) => `${Math.abs(value).toFixed(6)}° ${['NS', 'EW'][axis][Number(value < 0)]}`)
    .join(', ');
