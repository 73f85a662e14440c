/** Plans as the warnings of `nav2` advise, and has the model of Nav2's controller drive the file. */
import { seededRandom } from '../common/random.ts';
import { type Note, writeRoute } from '../formats/index.ts';
import { marginsOf } from '../formats/nav2/margins.ts';
import { toRadians } from '../geometry/angles.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import { Solving } from '../solver/solving.ts';
import { FreeSpace } from '../zones/free-space.ts';
import { hasZones } from '../zones/zone.ts';
import { scattered } from './random-scene.ts';
import { type FollowOptions, type FollowPose, follow, worstVisit } from './reference/follow.mjs';

export const RELEASES = ['jazzy', 'lyrical'] as const;

export const NAV2_VEHICLES: [name: string, vehicle: Partial<Scene>][] = [
  ['Plain', {}],
  ['Reversing × 2', { reverseFactor: 2 }],
  ['Cusp 1 m', { cuspCost: 1 }],
  ['Reversing × 2, cusp 1 m', { reverseFactor: 2, cuspCost: 1 }],
  ['Forward only', { forwardOnly: true }],
];

/** The model's speed in metres a second, and its wheels' angle at full lock. */
const [SPEED, LOCK] = [0.5, Math.PI / 6];
/** Among zones, the search may go on for so many steps after its first route. */
const STEPS = 150;

export interface Drive {
  /** By release: why the run was not good. In a good one the car passes each stop within 0.26 m and 15°, and touches nothing. */
  faults: (string | undefined)[];
  /** Of a cusp without room, or of a hitch. */
  isWarned: boolean;
}

/** Six stops with exact headings in 12 × 12 m, for a car that turns on 1 m. */
export function openScene(seed: number): Scene {
  return {
    unit: 'm',
    turningRadius: 1,
    waypoints: scattered(seededRandom(seed), 6, {}, 12),
    solver: { gap: 0.001 },
  };
}

/** The paths in a file of `nav2`, or the one of `yaml`. */
export function pathsIn(text: string): FollowPose[][] {
  const pose = /position: \{x: (\S+), y: (\S+),.*\n.* z: (\S+), w: (\S+)\}/g;
  return text
    .split('poses:')
    .slice(1)
    .map((path) =>
      [...path.matchAll(pose)].map(([, x, y, z, w]) => ({ x: +x, y: +y, yaw: 2 * Math.atan2(+z, +w) })),
    );
}

/** `robot` is a scene in metres, with the robot's own radius and clearance. It rejects if the margins leave no route. */
export async function driveWithMargins(robot: Scene, goalTolerance?: number): Promise<Drive> {
  const scene = { ...robot, ...marginsOf(robot) };
  const solving = new Solving(scene);
  const { result } = await solving.run({ stepLimit: hasZones(scene) ? STEPS : undefined });
  solving.dispose();
  const { text, warnings } = await writeRoute('nav2', scene, result, { goalTolerance });
  return {
    faults: faultsOf(robot, result, text, settingsIn(warnings, robot)),
    isWarned: warnings.some(({ option }) => option === 'goalTolerance' || option === 'cuspCost'),
  };
}

function settingsIn(warnings: Note[], { steeringLength = 0 }: Scene): FollowOptions {
  const advice = warnings.map(({ message }) => message).join('\n');
  const toLock = /full lock within ([\d.]+)/.exec(advice)?.[1];
  return {
    speed: toLock ? (SPEED * Number(toLock)) / steeringLength : SPEED,
    reversing: advice.includes('allow_reversing: true'),
    tolerance: Number(/xy_goal_tolerance: (\d\.\d+)/.exec(advice)?.[1]),
    lookahead: Number(/lookahead_dist to ([\d.]+)/.exec(advice)?.[1] ?? 0.6),
  };
}

/** The model looks ahead with a disk. A body is tested afterwards, at every pose that it was in. */
export function faultsOf(
  robot: Scene,
  result: Result,
  text: string,
  settings: FollowOptions = {},
): Drive['faults'] {
  const { turningRadius: radius, steeringLength, waypoints } = robot;
  const space = hasZones(robot) ? new FreeSpace(robot, radius, waypoints[0]) : undefined;
  const isFree = ({ x, y, yaw }: FollowPose): boolean =>
    space?.isFreePose({ ...space.toLocal({ x, y }), theta: yaw }) ?? true;
  const blocked = (x: number, y: number): boolean => {
    const local = space?.toLocal({ x, y });
    return local !== undefined && !space?.isClearStraight(local.x, local.y, local.x, local.y);
  };
  const visits = [...result.order, ...(robot.closed ? [0] : [])];
  const stops = visits.map((index) => ({ ...waypoints[index], yaw: toRadians(result.headingsDeg[index]) }));
  const car = { radius, ...(steeringLength && { steeringRate: (LOCK * SPEED) / steeringLength }) };
  const paths = pathsIn(text);
  return RELEASES.map((release) => {
    const { success, reason, track } = follow(paths, {
      release,
      ...car,
      ...(space && { blocked }),
      ...settings,
    });
    if (!success) return reason;
    if (worstVisit(track, stops) > 1) return 'missed a stop';
    return track.every(isFree) ? undefined : 'touched a zone';
  });
}
