/** Runs ompl-planner.cpp on a scene of one leg. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { toRadians, wrap } from '../src/geometry/angles.ts';
import type { Pose } from '../src/geometry/path.ts';
import type { Scene, Waypoint } from '../src/index.ts';
import { buildWithOmpl } from './ompl.ts';

export const poseOf = ({ x, y, headingDeg = 0 }: Waypoint): Pose => ({
  x,
  y,
  theta: wrap(toRadians(headingDeg)),
});

/** Tells whether it could, and says so if not. */
export function buildPlanner(): boolean {
  const isBuilt = buildWithOmpl('ompl-planner');
  if (!isBuilt) console.log('\nOMPL was not measured: its driver needs g++, libompl-dev and libeigen3-dev.');
  return isBuilt;
}

/** It samples `border` turning radii beyond the leg's ends. The length is infinite if it finds no path. */
export async function omplLength(
  planner: string,
  scene: Scene,
  seconds: number,
  border: number,
): Promise<number> {
  const { waypoints, turningRadius, body, clearance = 0, obstacles = [] } = scene;
  const inRadii = (...lengths: number[]): number[] => lengths.map((length) => length / turningRadius);
  const placed = (x: number, y: number): number[] => inRadii(x - waypoints[0].x, y - waypoints[0].y);
  const numbers = [
    ...waypoints.map(poseOf).flatMap(({ x, y, theta }) => [...placed(x, y), theta]),
    ...inRadii(body?.front ?? 0, body?.rear ?? 0, body?.width ?? 0, clearance),
    ...obstacles.flatMap((zone) =>
      'circle' in zone
        ? [0, ...placed(zone.circle.x, zone.circle.y), ...inRadii(zone.circle.radius)]
        : [zone.polygon.length, ...zone.polygon.flatMap(([x, y]) => placed(x, y))],
    ),
  ];
  const running = promisify(execFile)('bench/.build/ompl-planner', [
    planner,
    String(seconds),
    String(border),
  ]);
  running.child.stdin?.end(numbers.join(' '));
  return Number((await running).stdout) * turningRadius;
}
