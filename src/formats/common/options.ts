import type { Origin, Scene } from '../../scene/scene.ts';
import type { SettingOption } from '../../scene/settings.ts';
import type { InputFile, MapFiles } from './input-file.ts';
import type { OccupancyMap } from './occupancy-map.ts';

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
  /** The national grid that x and y are in: an EPSG code, a PROJ string, or the text of a `.prj` file. */
  crs?: string;
}

/** Each replaces the file's own. Lengths are in the file's unit. */
interface Settings extends Pick<Scene, SettingOption> {
  radius?: number;
  /** The width of the wedge about each heading. */
  fovDeg?: number;
  origin?: Origin;
  /** Runs the paper's Approx with this many sectors. */
  k?: number;
  /** As a fraction: 0.0001 is 0.01%. */
  gap?: number;
}

/** Files that add to the scene's own zones. */
export interface SiteFiles {
  zones?: InputFile[];
  /** Its outline round the waypoints is the boundary. */
  boundary?: InputFile;
  /** In a list, the first is the map, and each later one a mask that adds only its keep-out cells. */
  map?: MapFiles | MapFiles[];
}

export interface ReadOptions extends Assumptions, Settings, SiteFiles {
  /** A scene, or a robot's own parameters. The other options override what it gives. */
  vehicle?: InputFile;
  /** The lines and points in the files of `zones` are zones too, as fences and trees are. */
  linesAndPoints?: boolean;
}

export interface LoadOptions extends Omit<ReadOptions, 'map'> {
  /** They may be read already. */
  map?: MapFiles | (MapFiles | OccupancyMap)[];
  /** For a file that is no scene, where `radius` is missing. */
  fallbackRadius?: number;
}

export interface WriteOptions {
  /** The largest distance between sampled poses, in the scene's unit. */
  step?: number;
  /** For the format `nav2`: the goal checker's `xy_goal_tolerance`, always in metres. */
  goalTolerance?: number;
  /** In place of the scene's own. */
  origin?: Origin;
  /** The grid that a CSV is written in. */
  crs?: string;
}

export type OptionName = keyof ReadOptions | keyof WriteOptions;

/** Something that was assumed, skipped or lost. */
export interface Note {
  message: string;
  /** The option that changes what it tells of. */
  option?: OptionName;
  /** If it goes unheeded, the route may be in the wrong place, or meet something. */
  isGrave?: boolean;
}
