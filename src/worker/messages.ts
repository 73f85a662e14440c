import type { NoRouteError } from '../result/no-route-error.ts';
import type { Report, Result } from '../result/result.ts';
import type { ValidScene } from '../scene/scene.ts';
import type { Kept } from '../solver/kept/kept.ts';
import type { Failure } from './failure/failure.ts';
import type { HeatMap, HeatMapInput } from './heat-map.ts';
import type { SectorRow } from './sector-table.ts';

/** A solve pauses after this long, and can be carried on. */
export const TIME_LIMIT_SECONDS = 10;
export const SKETCH_SECONDS = 0.003;

/** A moment in a solve, for the chart of the bounds closing in. */
export type Milestone = Pick<Result, 'seconds' | 'length' | 'cost' | 'lowerBound' | 'gap'>;

export interface Progress extends Report {
  milestones: Milestone[];
  /** False where a drag holds the order, or has solved only the legs nearby. */
  hasBound: boolean;
}

export interface SolveInput {
  scene: ValidScene;
  /** In the best order: an order that was good a moment ago. */
  startOrder?: number[];
  /** For a drag: answer within a frame, with what there is by then. */
  isSketch?: boolean;
  /** Keep to `startOrder`. The bound then holds for that order alone. */
  holdsOrder?: boolean;
  kept?: Kept;
}

/** Everything that the worker can be asked for. */
export interface Jobs {
  solve: { input: SolveInput; output: Progress };
  /** Carries on with the last solve, or starts it again in a worker that has none. */
  keepGoing: { input: SolveInput; output: Progress };
  /** The same, but on to the scene's own target, and with no regard for kept legs. */
  refine: { input: SolveInput; output: Progress };
  heatMap: { input: HeatMapInput; output: HeatMap };
  sectorTable: { input: ValidScene; output: SectorRow[] };
  paperScene: { input: number; output: ValidScene };
}

export type JobName = keyof Jobs;
export type Input<Name extends JobName> = Jobs[Name]['input'];
export type Output<Name extends JobName> = Jobs[Name]['output'];

export interface JobContext<SoFar> {
  signal: AbortSignal;
  onProgress: (output: SoFar) => void;
}

export interface Start<Name extends JobName = JobName> {
  kind: 'start';
  id: number;
  job: Name;
  input: Input<Name>;
  /** The scene's zones are left out, as they are those of the job before. */
  hasSameZones?: true;
}

/** `waypoints` are all that are at fault. */
export interface NoRoute extends Pick<NoRouteError, 'message' | 'proved' | 'waypoints'> {
  /** There was no search, as the vehicle is past a limit. */
  isRefused?: true;
  /** The search has only begun, and should be carried on. */
  isEarly?: boolean;
  /** A job that was stopped or replaced has none. */
  failure?: Failure;
}

export type Request = Start | { kind: 'stop' };

/**
 * A job sends any number of `progress`, and then one `done`, `no-route` or `failed`, also when it is stopped.
 * One that is replaced before it begins sends nothing.
 */
export type Reply =
  | { kind: 'progress' | 'done'; id: number; output: Output<JobName> }
  | { kind: 'no-route'; id: number; cause: NoRoute }
  | { kind: 'failed'; message: string };
