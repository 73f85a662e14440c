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

/** In metres, in the map's frame. It is plain data, so that a worker can hand it over. */
export interface OccupancyMap {
  obstacles: Zone[];
  boundary: Ring;
  notes: { message: string }[];
  picture: CellGrid & Placement & { grey: Uint8Array };
}
