import type { Origin } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { gridNamed } from './grid.ts';
import { locating } from './on-the-ground.ts';

/** The way to WGS 84 from degrees in the system `crs`. Undefined where that is a projection, or is unknown. */
export async function shiftingFrom(
  crs: string,
  first: Origin,
  reading: Reading,
  origin?: Origin,
): Promise<((place: Origin) => Origin) | undefined> {
  const grid = await gridNamed(crs).catch((error) => {
    if (!(error instanceof ChoiceError) || crs === reading.options.crs) throw error;
    reading.warn(
      `Its degrees are in ${crs}, which is unknown. Read as WGS 84, they may be off by hundreds of metres.`,
    );
  });
  if (!grid || grid.metres) return undefined;
  const locate = locating(grid, { x: first.lon, y: first.lat }, undefined, reading, origin);
  return ({ lat, lon }) => locate({ x: lon, y: lat });
}
