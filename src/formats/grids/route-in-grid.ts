import { normalizeDeg } from '../../geometry/angles.ts';
import type { Sample } from '../../result/sample-route.ts';
import type { Origin } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Note } from '../common/options.ts';
import { toEarth } from '../measures/earth.ts';
import { rounded } from '../measures/units.ts';
import { notesAt } from './doubts.ts';
import { gridNamed } from './grid.ts';
import { gridAt, type LocalGrid, northAt } from './local-grid.ts';

/** The grid that a scene about this origin is written in, and what should be known of it there. */
export async function gridAbout(crs: string, origin: Origin): Promise<{ grid: LocalGrid; notes: Note[] }> {
  const grid = gridAt(await gridNamed(crs), origin);
  return { grid, notes: notesAt(grid, grid.fromEarth(origin), 'The scene', false) };
}

/** A pose's place and heading in a grid. Its distance and curvature become metres on the ground. */
export function sampleInGrid(grid: LocalGrid, origin: Origin, metresPerUnit: number, sample: Sample): Sample {
  const point = grid.fromEarth(toEarth(origin, { x: sample.x * metresPerUnit, y: sample.y * metresPerUnit }));
  const { turnDeg } = northAt(grid, point, origin);
  if (Number.isNaN(turnDeg))
    throw new ChoiceError('crs', `The route lies far outside the area of ${grid.name}.`);
  const decimals = grid.metres ? 5 : 10;
  return {
    ...sample,
    distance: sample.distance * metresPerUnit,
    curvature: sample.curvature / metresPerUnit,
    x: rounded(point.x, decimals),
    y: rounded(point.y, decimals),
    headingDeg: normalizeDeg(rounded(normalizeDeg(sample.headingDeg - turnDeg), 5)),
  };
}
