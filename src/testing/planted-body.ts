/** Planting for a body: drive at random, and grow zones until they touch the ground that the body sweeps. */
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { type Random, seededRandom } from '../common/random.ts';
import type { Body } from '../geometry/body.ts';
import type { Point, Pose, Segment } from '../geometry/path.ts';
import type { Scene } from '../scene/scene.ts';
import type { Ring, Zone } from '../zones/zone.ts';
import { driveSegments } from './drive.ts';
import { costOfDrive, laidOut, type Planted, pathsThrough, randomDrive, waypointAt } from './planted.ts';
import { pick } from './random-scene.ts';

/** The least value that a function of the pose takes on a drive, and where. */
type Least = (valueAt: (pose: Pose) => number) => { value: number; pose: Pose };

/** In turning radii: a car, a forklift with no tail, a machine that is mostly tail, a plank, and a small square robot. */
const BODIES: Body[] = [
  { front: 0.86, rear: 0.21, width: 0.43 },
  { front: 1.25, rear: 0.31, width: 0.65 },
  { front: 1.7, rear: 0, width: 0.85 },
  { front: 0.1, rear: 1, width: 0.5 },
  { front: 0.8, rear: 0.6, width: 0.05 },
  { front: 0.15, rear: 0.15, width: 0.3 },
];
/** Along a segment. Each sample that is lower than its neighbours is narrowed down in so many steps. */
const SAMPLES = 80;
const NARROWINGS = 30;

function leastOn(start: Pose, drive: Segment[]): Least {
  const runs = drive.map((segment, index) => {
    const from = driveSegments(start, drive.slice(0, index), 1);
    const poseAt = (sample: number): Pose =>
      driveSegments(from, [{ ...segment, length: (segment.length * sample) / SAMPLES }], 1);
    return { poseAt, samples: Array.from({ length: SAMPLES + 1 }, (_, sample) => poseAt(sample)) };
  });
  return (valueAt) => {
    let least = { value: valueAt(start), pose: start };
    for (const { poseAt, samples } of runs) {
      const values = samples.map(valueAt);
      values.forEach((value, sample) => {
        const isLow = !(values[sample - 1] < value + 1e-12 || values[sample + 1] < value - 1e-12);
        if (!isLow || value > least.value + 0.2) return;
        let [low, high] = [Math.max(0, sample - 1), Math.min(SAMPLES, sample + 1)];
        for (let step = 0; step < NARROWINGS; step++) {
          const [one, other] = [0.51 * low + 0.49 * high, 0.49 * low + 0.51 * high];
          if (valueAt(poseAt(one)) < valueAt(poseAt(other))) high = other;
          else low = one;
        }
        for (const pose of [samples[sample], poseAt(low)])
          if (valueAt(pose) < least.value) least = { value: valueAt(pose), pose };
      });
    }
    return least;
  };
}

/** From a point to the nearest of the body. */
function towards({ front, rear, width }: Body, { x, y, theta }: Pose, point: Point): Point {
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  const [along, across] = [
    (point.x - x) * cos + (point.y - y) * sin,
    (point.y - y) * cos - (point.x - x) * sin,
  ];
  const ahead = Math.max(-rear, Math.min(front, along)) - along;
  const aside = Math.max(-width / 2, Math.min(width / 2, across)) - across;
  return { x: ahead * cos - aside * sin, y: ahead * sin + aside * cos };
}

/** A circle about a point that keeps `keep` from the swept body, or a polygon within it that has a vertex as near. */
function zoneAt(random: Random, least: Least, body: Body, centre: Point, keep: number): Zone[] {
  const { value, pose } = least((at) => {
    const { x, y } = towards(body, at, centre);
    return Math.sqrt(x * x + y * y);
  });
  const radius = value - keep;
  if (radius < 1e-3) return [];
  if (random() < 0.4) return [{ circle: { ...centre, radius } }];
  const { x, y } = towards(body, pose, centre);
  const turns = [
    0,
    ...pick(random, [
      [2, 4.2],
      [1.5, 3.1, 4.7],
      [3.1, 3.2],
      [0.8, 3, 5.5],
    ]),
  ];
  const angles = turns.map((turn) => Math.atan2(y, x) + turn);
  return [
    {
      polygon: angles.map((angle) => [
        centre.x + radius * Math.cos(angle),
        centre.y + radius * Math.sin(angle),
      ]),
    },
  ];
}

