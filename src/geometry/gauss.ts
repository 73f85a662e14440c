/** Gauss-Legendre quadrature on [0, 1]. */
export interface Quadrature {
  nodes: Float64Array;
  weights: Float64Array;
}

/** From the positive nodes on [−1, 1]. */
const mirrored = (nodes: number[], weights: number[]): Quadrature => ({
  nodes: Float64Array.from(nodes.flatMap((node) => [(1 - node) / 2, (1 + node) / 2])),
  weights: Float64Array.from(weights.flatMap((weight) => [weight / 2, weight / 2])),
});

/** Over one panel of a curve, these err by under 1e-12 of its length. */
export const EIGHT_NODES = mirrored(
  [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363],
  [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626],
);
/** These by about 1e-6. */
export const FOUR_NODES = mirrored(
  [0.3399810435848563, 0.8611363115940526],
  [0.6521451548625461, 0.3478548451374538],
);

/** In radians, at a curve's greatest curvature. */
const TURN_PER_PANEL = 1;

/** How many panels a curve needs, whose curvature runs linearly from one value to another. */
export const panelsOf = (length: number, from: number, to: number): number =>
  1 + Math.floor((Math.abs(length) * Math.max(Math.abs(from), Math.abs(to))) / TURN_PER_PANEL);
