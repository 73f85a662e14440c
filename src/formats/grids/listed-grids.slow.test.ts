import { expect, test } from 'vitest';
import { judgeGrid } from '../../testing/judge-grid.ts';
import { hasProj, inGrids, placesIn, prjOf } from '../../testing/proj.ts';
import { catalogue } from './catalogue.ts';

test('every listed grid lands where PROJ has it, or is warned of, by its code and by its .prj', async ({
  skip,
}) => {
  skip(!hasProj(), "PROJ's projinfo and gie, and sqlite3, are not on the PATH");
  const listings = catalogue().filter(({ definition }) => !definition.includes('geocent'));
  const truths = inGrids(listings.map(({ code, bounds }) => ({ code, places: placesIn(bounds) })));
  const counts = { code: {}, prj: {} };
  const wrong = [];
  for (const [index, { code }] of listings.entries()) {
    for (const [way, crs] of Object.entries({ code, prj: prjOf(code) })) {
      for (const truth of crs ? truths[index] : []) {
        const { outcome, metresOff } = await judgeGrid(crs, truth);
        counts[way][outcome] = (counts[way][outcome] ?? 0) + 1;
        if (outcome === 'wrong') wrong.push(`${code} by its ${way}: ${metresOff.toFixed(1)} m`);
      }
    }
  }
  console.info(
    `Points in ${truths.filter(({ length }) => length).length} of ${listings.length} systems:`,
    counts,
  );
  expect(wrong).toEqual([]);
  // A warning or a refusal for everything would pass the above.
  for (const { within, warned, refused = 0 } of Object.values(counts)) {
    expect(within).toBeGreaterThan(Math.max(14_000, 3 * warned));
    expect(refused).toBeLessThan(100);
  }
});
