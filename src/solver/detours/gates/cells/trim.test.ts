import { expect, it } from 'vitest';
import { seededRandom } from '../../../../common/random.ts';
import { touchingPoses } from '../../../../testing/planted-body.ts';
import { pick } from '../../../../testing/random-scene.ts';
import { FreeSpace } from '../../../../zones/free-space.ts';
import { NOWHERE, patchAt } from './patch.ts';
import { trimmed } from './trim.ts';

it('keeps every clear pose of a cell, and drops much else', () => {
  const random = seededRandom(1);
  const counts = { cells: 0, trimmed: 0 };
  for (const { scene, pose } of touchingPoses(12)) {
    const space = new FreeSpace(scene, 1);
    for (let trial = 0; trial < 30; trial++) {
      const share = () => pick(random, [0, 1, random()]);
      const [size, angle] = [pick(random, [0, 0.01, 0.3]), 7 * random()];
      const [dx, dy, along] = [size * Math.cos(angle), size * Math.sin(angle), share()];
      const middle = { x: pose.x + size * (2 * share() - 1), y: pose.y + size * (share() - 0.5) };
      const piece =
        size > 0 && random() < 0.3
          ? patchAt(space, middle, size, size / 2)
          : { x: pose.x - along * dx, y: pose.y - along * dy, dx, dy, radius: 0, length: size };
      const width = pick(random, [0, 0.05, 1]);
      const min = pose.theta - width * share();
      const cell = trimmed(space, { piece, min, max: min + width, gear: 0 });
      expect(cell.piece).not.toBe(NOWHERE);
      expect(pose.theta).toBeGreaterThanOrEqual(cell.min - 1e-14);
      expect(pose.theta).toBeLessThanOrEqual(cell.max + 1e-14);
      counts.cells++;
      if (cell.max - cell.min < 0.9 * width) counts.trimmed++;
    }
  }
  expect(counts.trimmed).toBeGreaterThan(counts.cells / 10);
});
