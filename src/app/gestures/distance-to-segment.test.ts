import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { posesAlongDrive } from '../../testing/planted-curves.ts';
import { distanceToSegment } from './distance-to-segment.ts';

test('the distance to a clothoid is that to the nearest of its dense samples', () => {
  const random = seededRandom(1);
  const start = { x: 0, y: 0, theta: 0 };
  const segment = { steer: 'left', gear: 'forward', length: 3, curvature: [0.1, 1] };
  const poses = posesAlongDrive(start, [segment], 0.001);
  for (let trial = 0; trial < 50; trial++) {
    const point = { x: 4 * random() - 1, y: 3 * random() - 1 };
    const least = Math.min(...poses.map(({ x, y }) => Math.hypot(x - point.x, y - point.y)));
    expect(distanceToSegment(point, { start, segment }, 1)).toBeCloseTo(least, 3);
  }
});
