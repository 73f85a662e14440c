import { seededRandom } from '../common/random.ts';
import type { Point } from '../geometry/path.ts';
import type { ValidScene } from './scene.ts';
import { validateScene } from './validate.ts';

const WAYPOINTS = 20;
const SIDE = 1000;

/** The paper's recipe: random points in a square, with 90° wedges, listed along a short Euclidean tour. */
export function paperScene(seed: number): ValidScene {
  const random = seededRandom(seed);
  const waypoints = Array.from({ length: WAYPOINTS }, () => ({
    x: Math.round(random() * SIDE),
    y: Math.round(random() * SIDE),
    headingDeg: Math.floor(random() * 360),
    fovDeg: 90,
  }));
  return validateScene({
    name: `The paper’s recipe, seed ${seed}`,
    turningRadius: 100,
    waypoints: untangle(waypoints),
  });
}

/** 2-opt: turns stretches of the tour around until none of those shortens it. */
function untangle<Stop extends Point>(stops: Stop[]): Stop[] {
  const tour = [...stops];
  const span = (i: number, j: number): number => {
    const [a, b] = [tour[i], tour[j % tour.length]];
    return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
  };
  for (let improved = true; improved; ) {
    improved = false;
    for (let i = 1; i < tour.length; i++) {
      for (let j = i + 1; j < tour.length; j++) {
        if (span(i - 1, j) + span(i, j + 1) < span(i - 1, i) + span(j, j + 1) - 1e-9) {
          tour.splice(i, j - i + 1, ...tour.slice(i, j + 1).reverse());
          improved = true;
        }
      }
    }
  }
  return tour;
}
