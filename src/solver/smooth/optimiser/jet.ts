import { storeCosAndSin } from '../../../geometry/fast-trig.ts';
import { panelsOf, type Quadrature } from '../../../geometry/gauss.ts';
import { FROM, JACOBIAN, LENGTH, THETA, TO, VARIABLES, X, Y } from './block.ts';

const angle = new Float64Array(3);

/**
 * The pose at a share t of a stage, with its first and second derivatives by the stage's variables.
 *
 * With b = t²/2 and a = t − b, the heading is θ + travel × (from·a + to·b), and the place moves by travel × the
 * integral of its direction. The same integral, weighted by a, b, a², ab and b², gives every derivative.
 */
export class Jet {
  x = 0.5;
  y = 0.5;
  theta = 0.5;
  readonly jacobian = new Float64Array(JACOBIAN);
  /** The six integrals, each as x and y. */
  readonly #moments = new Float64Array(12);
  #gear = 0;
  #travel = 0.5;
  #from = 0.5;
  #to = 0.5;
  #share = 0.5;

  set(values: Float64Array, at: number, gear: number, share: number, quadrature: Quadrature): void {
    const travel = gear * values[at + LENGTH];
    const from = values[at + FROM];
    const to = values[at + TO];
    this.#gear = gear;
    this.#travel = travel;
    this.#from = from;
    this.#to = to;
    this.#share = share;
    this.#integrate(values, at, quadrature);

    const moments = this.#moments;
    const { jacobian } = this;
    const b = (share * share) / 2;
    const a = share - b;
    this.x = values[at + X] + travel * moments[0];
    this.y = values[at + Y] + travel * moments[1];
    this.theta = values[at + THETA] + travel * (from * a + to * b);
    jacobian[X] = 1;
    jacobian[THETA] = -travel * moments[1];
    jacobian[FROM] = -travel * travel * moments[3];
    jacobian[LENGTH] = gear * (moments[0] - travel * (from * moments[3] + to * moments[5]));
    jacobian[TO] = -travel * travel * moments[5];
    jacobian[VARIABLES + Y] = 1;
    jacobian[VARIABLES + THETA] = travel * moments[0];
    jacobian[VARIABLES + FROM] = travel * travel * moments[2];
    jacobian[VARIABLES + LENGTH] = gear * (moments[1] + travel * (from * moments[2] + to * moments[4]));
    jacobian[VARIABLES + TO] = travel * travel * moments[4];
    jacobian[2 * VARIABLES + THETA] = 1;
    jacobian[2 * VARIABLES + FROM] = travel * a;
    jacobian[2 * VARIABLES + LENGTH] = gear * (from * a + to * b);
    jacobian[2 * VARIABLES + TO] = travel * b;
  }

  /** Adds the Hessian of a weighted sum of the pose's three parts to a block. */
  addHessian(blocks: Float64Array, at: number, ofX: number, ofY: number, ofTheta: number): void {
    const moments = this.#moments;
    const gear = this.#gear;
    const travel = this.#travel;
    const from = this.#from;
    const to = this.#to;
    const b = (this.#share * this.#share) / 2;
    // Each integral's part along the weights, and its part a quarter turn behind them.
    const along = ofX * moments[0] + ofY * moments[1];
    const alongA = ofX * moments[2] + ofY * moments[3];
    const alongB = ofX * moments[4] + ofY * moments[5];
    const alongAA = ofX * moments[6] + ofY * moments[7];
    const alongAB = ofX * moments[8] + ofY * moments[9];
    const alongBB = ofX * moments[10] + ofY * moments[11];
    const across = ofY * moments[0] - ofX * moments[1];
    const acrossA = ofY * moments[2] - ofX * moments[3];
    const acrossB = ofY * moments[4] - ofX * moments[5];
    const bentA = from * alongAA + to * alongAB;
    const bentB = from * alongAB + to * alongBB;
    const squared = travel * travel;

    blocks[at + VARIABLES * THETA + THETA] -= travel * along;
    blocks[at + VARIABLES * FROM + THETA] -= squared * alongA;
    blocks[at + VARIABLES * FROM + FROM] -= squared * travel * alongAA;
    blocks[at + VARIABLES * LENGTH + THETA] += gear * (across - travel * (from * alongA + to * alongB));
    blocks[at + VARIABLES * LENGTH + FROM] +=
      gear * (2 * travel * acrossA - squared * bentA + ofTheta * (this.#share - b));
    blocks[at + VARIABLES * LENGTH + LENGTH] +=
      2 * (from * acrossA + to * acrossB) - travel * (from * bentA + to * bentB);
    blocks[at + VARIABLES * TO + THETA] -= squared * alongB;
    blocks[at + VARIABLES * TO + FROM] -= squared * travel * alongAB;
    blocks[at + VARIABLES * TO + LENGTH] += gear * (2 * travel * acrossB - squared * bentB + ofTheta * b);
    blocks[at + VARIABLES * TO + TO] -= squared * travel * alongBB;
  }

  #integrate(values: Float64Array, at: number, { nodes, weights }: Quadrature): void {
    const moments = this.#moments;
    const turnA = this.#travel * this.#from;
    const turnB = this.#travel * this.#to;
    const panels = this.#gear * this.#share === 0 ? 0 : panelsOf(this.#share, turnA, turnB);
    const width = this.#share / panels;
    for (let moment = 0; moment < moments.length; moment++) moments[moment] = 0;
    for (let panel = 0; panel < panels; panel++) {
      for (let node = 0; node < nodes.length; node++) {
        const share = (panel + nodes[node]) * width;
        const b = (share * share) / 2;
        const a = share - b;
        angle[0] = values[at + THETA] + turnA * a + turnB * b;
        storeCosAndSin(angle, 0);
        const x = width * weights[node] * angle[1];
        const y = width * weights[node] * angle[2];
        moments[0] += x;
        moments[1] += y;
        moments[2] += a * x;
        moments[3] += a * y;
        moments[4] += b * x;
        moments[5] += b * y;
        moments[6] += a * a * x;
        moments[7] += a * a * y;
        moments[8] += a * b * x;
        moments[9] += a * b * y;
        moments[10] += b * b * x;
        moments[11] += b * b * y;
      }
    }
  }
}
