/** Planting: drive at random, and then set zones against the path. No true bound is above what that drive cost. */
import { carOf } from '../cars/car-of.ts';
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { type Random, seededRandom } from '../common/random.ts';
import type { Path, Point, Pose, Segment } from '../geometry/path.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';
import type { Ring, Zone } from '../zones/zone.ts';
import { driveSegments } from './drive.ts';
import { pick } from './random-scene.ts';

export interface Planted {
  scene: Scene;
  /** A clear route through the scene in the given order, and its cost. */
  paths: Path[];
  cost: number;
}

/** With the cusp's cost in turning radii. */
export const VEHICLES: Record<string, Vehicle> = {
  'the plain car': {},
  'a price on reversing': { reverseFactor: 2.5 },
  'a price on cusps': { cuspCost: 0.7 },
  'both prices': { reverseFactor: 1.6, cuspCost: 0.2 },
  'forward only': { forwardOnly: true },
};

/** A drive in turning radii that mostly keeps its gear, and has slivers now and then. */
export function randomDrive(random: Random, count: number, { forwardOnly }: Vehicle): Segment[] {
  const cuspShare = forwardOnly ? 0 : pick(random, [0, 0.1, 0.4]);
  let isForward = forwardOnly || random() < 0.7;
  return Array.from({ length: count }, () => {
    if (random() < cuspShare) isForward = !isForward;
    const steer = pick(random, ['left', 'right', 'straight'] as const);
    const length = random() < 0.1 ? 10 ** (-8 * random()) : (steer === 'straight' ? 3 : 2) * random();
    return { steer, gear: isForward ? 'forward' : 'reverse', length };
  });
}

export function costOfDrive(segments: Segment[], { reverseFactor = 1, cuspCost = 0 }: Vehicle): number {
  return segments.reduce((cost, { gear, length }, index) => {
    const isCusp = index > 0 && gear !== segments[index - 1].gear;
    return cost + (gear === 'reverse' ? reverseFactor : 1) * length + (isCusp ? cuspCost : 0);
  }, 0);
}

/** The exact distance from a point to one segment at unit radius. */
function distanceToSegment(start: Pose, segment: Segment, point: Point): number {
  const [dx, dy] = [point.x - start.x, point.y - start.y];
  const ahead =
    (dx * Math.cos(start.theta) + dy * Math.sin(start.theta)) * (segment.gear === 'forward' ? 1 : -1);
  const inward =
    (dy * Math.cos(start.theta) - dx * Math.sin(start.theta)) * (segment.steer === 'right' ? -1 : 1);
  const abreast =
    segment.steer === 'straight' ? ahead : (Math.atan2(ahead, 1 - inward) + 2 * Math.PI) % (2 * Math.PI);
  return Math.min(
    ...[0, segment.length, Math.max(0, Math.min(segment.length, abreast))].map((length) => {
      const { x, y } = driveSegments(start, [{ ...segment, length }], 1);
      return Math.hypot(point.x - x, point.y - y);
    }),
  );
}

/** A circle beside the drive that just keeps the clearance, or a polygon within it that has a vertex as near. */
function zoneAgainst(random: Random, start: Pose, drive: Segment[], clearance: number): Zone[] {
  const starts = drive.map((_, index) => driveSegments(start, drive.slice(0, index), 1));
  const index = Math.floor(random() * drive.length);
  const segment = drive[index];
  const pose = driveSegments(starts[index], [{ ...segment, length: segment.length * random() }], 1);
  // The inside of a bend is where a zone holds a path.
  const side = (segment.steer === 'right') === random() < 0.75 ? -1 : 1;
  const away = clearance + pick(random, [0.05, 0.3, 0.9, 3]) * random();
  const [x, y] = [pose.x - side * away * Math.sin(pose.theta), pose.y + side * away * Math.cos(pose.theta)];
  const radius =
    Math.min(...drive.map((part, at) => distanceToSegment(starts[at], part, { x, y }))) - clearance;
  if (radius < 1e-3) return [];
  if (random() < 0.4) return [{ circle: { x, y, radius } }];
  const turns = pick(random, [
    [0, 2, 4.2],
    [0, 1.5, 3.1, 4.7],
    [0, 3.1, 3.2],
    [0, 0.8, 3, 5.5],
  ]);
  const facing = pose.theta - (side * Math.PI) / 2;
  return [
    {
      polygon: turns.map((turn) => [
        x + radius * Math.cos(facing + turn),
        y + radius * Math.sin(facing + turn),
      ]),
    },
  ];
}

