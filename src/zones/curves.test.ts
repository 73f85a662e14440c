import { expect, test } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { BODIES, distanceToBody, posesAlongDrive } from '../testing/planted-curves.ts';
import { pick } from '../testing/random-scene.ts';
import { FreeSpace } from './free-space.ts';

const NO_BODY = { front: 0, rear: 0, width: 0 };

test.each([
  ['a disk', [undefined]],
  ['a body', BODIES],
])('a clothoid is clear for %s just when a post beside it is not grazed', (_, bodies) => {
  const random = seededRandom(1);
  let tried = 0;
  for (let trial = 0; trial < 120; trial++) {
    const body = pick(random, bodies);
    const side = pick(random, [-1, 1]);
    const curvature = pick(random, [
      [0, side],
      [side, 0],
      [side * random(), side * random()],
    ]);
    const segment = {
      steer: side > 0 ? 'left' : 'right',
      gear: pick(random, ['forward', 'reverse']),
      length: 0.1 + 2 * random(),
      curvature,
    };
    const start = { x: 0, y: 0, theta: 7 * random() };
    const poses = posesAlongDrive(start, [segment], 0.002);
    const { x, y, theta } = pick(random, poses);
    const away = pick(random, [-1, 1]) * ((body?.width ?? 0) / 2 + 0.2 + 0.6 * random());
    const post = { x: x - away * Math.sin(theta), y: y + away * Math.cos(theta) };
    const distance = Math.min(...poses.map((pose) => distanceToBody(pose, body ?? NO_BODY, post)));
    // So far from a post, the samples miss the least distance by under 2e-5.
    if (distance < 0.1) continue;
    tried++;

    // In a unit that is not the radius, as a result's path is.
    const radius = 3;
    const scaled = (fields) =>
      Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, value * radius]));
    const segments = [
      { ...segment, length: segment.length * radius, curvature: curvature.map((value) => value / radius) },
    ];
    for (const room of [-1e-2, -1e-3, -1e-6, 1e-4, 1e-2]) {
      const obstacles = [{ circle: scaled({ ...post, radius: distance - room }) }];
      const space = new FreeSpace({ obstacles, body: body && scaled(body) }, radius);
      expect(space.isClearPath({ start, segments, radius }), `trial ${trial}, room ${room}`).toBe(room > 0);
    }
  }
  expect(tried).toBeGreaterThan(80);
});
