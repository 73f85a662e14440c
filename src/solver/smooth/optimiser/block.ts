/**
 * A stage has six variables: the pose and curvature that it starts with, then its length and final curvature.
 * A block is a quadratic in them: the lower triangle of its Hessian, row by row, and then its gradient.
 */
export const X = 0;
export const Y = 1;
export const THETA = 2;
export const FROM = 3;
export const LENGTH = 4;
export const TO = 5;
export const VARIABLES = 6;
/** The first four are the state, which the stage before decides. */
export const STATES = 4;

export const GRADIENT = VARIABLES * VARIABLES;
export const BLOCK = GRADIENT + VARIABLES;
/** The derivatives of a pose's three parts, one row each. */
export const JACOBIAN = 3 * VARIABLES;

/** Adds weight × (abᵀ + baᵀ) / 2 to a block's Hessian. */
export function addProduct(
  blocks: Float64Array,
  at: number,
  a: Float64Array,
  b: Float64Array,
  weight: number,
): void {
  for (let row = 0; row < VARIABLES; row++) {
    const ofA = (weight * a[row]) / 2;
    const ofB = (weight * b[row]) / 2;
    for (let column = 0; column <= row; column++)
      blocks[at + VARIABLES * row + column] += ofA * b[column] + ofB * a[column];
  }
}
