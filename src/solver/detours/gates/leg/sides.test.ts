import { expect, it } from 'vitest';
import { seededRandom } from '../../../../common/random.ts';
import { pick } from '../../../../testing/random-scene.ts';
import { pointPiece } from '../cells/cell.ts';
import { reachesAhead } from '../cells/divide.ts';
import { meetsFan } from '../cells/fan.ts';
import { sortedBy } from './sides.ts';

const cellAt = (heading) => ({
  piece: pointPiece({ x: 0, y: 0 }, 0, 0),
  min: heading,
  max: heading,
  gear: 0,
});

/** Whether a table answers for a path whose heading takes these values in turn. */
const holds = ({ from, to, fan }, headings) =>
  from.every((divide) => reachesAhead(cellAt(headings[0]), divide)) &&
  to.every((divide) => reachesAhead(cellAt(headings.at(-1)), divide)) &&
  headings.every((heading) => !fan || meetsFan(cellAt(heading), fan));

it('loses no path, however often its parts are sorted by headings', () => {
  // Headings lie on a grid, and move one step at a time, so a path meets a divide at one of its own values.
  const step = Math.PI / 6;
  let gated = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const random = seededRandom(seed);
    let sides = { from: [], to: [] };
    const steps = [0];
    while (steps.length < 30) steps.push(steps.at(-1) + pick(random, [1, -1]));
    let path = steps.map((count) => count * step);
    for (let cuts = 0; cuts < 4; cuts++) {
      const divide = {
        heading: step * Math.floor(12 * random()),
        meeting: pick(random, [undefined, 'first', 'last']),
      };
      const { ungated, before, after } = sortedBy(divide, sides);
      const whole = ungated.find((kind) => holds(kind, path));
      if (whole) {
        sides = whole;
        continue;
      }
      const gate = path.findIndex(
        (heading, at) =>
          Math.abs(Math.sin(heading - divide.heading)) < 1e-9 &&
          holds(before, path.slice(0, at + 1)) &&
          holds(after, path.slice(at)),
      );
      if (gate < 0) expect.fail(`seed ${seed}`);
      [sides, path] = pick(random, [
        [before, path.slice(0, gate + 1)],
        [after, path.slice(gate)],
      ]);
      gated++;
    }
  }
  expect(gated).toBeGreaterThan(500);
});
