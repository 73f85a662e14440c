import type { MarkSizes } from './crowding.ts';
import type { Palette } from './palette.ts';
import type { View } from './view.ts';

/** Where and how things are drawn. */
export interface Look {
  view: View;
  palette: Palette;
  sizes: MarkSizes;
  /** Only these waypoints are drawn, and the legs that leave them. */
  part?: (waypoint: number) => boolean;
}

/** The parts of the picture that can be hidden. */
export const ALL_LAYERS = {
  lowerBound: true,
  wedges: true,
  sectors: true,
  body: true,
  swept: true,
  labels: true,
  grid: true,
};

export type Layers = typeof ALL_LAYERS;
