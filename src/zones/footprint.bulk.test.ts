import { describe, expect, it } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { drive, STEER_SIGN } from '../geometry/path.ts';
import { pick } from '../testing/random-scene.ts';
import { box, randomZoneScene } from '../testing/random-zones.ts';
import { collision } from '../testing/reference/body/check.mjs';
import { FreeSpace } from './free-space.ts';

/** The reference check misses no fault that is deeper, in turning radii. */
const UNSEEN = 2e-4;

/** A random site and body, and poses near its zones at which the reference point is free. */
function trial(seed) {
  const random = seededRandom(seed);
  const site = randomZoneScene(seed);
  const radius = site.turningRadius;
  const size = radius * pick(random, [0.3, 1, 2]);
  const [long, short] = [size * (0.2 + random()), size * pick(random, [0, 0.3 * random(), random()])];
  const [front, rear] = random() < 0.8 ? [long, short] : [short, long];
  const scene = { ...site, body: { front, rear, width: size * pick(random, [0.02, 0.5, 0.2 + random()]) } };
  const space = new FreeSpace(scene, radius, scene.waypoints[0]);
  const poseNear = () => {
    const { x, y } = space.toLocal(pick(random, scene.waypoints));
    const rim = space.nearest(x + 6 * random() - 3, y + 6 * random() - 3);
    const away = rim.keep + (2 * size * random()) / radius;
    const theta = random() < 0.2 ? (Math.PI / 2) * Math.floor(4 * random()) : 7 * random();
    return { x: rim.x + away * rim.awayX, y: rim.y + away * rim.awayY, theta };
  };
  /** By the reference check, with `margin` in turning radii. */
  const collides = (pose, segments, margin, turning = 1) =>
    collision(
      {
        ...scene,
        turningRadius: turning * radius,
        clearance: Math.max(0, scene.clearance + margin * radius),
      },
      [
        {
          start: { ...space.toScene(pose), headingDeg: (pose.theta * 180) / Math.PI },
          segments: segments.map((segment) => ({ ...segment, length: segment.length * radius })),
        },
      ],
    ) !== undefined;
  return { random, space, footprint: space.footprint, poseNear, collides };
}

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);

describe('the swept test', () => {
  it('agrees with the reference on moves of any radius, with and without a margin', () => {
    const counts = { clear: 0, betweenClearEnds: 0 };
    for (const seed of seeds(60)) {
      const { random, space, poseNear, collides } = trial(seed);
      for (let move = 0; move < 40; move++) {
        const [pose, margin] = [poseNear(), pick(random, [0, 0, 0.1 * random()])];
        if (!space.isFreePose(pose, margin)) continue;
        const turning = pick(random, [1, 1, 1, 0.1, 3]);
        const steer = pick(random, ['left', 'right', 'left', 'right', 'straight']);
        const length = Math.min(turning, 1) * pick(random, [0.5, 2, 7]) * random();
        const segment = { steer, gear: pick(random, ['forward', 'reverse']), length };
        const run = segment.gear === 'forward' ? length : -length;
        const isClear = space.isClearMove(pose, STEER_SIGN[steer] / turning, run, margin);
        const slack = isClear ? 0 : UNSEEN * Math.max(1, turning);
        expect(collides(pose, [segment], margin + slack, turning), `seed ${seed}, move ${move}`).toBe(
          !isClear,
        );
        if (isClear) counts.clear++;
        else if (space.isFreePose(drive(pose, segment, turning), margin)) counts.betweenClearEnds++;
      }
    }
    expect(counts.clear).toBeGreaterThan(200);
    expect(counts.betweenClearEnds).toBeGreaterThan(50);
  });

  const body = { front: 1, rear: 0.3, width: 0.6 };
  const start = { x: 0, y: 0, theta: 0 };
  const withPost = (x, y) => new FreeSpace({ body, obstacles: [{ circle: { x, y, radius: 0.01 } }] }, 1);

  it('finds a post under the car, whichever way it drives off', () => {
    for (const curvature of [1, 0, -1])
      expect(withPost(0.7, 0).isClearMove(start, curvature, 0.05)).toBe(false);
  });

  it('finds a post that only the inner side sweeps', () => {
    const [inside, beyond] = [0.7, 0.68].map((radius) =>
      withPost(radius * Math.sin(1.5), 1 - radius * Math.cos(1.5)),
    );
    expect([inside, beyond].map((space) => space.isClearMove(start, 1, 3))).toEqual([false, true]);
  });

  it('holds an arc that is nearly straight', () => {
    for (const curvature of [1e-4, 2e-6, 5e-7, 1e-9]) {
      const aside = 0.31 + (curvature * 1000 ** 2) / 2;
      const isClear = (y) => withPost(1000, y).isClearMove(start, curvature, 1010);
      expect([isClear(aside - 0.02), isClear(1.1 * aside + 0.1)], `${curvature}`).toEqual([false, true]);
    }
  });

  it.each([0, 0.25])('lets the body into a bay that fits exactly, with a clearance of %d', (clearance) => {
    const isClear = (width) => {
      const obstacles = [box(0, width / 2, 9, 1), box(0, -1 - width / 2, 9, 1)].map((polygon) => ({
        polygon,
      }));
      const space = new FreeSpace({ body: { front: 4, rear: 1, width: 2 }, clearance, obstacles }, 5);
      const segments = [{ steer: 'straight', gear: 'forward', length: 12 }];
      return space.isClearPath({ start: { x: -8, y: 0, theta: 0 }, segments, radius: 5 });
    };
    expect([isClear(2 + 2 * clearance), isClear(2 + 2 * clearance - 1e-6)]).toEqual([true, false]);
  });
});

