/** Planting where there is no room to turn: a drive between walls that it touches, often with a cusp. */
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { type Random, seededRandom } from '../common/random.ts';
import type { Pose, Segment } from '../geometry/path.ts';
import type { Ring } from '../zones/zone.ts';
import { driveSegments } from './drive.ts';
import { costOfDrive, type Planted, pathsThrough, randomDrive, waypointAt } from './planted.ts';
import { pick } from './random-scene.ts';
import { box } from './random-zones.ts';

const straight = (length: number, gear: Segment['gear'] = 'forward'): Segment => ({
  steer: 'straight',
  gear,
  length,
});

const arc = (steer: Segment['steer'], length: number): Segment => ({ steer, gear: 'forward', length });

/** A turn to the left in a lane from y = 0 to `width`, from (0, 0) at heading 0. Each arc runs on to a wall. */
function manyPointTurn(random: Random, width: number): Segment[] {
  const segments = [straight(pick(random, [0, 0, 2 * random()]), pick(random, ['forward', 'reverse']))];
  const whole = pick(random, [Math.PI, Math.PI, Math.PI * random()]);
  for (let theta = 0, isForward = true; theta < whole; isForward = !isForward) {
    const next = Math.min(whole, Math.acos(Math.max(-1, Math.cos(theta) - width)));
    const [steer, gear] = isForward ? (['left', 'forward'] as const) : (['right', 'reverse'] as const);
    segments.push({ steer, gear, length: next - theta });
    theta = next;
  }
  return segments;
}

/** Along a lane, through about a half turn, and back. */
function hairpin(random: Random): Segment[] {
  const swing = pick(random, [0, 0, random()]);
  return [
    straight(2 * random()),
    arc('right', swing),
    arc('left', swing + Math.PI * pick(random, [1, 1, 0.5, 0.5 + random()])),
    straight(2 * random()),
  ];
}

/** Along one wall of a lane to its end, round a turning place, and back along the other wall. */
function turnBeyond(length: number, width: number): Segment[] {
  const swing = Math.acos((width + 2) / 4);
  const out = [straight(length), arc('right', swing)];
  return [...out, arc('left', Math.PI + 2 * swing), ...out.toReversed()];
}

/** That lane's walls. Their corners lie within the circles that the car swings out on. */
const wallsOfLane = (length: number, width: number, clearance: number): Ring[] =>
  [-1.5, width + clearance].map((bottom) => box(-9, bottom, 9 + length, 1.5 - clearance));

const turnedBy = (angle: number, ring: Ring): Ring =>
  ring.map(([x, y]) => [
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ]);

/** The part of a drive between two distances along it. */
export function driveBetween(drive: Segment[], from: number, to: number): Segment[] {
  let passed = 0;
  return drive.flatMap((segment) => {
    const length = Math.min(to, passed + segment.length) - Math.max(from, passed);
    passed += segment.length;
    return length > 0 ? [{ ...segment, length }] : [];
  });
}

/** How far a drive gets in a direction: at a joint, or where an arc runs square to it. */
function extentOf(start: Pose, drive: Segment[], direction: number): number {
  const along = ({ x, y }: Pose): number => x * Math.cos(direction) + y * Math.sin(direction);
  const reaches = drive.flatMap((segment, index) => {
    const from = driveSegments(start, drive.slice(0, index), 1);
    const spin = (segment.steer === 'left') === (segment.gear === 'forward') ? 1 : -1;
    const square = (((spin * (direction + Math.PI / 2 - from.theta)) % Math.PI) + Math.PI) % Math.PI;
    return [0, square, square + Math.PI, segment.length].map((length) =>
      along(driveSegments(from, [{ ...segment, length: Math.min(length, segment.length) }], 1)),
    );
  });
  return Math.max(...reaches);
}

/** A box turned by `angle`, with so much to spare on each side in turn. */
function boxRound(start: Pose, drive: Segment[], angle: number, spare: number[]): Ring {
  const [right, top, left, bottom] = spare.map(
    (room, side) => extentOf(start, drive, angle + (side * Math.PI) / 2) + room,
  );
  return turnedBy(angle, box(-left, -bottom, left + right, bottom + top));
}

/** One seed always gives one scene, with a turning radius of 1. A waypoint may lie on a cusp, and so on a wall. */
export function plantedInWalls(seed: number, vehicle: Vehicle): Planted {
  const random = seededRandom(seed);
  const turn = vehicle.forwardOnly ? 'lane' : 'shunts';
  const kind = pick(random, ['any', 'any', turn, turn, 'hairpin', 'hairpin', turn] as const);
  const [length, width] = [3 * random(), pick(random, [0.25, 0.5, 1, 0.15 + 1.7 * random()])];
  const whole = {
    any: () => randomDrive(random, 1 + Math.floor(4 * random()), vehicle),
    lane: () => turnBeyond(length, width),
    hairpin: () => hairpin(random),
    shunts: () => manyPointTurn(random, width),
  }[kind]();
  const drive = whole.filter(({ length }) => length > 0);
  const total = costOfDrive(drive, {});
  const joint = costOfDrive(drive.slice(0, Math.floor(random() * drive.length)), {});
  const between = pick(random, [0, joint, total * random()]);
  const legs = [driveBetween(drive, 0, between), driveBetween(drive, between, total)].filter(
    (leg) => leg.length > 0,
  );

  const start = { x: 0, y: 0, theta: pick(random, [0, 7 * random()]) };
  const poses = [start, ...legs.map((_, leg) => driveSegments(start, legs.slice(0, leg + 1).flat(), 1))];
  const clearance = pick(random, [1e-6, 0.05, 0.3]);
  const angle = start.theta + (random() < (kind === 'any' ? 0.6 : 0.1) ? 7 * random() : 0);
  const spare = [pick(random, [0, 0, 2]), 0, pick(random, [0, 2]), 0].map((room) => clearance + room);
  return {
    scene: {
      turningRadius: 1,
      closed: false,
      ...vehicle,
      clearance,
      obstacles: (kind === 'lane' ? wallsOfLane(length, width, clearance) : []).map((wall) => ({
        polygon: turnedBy(start.theta, wall),
      })),
      boundary: boxRound(start, drive, angle, spare),
      // With wide wedges a shorter route would mostly do, and hide a bound that is too high.
      waypoints: poses.map(({ x, y, theta }) =>
        random() < 0.6
          ? { x, y, headingDeg: (theta * 180) / Math.PI, fovDeg: 0 }
          : waypointAt(random, { x, y, theta }),
      ),
    },
    paths: pathsThrough(poses, legs),
    cost: costOfDrive(drive, vehicle),
  };
}
