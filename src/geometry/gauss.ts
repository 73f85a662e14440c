const HALF_NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const HALF_WEIGHTS = [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

/** Gauss-Legendre quadrature on [0, 1], with eight nodes. */
export const GAUSS_NODES = Float64Array.from(HALF_NODES.flatMap((node) => [(1 - node) / 2, (1 + node) / 2]));
export const GAUSS_WEIGHTS = Float64Array.from(HALF_WEIGHTS.flatMap((weight) => [weight / 2, weight / 2]));

/** In radians, at a curve's greatest curvature. One set of nodes integrates so much to 1e-12 of its length. */
const TURN_PER_PANEL = 1;

/** How many sets of nodes a curve needs, whose curvature runs linearly from one value to another. */
export const panelsOf = (length: number, from: number, to: number): number =>
  1 + Math.floor((Math.abs(length) * Math.max(Math.abs(from), Math.abs(to))) / TURN_PER_PANEL);