describe('a pose', () => {
  it('has the room that the reference measures, and that changes no faster than the body moves', () => {
    let measured = 0;
    for (const seed of seeds(60)) {
      const { random, space, footprint, poseNear, collides } = trial(seed);
      for (let count = 0; count < 20; count++) {
        const pose = poseNear();
        const room = footprint.roomAt(pose);
        expect(footprint.roomAt(pose, 0.1)).toBeCloseTo(Math.min(room, 0.1), 12);
        const [shift, turn] = [0.1 * random(), 0.1 * random()];
        const moved = footprint.roomAt({ x: pose.x + shift, y: pose.y, theta: pose.theta + turn });
        expect(Math.abs(moved - room)).toBeLessThanOrEqual(shift + footprint.reach * turn + 1e-9);
        if (!space.isFreePose(pose)) {
          expect(collides(pose, [], 1e-5)).toBe(true);
          continue;
        }
        expect([-1e-5, 1e-5].map((more) => collides(pose, [], room + more))).toEqual([false, true]);
        measured++;
      }
    }
    expect(measured).toBeGreaterThan(300);
  });

  it('names the zone that the body is furthest into', () => {
    const obstacles = [{ polygon: box(3.9, -5, 1, 10) }, { circle: { x: 2, y: 1, radius: 0.5 } }];
    const site = { body: { front: 4, rear: 1, width: 2 }, obstacles, boundary: box(-3, -9, 20, 20) };
    const { footprint } = new FreeSpace(site, 1);
    const met = [0, -0.3, Math.PI, -Math.PI / 2].map((theta) => footprint.zoneMet({ x: 0, y: 0, theta }));
    expect(met).toEqual([1, 0, 'boundary', undefined]);
  });

  it('is clear at just the free headings', () => {
    let edges = 0;
    for (const seed of seeds(80)) {
      const { random, space, footprint, poseNear, collides } = trial(seed);
      const point = poseNear();
      if (!space.isFree(point.x, point.y)) continue;
      const [min, max] = [point.theta, point.theta + pick(random, [0, 1, 2 * Math.PI, 2 * Math.PI])];
      const free = footprint.freeHeadings(point, [min, max]);
      const ends = free.flat().filter((end) => end > min && end < max);
      const samples = Array.from({ length: 30 }, () => min + (max - min) * random());
      for (const theta of [...samples, ...ends.flatMap((end) => [end - 1e-4, end + 1e-4])]) {
        if (theta < min || theta > max) continue;
        const isFree = free.some(([from, to]) => from <= theta && theta <= to);
        expect(collides({ ...point, theta }, [], isFree ? 0 : 1e-5), `seed ${seed}`).toBe(!isFree);
      }
      edges += ends.length;
    }
    expect(edges).toBeGreaterThan(40);
  });
});
