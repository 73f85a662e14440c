import { expect, test } from 'vitest';
import { seededRandom } from '../../../common/random.ts';
import { EIGHT_NODES } from '../../../geometry/gauss.ts';
import { driveSegments, shortened } from '../../../testing/drive.ts';
import { BLOCK, VARIABLES } from './block.ts';
import { Jet } from './jet.ts';

const STEP = 1e-4;

test("a stage's derivatives are those of the pose that it is driven to", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 20; trial++) {
    const values = [1, 1, 7, 1, 3, 1].map(
      (size, variable) => size * (variable === 4 ? random() : 2 * random() - 1),
    );
    const [gear, share] = [trial % 2 ? 1 : -1, trial % 3 ? random() : 1];
    const weights = [random(), -random(), random()];
    const weighed = (...moves) => {
      const [x, y, theta, from, length, to] = values.map((value, variable) =>
        moves.reduce((sum, [moved, by]) => sum + (moved === variable ? by * STEP : 0), value),
      );
      const segment = {
        steer: 'left',
        gear: gear > 0 ? 'forward' : 'reverse',
        length,
        curvature: [from, to],
      };
      const end = driveSegments({ x, y, theta }, [shortened(segment, share * length)], 1);
      return weights[0] * end.x + weights[1] * end.y + weights[2] * end.theta;
    };
    const jet = new Jet();
    const block = new Float64Array(BLOCK);
    jet.set(Float64Array.from(values), 0, gear, share, EIGHT_NODES);
    jet.addHessian(block, 0, ...weights);
    for (let row = 0; row < VARIABLES; row++) {
      const slope = weights.reduce(
        (sum, weight, part) => sum + weight * jet.jacobian[VARIABLES * part + row],
        0,
      );
      expect(slope).toBeCloseTo((weighed([row, 1]) - weighed([row, -1])) / (2 * STEP), 6);
      for (let column = 0; column <= row; column++) {
        const across = (by) => weighed([row, by], [column, 1]) - weighed([row, by], [column, -1]);
        expect(block[VARIABLES * row + column]).toBeCloseTo((across(1) - across(-1)) / (2 * STEP) ** 2, 5);
      }
    }
  }
});
