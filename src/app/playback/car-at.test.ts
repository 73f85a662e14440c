import { expect, test } from 'vitest';
import { resultOf } from '../../testing/laid-route.ts';
import { carAt } from './car-at.ts';

const START = { x: 0, y: 0, theta: 0 };

test('the wheels turn with a curve, and swing across a jump', () => {
  const result = resultOf(
    START,
    [
      [
        { steer: 'straight', gear: 'forward', length: 1 },
        { steer: 'left', gear: 'forward', length: 4, curvature: [0, 0.5] },
        { steer: 'right', gear: 'reverse', length: 2 },
      ],
    ],
    2,
  );
  const steering = [0.5, 1.1, 2, 4, 5, 5.25, 6].map((distance) => carAt(result, distance, 0.5)?.steering);
  expect(steering).toEqual([0, 0.025, 0.25, 0.75, 1, 0, -1].map((share) => expect.closeTo(share, 9)));
});
