/** Planting for smooth steering: a random drive within the wheel's limits, with waypoints on it and zones beside it. */
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { clamp } from '../common/clamp.ts';
import { type Random, seededRandom } from '../common/random.ts';
import type { Body } from '../geometry/body.ts';
import type { Point, Pose, Segment } from '../geometry/path.ts';
import type { Scene } from '../scene/scene.ts';
import type { Zone } from '../zones/zone.ts';
import { driveSegments, shortened } from './drive.ts';
import { costOfDrive, VEHICLES, waypointAt } from './planted.ts';
import { pick } from './random-scene.ts';

/** In radii: a car, a forklift with its axle at its tail, and a cart that is wider than it is long. */
export const BODIES: Body[] = [
  { front: 0.85, rear: 0.2, width: 0.43 },
  { front: 1.7, rear: 0, width: 0.85 },
  { front: 0.1, rear: 0.15, width: 0.5 },
];
const NO_BODY: Body = { front: 0, rear: 0, width: 0 };
/** In radii. Between two samples, no point of a body moves by more than the least room that a zone leaves. */
const SPACING = 0.002;

/** In turning radii. Its curves may pass the middle, which only a result's must not. */
function smoothDrive(
  random: Random,
  count: number,
  steeringLength: number,
  { forwardOnly }: Vehicle,
): Segment[] {
  const cuspShare = forwardOnly ? 0 : pick(random, [0, 0, 0.25]);
  const anyLock = (): number => pick(random, [-1, 0, 1, 2 * random() - 1]);
  let [isForward, lock] = [forwardOnly || random() < 0.7, anyLock()];
  return Array.from({ length: count }, () => {
    if (random() < cuspShare) [isForward, lock] = [!isForward, anyLock()];
    const from = lock;
    if (random() < 0.6) lock = anyLock();
    const needed = steeringLength * Math.abs(lock - from);
    const length = Math.max(
      needed * pick(random, [1.01, 1.01, 1.5]),
      needed > 0 ? 0.1 : 0.1 + 1.5 * random(),
    );
    return { steer: 'left', gear: isForward ? 'forward' : 'reverse', length, curvature: [from, lock] };
  });
}

export function posesAlongDrive(start: Pose, drive: Segment[], spacing: number): Pose[] {
  const poses = [start];
  for (const segment of drive) {
    const from = poses[poses.length - 1];
    const parts = Math.ceil(segment.length / spacing);
    for (let part = 1; part <= parts; part++)
      poses.push(driveSegments(from, [shortened(segment, (segment.length * part) / parts)], 1));
  }
  return poses;
}

export function distanceToBody({ x, y, theta }: Pose, { front, rear, width }: Body, point: Point): number {
  const ahead = (point.x - x) * Math.cos(theta) + (point.y - y) * Math.sin(theta);
  const left = (point.y - y) * Math.cos(theta) - (point.x - x) * Math.sin(theta);
  return Math.hypot(ahead - clamp(ahead, -rear, front), left - clamp(left, -width / 2, width / 2));
}

/** A circle that leaves the drive just `room`, or a polygon within it that has a vertex about as near. */
function zoneBeside(random: Random, poses: Pose[], body: Body, room: number): Zone[] {
  const pose = pick(random, poses);
  const side = pick(random, [-1, 1]);
  const away = room + body.width / 2 + pick(random, [0.1, 0.4, 1, 3]) * random();
  const [x, y] = [pose.x - side * away * Math.sin(pose.theta), pose.y + side * away * Math.cos(pose.theta)];
  const radius =
    poses.reduce((least, other) => Math.min(least, distanceToBody(other, body, { x, y })), away) - room;
  if (radius < 1e-3) return [];
  if (random() < 0.4) return [{ circle: { x, y, radius } }];
  const facing = pose.theta - (side * Math.PI) / 2;
  const turns = pick(random, [
    [0, 2, 4.2],
    [4.7, 3.1, 1.5, 0],
    [0, 3.1, 3.2],
    [0.3, 3, -0.3],
  ]);
  return [
    {
      polygon: turns.map((turn) => [
        x + radius * Math.cos(facing + turn),
        y + radius * Math.sin(facing + turn),
      ]),
    },
  ];
}

/** One seed always gives one scene, with a turning radius of 1. Two in three have zones, and half of those a body. */
export function plantedCurves(seed: number): { scene: Scene; cost: number } {
  const random = seededRandom(seed ^ 0xc107);
  const vehicle = pick(random, Object.values(VEHICLES));
  const steeringLength = pick(random, [0.1, 0.3, 1, 2]);
  const drive = smoothDrive(random, 2 + Math.floor(7 * random()), steeringLength, vehicle);
  const poses = posesAlongDrive({ x: 0, y: 0, theta: pick(random, [0, 7 * random()]) }, drive, SPACING);
  const gap = pick(random, [0.3, 1, 3, 10]) / SPACING;
  const visited = [0];
  for (let at = 0; at < poses.length - 1 && visited.length < 12; visited.push(at))
    at = Math.min(poses.length - 1, at + Math.ceil(gap * (0.2 + random())));
  const waypoints = [...visited.slice(0, -1), poses.length - 1].map((at) => waypointAt(random, poses[at]));
  const scene: Scene = { turningRadius: 1, steeringLength, ...vehicle, waypoints };
  const cost = costOfDrive(drive, vehicle);
  if (seed % 3 === 0) return { scene, cost };

  const body = seed % 3 === 2 ? pick(random, BODIES) : undefined;
  const clearance = pick(random, [0, 0.05, 0.3]);
  const room = clearance + pick(random, [0.01, 0.05, 0.15]);
  const obstacles = Array.from({ length: pick(random, [3, 8, 20]) }, () =>
    zoneBeside(random, poses, body ?? NO_BODY, room),
  ).flat();
  return { scene: { ...scene, clearance, obstacles, ...(body && { body }) }, cost };
}