/** A convex ring, each of whose edges keeps `keep` from a corner's sweep. */
function boundaryRound(random: Random, least: Least, { front, rear, width }: Body, keep: number): Ring {
  const [count, first] = [pick(random, [4, 4, 7]), pick(random, [0, 7 * random()])];
  const lines = Array.from({ length: count }, (_, side) => {
    const normal = first + (2 * Math.PI * side) / count;
    const { value } = least(({ x, y, theta }) => {
      const [along, across] = [Math.cos(normal - theta), Math.sin(normal - theta)];
      const corner = Math.max(front * along, -rear * along) + (width / 2) * Math.abs(across);
      return -(x * Math.cos(normal) + y * Math.sin(normal) + corner);
    });
    return { x: Math.cos(normal), y: Math.sin(normal), height: keep - value };
  });
  return lines.map((one, side) => {
    const next = lines[(side + 1) % count];
    const area = one.x * next.y - one.y * next.x;
    return [
      (one.height * next.y - next.height * one.y) / area,
      (next.height * one.x - one.height * next.x) / area,
    ];
  });
}

/** One seed always gives one scene, with a turning radius of 1. The zones leave the drive `spare` to spare. */
export function plantedBody(seed: number, vehicle: Vehicle, fewestLegs = 1, spare = 1e-7): Planted {
  const random = seededRandom(seed);
  const body = pick(random, BODIES);
  const legs = Array.from({ length: fewestLegs + pick(random, [0, 0, 0, 1]) }, () =>
    randomDrive(random, 1 + Math.floor((4 / fewestLegs + 1) * random()), vehicle),
  );
  const { poses, closed } = laidOut(random, legs, vehicle);

  const drive = legs.flat();
  const least = leastOn(poses[0], drive);
  const clearance = pick(random, [0, 0.02, 0.2]);
  const obstacles = Array.from({ length: pick(random, [4, 10, 25]) * legs.length }, () => {
    const index = Math.floor(random() * drive.length);
    const part = { ...drive[index], length: drive[index].length * random() };
    const { x, y } = driveSegments(poses[0], [...drive.slice(0, index), part], 1);
    const [away, angle] = [clearance + (body.front + body.rear + 0.3) * (0.3 + random()), 7 * random()];
    const centre = { x: x + away * Math.cos(angle), y: y + away * Math.sin(angle) };
    return zoneAt(random, least, body, centre, clearance + spare);
  }).flat();
  const hasBoundary = random() < 0.4 || obstacles.length === 0;
  return {
    scene: {
      turningRadius: 1,
      closed,
      ...vehicle,
      body,
      clearance,
      obstacles,
      ...(hasBoundary && { boundary: boundaryRound(random, least, body, clearance + spare) }),
      waypoints: poses.map((pose) => waypointAt(random, pose)),
    },
    paths: pathsThrough(poses, legs),
    cost: costOfDrive(drive, vehicle),
  };
}

/** For each of so many bodies, poses that touch a zone to within 1e-7, each in a scene of its own. */
export function touchingPoses(count: number): { scene: Scene; pose: Pose }[] {
  const random = seededRandom(count);
  return Array.from({ length: count * BODIES.length }, (_, index) => {
    const body = BODIES[index % BODIES.length];
    const pose = { x: 3 * random(), y: 3 * random(), theta: 7 * random() };
    const least = leastOn(pose, []);
    const clearance = pick(random, [0, 0.1]);
    const centre = { x: pose.x + 4 * random() - 2, y: pose.y + 4 * random() - 2 };
    const obstacles = zoneAt(random, least, body, centre, clearance + 1e-7);
    const boundary =
      obstacles.length === 0 || random() < 0.5
        ? boundaryRound(random, least, body, clearance + 1e-7)
        : undefined;
    return { scene: { turningRadius: 1, body, clearance, obstacles, boundary, waypoints: [] }, pose };
  });
}
