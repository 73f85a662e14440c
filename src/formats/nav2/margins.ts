import type { Scene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { metresPerUnit } from '../measures/units.ts';

/** A car at full lock has no steering left to make up for an error, so routes are planned this much wider. */
export const RADIUS_MARGIN = 1.25;
/** In metres. Pure pursuit cuts corners by about half of this. */
const CLEARANCE_MARGIN = 0.1;

export interface Margins {
  turningRadius: number;
  /** Only among zones. */
  clearance?: number;
}

/** To the digits that a warning shows. */
const shown = (length: number): number => Number(length.toPrecision(4));

/** The settings to plan with, if the scene's are the robot's own. */
export function marginsOf(scene: Scene): Margins {
  const clearance = shown((scene.clearance ?? 0) + CLEARANCE_MARGIN / metresPerUnit(scene));
  return { turningRadius: shown(RADIUS_MARGIN * scene.turningRadius), ...(hasZones(scene) && { clearance }) };
}
