/** A closed outline, in either winding. The first point may be repeated at the end. */
export type Ring = [x: number, y: number][];

/** A place to keep out of. */
export type Zone =
  | { polygon: Ring; holes?: Ring[]; name?: string }
  | { circle: { x: number; y: number; radius: number }; name?: string };

/** Where the car may not go. */
export interface Site {
  /** The route stays this far from every zone and from the boundary. */
  clearance?: number;
  obstacles?: Zone[];
  /** The route stays inside. */
  boundary?: Ring;
}

export const hasZones = ({ obstacles, boundary }: Site): boolean =>
  boundary !== undefined || (obstacles !== undefined && obstacles.length > 0);
