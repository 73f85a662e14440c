import { expect, test } from 'vitest';
import { runTrial, trialScene, vehicleTrialScene } from '../testing/trial.ts';

/** A scene that ties over many orders is checked as far as it gets. */
const SECONDS_EACH = 0.5;

test.each([
  [10_000, 'the plain car', trialScene],
  [10_000, 'all kinds of vehicle', vehicleTrialScene],
])(
  '%i random and degenerate scenes for %s have no false bound and no undrivable route',
  async (count, _, sceneOf) => {
    const endings = {};
    const faults = [];
    for (let seed = 0; seed < count; seed++) {
      try {
        const { status, notices } = await runTrial(sceneOf(seed), SECONDS_EACH);
        const ending = notices[0]?.code ?? status;
        endings[ending] = (endings[ending] ?? 0) + 1;
      } catch (error) {
        faults.push(`seed ${seed}: ${error.message}`);
      }
    }
    const falseBounds = faults.filter((fault) => /false bound|bound .* is above/.test(fault)).length;
    console.log({ falseBounds, otherFaults: faults.length - falseBounds, endings });
    expect(faults).toEqual([]);
    expect(endings['lp-failed']).toBeUndefined();
  },
);
