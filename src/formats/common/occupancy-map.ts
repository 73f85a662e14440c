import type { Ring, Zone } from '../../zones/zone.ts';

/** Where an image lies: the outer corner of its bottom-left cell, a turn about that, and a cell's side. */
export interface Placement {
  x: number;
  y: number;
  yaw: number;
  resolution: number;
}

/** A map's cells, along the rows from the top left. All that are not `FREE` are blocked. */
export interface CellGrid {
  width: number;
  height: number;
  cells: Uint8Array;
}

/** The walls and the image's rim, in metres, in the map's frame. */
export interface MapOutlines {
  obstacles: Zone[];
  boundary: Ring;
  /** The walls are a little thicker than the cells. */
  isSimplified: boolean;
}

/** It is plain data, so that a worker can hand it over. */
export interface OccupancyMap extends MapOutlines {
  /** Of its YAML. */
  name: string;
  /** Only its occupied cells block: not its unknown ones, nor its rim. */
  isMask: boolean;
  notes: { message: string; isGrave?: boolean }[];
  picture: CellGrid & Placement;
}
