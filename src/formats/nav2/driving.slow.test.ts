import { expect, test } from 'vitest';
import {
  type Drive,
  driveWithMargins,
  NAV2_VEHICLES,
  openScene,
  RELEASES,
} from '../../testing/drive-nav2.ts';

const cases = NAV2_VEHICLES.flatMap(([name, vehicle]) =>
  [false, true].map((closed) => ({ name, vehicle, closed })),
);

test.each(cases)(
  '$name, closed $closed: each release drives 97 of 100 seeded routes',
  async ({ vehicle, closed }) => {
    const drives: Drive[] = [];
    for (let seed = 101; seed <= 200; seed++)
      drives.push(await driveWithMargins({ ...openScene(seed), ...vehicle, closed }));
    RELEASES.forEach((name, release) => {
      expect(drives.filter(({ faults }) => faults[release]).length, name).toBeLessThanOrEqual(3);
    });
  },
);