/** A box round the drive, which its samples come within a hair of. */
function boundaryRound(start: Pose, drive: Segment[], clearance: number): Ring {
  const samples = drive.flatMap((segment, index) => {
    const from = driveSegments(start, drive.slice(0, index), 1);
    return Array.from({ length: 201 }, (_, part) =>
      driveSegments(from, [{ ...segment, length: (segment.length * part) / 200 }], 1),
    );
  });
  const [[left, right], [bottom, top]] = (['x', 'y'] as const).map((axis) => {
    const values = samples.map((sample) => sample[axis]);
    return [Math.min(...values) - clearance - 2e-4, Math.max(...values) + clearance + 2e-4];
  });
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

export function waypointAt(random: Random, { x, y, theta }: Pose): Waypoint {
  const fovDeg = pick(random, [0, 0, 10, 90, 360]);
  const eitherWay = random() < 0.1;
  const headingDeg = (theta * 180) / Math.PI + fovDeg * pick(random, [-0.499, 0.499, random() - 0.5]);
  return { x, y, fovDeg, headingDeg: headingDeg + (eitherWay && random() < 0.5 ? 180 : 0), eitherWay };
}

/** The poses between some legs, from a random start. One drive in five is closed, and gains the cheapest free leg home. */
export function laidOut(
  random: Random,
  legs: Segment[][],
  vehicle: Vehicle,
): { poses: Pose[]; closed: boolean } {
  const poses: Pose[] = [{ x: 0, y: 0, theta: pick(random, [0, 7 * random(), 7 * random()]) }];
  for (const leg of legs) poses.push(driveSegments(poses[poses.length - 1], leg, 1));
  const closed = random() < 0.2;
  if (closed) legs.push(carOf(vehicle, 1).cheapestPaths(poses[legs.length], poses[0], 1)[0].segments);
  return { poses, closed };
}

/** At unit radius. */
export const pathsThrough = (poses: Pose[], legs: Segment[][]): Path[] =>
  legs.map((segments, leg) => ({
    start: poses[leg],
    end: poses[(leg + 1) % poses.length],
    radius: 1,
    length: costOfDrive(segments, {}),
    segments,
  }));

/** One seed always gives one scene, with a turning radius of 1. */
export function plantedScene(seed: number, vehicle: Vehicle): Planted {
  const random = seededRandom(seed);
  const legs = Array.from({ length: pick(random, [1, 1, 1, 2, 3]) }, () =>
    randomDrive(random, 1 + Math.floor(5 * random()), vehicle),
  );
  const { poses, closed } = laidOut(random, legs, vehicle);

  const drive = legs.flat();
  const clearance = pick(random, [1e-6, 0.05, 0.3]);
  const obstacles = Array.from({ length: pick(random, [2, 6, 15]) * legs.length }, () =>
    zoneAgainst(random, poses[0], drive, clearance),
  ).flat();
  const boundary =
    random() < 0.3 || obstacles.length === 0 ? boundaryRound(poses[0], drive, clearance) : undefined;
  const waypoints = poses.map((pose) => waypointAt(random, pose));
  return {
    scene: {
      turningRadius: 1,
      closed,
      ...vehicle,
      clearance,
      obstacles,
      ...(boundary && { boundary }),
      waypoints,
    },
    paths: pathsThrough(poses, legs),
    cost: costOfDrive(drive, vehicle),
  };
}
