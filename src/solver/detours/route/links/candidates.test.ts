import { expect, it, vi } from 'vitest';
import { pathLength } from '../../../../cars/single-paths.ts';
import { seededRandom } from '../../../../common/random.ts';
import { driveSegments, headingError } from '../../../../testing/drive.ts';
import { randomDrive } from '../../../../testing/planted.ts';
import { Candidates, MOVES } from './candidates.ts';
import { Milestone } from './milestone.ts';
import { FREE, piecesOf, segmentOf } from './pieces.ts';

// Without the small price on each piece, a candidate's cost is its length.
vi.mock('./pieces.ts', async (original) => ({ ...(await original()), priceOfPiece: () => 0 }));

it.each([false, true])('all reach the goal, and one is the shortest (forward only: %s)', (forwardOnly) => {
  const random = seededRandom(1);
  const candidates = new Candidates({ reverse: forwardOnly ? Infinity : 1, cusp: 0 });
  let worstMiss = 0;
  for (let trial = 0; trial < 1500; trial++) {
    const from = { x: random(), y: random(), theta: 7 * random() };
    const to = driveSegments(from, randomDrive(random, trial % 5, { forwardOnly }), 1);
    const shortest = pathLength(from, to, 1, { forwardOnly });
    // A tight limit must not lose the shortest.
    candidates.list(new Milestone(from), new Milestone(to), FREE, trial % 2 ? Infinity : shortest + 1e-5);
    for (let index = 0; index < candidates.count; index++) {
      const pieces = piecesOf(from, candidates.moves.subarray(MOVES * index, MOVES * (index + 1)));
      const end = driveSegments(
        from,
        pieces.map((piece) => segmentOf(piece, 1)),
        1,
      );
      const length = pieces.reduce((sum, { run }) => sum + (forwardOnly ? run : Math.abs(run)), 0);
      const miss = Math.hypot(end.x - to.x, end.y - to.y) + headingError(end.theta, to.theta);
      worstMiss = Math.max(worstMiss, (miss + Math.abs(length - candidates.costs[index])) / (1 + length));
    }
    // Where Dubins' length jumps, rounding may cost a loop. The router asks the car itself for those legs.
    const isAtJump = forwardOnly && trial % 5 < 4;
    if (!isAtJump)
      expect(Math.min(...candidates.costs.subarray(0, candidates.count)), `${trial}`).toBeCloseTo(
        shortest,
        5,
      );
  }
  expect(worstMiss).toBeLessThan(1e-11);
});
