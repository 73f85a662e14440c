export { toSvg } from './drawing/svg.ts';
export { shortestIntervalPath } from './geometry/interval.ts';
export { type Path, type Pose, poseAt, type Segment, type Wedge } from './geometry/path.ts';
export { pathLength, shortestPath } from './geometry/reeds-shepp.ts';
export type { Leg, Result } from './result/result.ts';
export { type Sample, sampleRoute } from './result/sample-route.ts';
export type { Scene, ValidScene, Waypoint } from './scene/scene.ts';
export { parseScene } from './scene/scene-text.ts';
export { type SolveOptions, solve } from './solver/solve.ts';
