/** What ArduPilot Rover, and the boards that it runs on, ask of a mission. */

/** About what common boards store. */
export const STORED_ITEMS = 700;

/** In metres: the default of `FENCE_MARGIN`. With its fence on, a rover stops this far short of it. */
export const FENCE_MARGIN = 2;

/** The room that common boards have for a fence, and what its parts take of it. */
export const FENCE_BYTES = { stored: 672, empty: 4, circle: 13, polygon: 2, vertex: 8, returnPoint: 9 };
/** A polygon's count is one byte on any board. */
export const MAX_FENCE_VERTICES = 255;

/** In metres. An autopilot stores places to 1e-7°, so it cannot tell nearer ones apart. */
export const ONE_PLACE = 0.01;

/** A point every 30° or so: few enough to store, and far enough apart to steer by. */
export const usualStep = (radius: number): number => Number((radius / 2).toPrecision(2));
