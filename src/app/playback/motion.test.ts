import { expect, test } from 'vitest';
import { solve } from '../../solver/solve.ts';
import { carAt } from './car-at.ts';
import { advance } from './motion.ts';

test('the car stands exactly on a cusp, and then reverses to the end', async () => {
  const result = await solve({
    turningRadius: 1,
    waypoints: [0, 10, 4].map((x) => ({ x, y: 0, headingDeg: 0 })),
  });
  const distances: number[] = [];
  let motion = { distance: 0, waitSeconds: 0 };
  while (motion.distance < result.length && distances.length < 5000) {
    motion = advance(motion, 1 / 60, result);
    distances.push(motion.distance);
  }
  const standing = distances.filter((distance, frame) => distance === distances[frame - 1]);
  expect([...new Set(standing)]).toEqual([expect.closeTo(10, 9)]);
  expect(distances).toEqual(distances.toSorted((a, b) => a - b));
  expect(carAt(result, 9, 1)).toMatchObject({ gear: 'forward', pose: { x: expect.closeTo(9) } });
  expect(carAt(result, motion.distance, 1)).toMatchObject({
    gear: 'reverse',
    pose: { x: expect.closeTo(4) },
  });
});
