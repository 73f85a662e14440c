import type { Point } from '../../geometry/path.ts';
import type { Origin } from '../../scene/scene.ts';
import type { Note } from '../common/options.ts';
import { notesAt } from './doubts.ts';
import { gridNamed } from './grid.ts';
import { gridAt, type LocalGrid } from './local-grid.ts';

/** The grid of a picture with this middle, in a scene about this origin, and what should be known of it there. */
export async function gridUnder(
  crs: string,
  middle: Point,
  origin?: Origin,
): Promise<{ grid: LocalGrid; notes: Note[] }> {
  const grid = gridAt(await gridNamed(crs), origin ?? middle);
  return { grid, notes: notesAt(grid, middle, 'The picture', false) };
}
