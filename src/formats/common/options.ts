import type { Origin, Scene } from '../../scene/scene.ts';

export const COORDINATES = ['plane', 'lon-lat', 'lat-lon'] as const;
export const HEADINGS = ['degrees', 'radians', 'compass', 'wxyz', 'xyzw', 'ignore'] as const;
export const DECIMALS = ['point', 'comma'] as const;

/** What the loader assumes about a file, unless the user says otherwise. Each is a flag of the command. */
export interface Assumptions {
  /** The part of the file to read: a sheet, a list, the points or the lines. */
  layer?: string;
  /** A title for each column, from the left. */
  columns?: string[];
  /** What the two coordinates are, in the order x, y. */
  coordinates?: (typeof COORDINATES)[number];
  unit?: string;
  headings?: (typeof HEADINGS)[number];
  decimal?: (typeof DECIMALS)[number];
  encoding?: string;
  /** The least distance between the points that are kept. */
  thin?: number;
}

export interface LoadOptions extends Assumptions {
  /** In the file's unit of length. */
  radius?: number;
  /** For a file that is no scene, where `radius` is missing. */
  fallbackRadius?: number;
  /** The width of the wedge about each heading. */
  fovDeg?: number;
  origin?: Origin;
  /** These replace the file's own. */
  settings?: Pick<Scene, 'order' | 'closed' | 'endAtLast' | 'solver'>;
}
