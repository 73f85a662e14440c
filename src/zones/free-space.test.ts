import { describe, expect, it } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { distanceToZones, leastDistanceAlong } from '../testing/check-clear.ts';
import { pick } from '../testing/random-scene.ts';
import { box, randomZoneScene } from '../testing/random-zones.ts';
import { FreeSpace } from './free-space.ts';

function* randomSites(count) {
  for (let seed = 1; seed <= count; seed++) {
    const scene = randomZoneScene(seed);
    const [start] = scene.waypoints;
    const radius = scene.turningRadius;
    yield { scene, start, radius, space: new FreeSpace(scene, radius, start), random: seededRandom(-seed) };
  }
}

const straight = (x, y, theta, length) => ({
  start: { x, y, theta },
  radius: 1,
  segments: [{ steer: 'straight', gear: 'forward', length }],
});

describe('against samples of random sites', () => {
  it('tells free points, and the room that they have', () => {
    for (const { scene, radius, space, random } of randomSites(100)) {
      for (let trial = 0; trial < 30; trial++) {
        const { x, y } = { x: 12 * random() - 6, y: 12 * random() - 6 };
        const distance = distanceToZones(scene, space.toScene({ x, y }));
        expect(space.isFree(x, y)).toBe(distance > scene.clearance);
        expect(space.obstructionAt(space.toScene({ x, y }))?.isInside).toBe(
          distance > scene.clearance ? undefined : distance < 0,
        );
        if (distance > 0)
          expect(space.nearest(x, y).room).toBeCloseTo((distance - scene.clearance) / radius, 6);
      }
    }
  });

  it('tells clear arcs and straights from those that collide', () => {
    const verdicts = { true: 0, false: 0 };
    for (const { scene, start, radius, space, random } of randomSites(150)) {
      for (let trial = 0; trial < 10; trial++) {
        const segments = [1, 2].map(() => ({
          steer: pick(random, ['left', 'right', 'straight']),
          gear: pick(random, ['forward', 'reverse']),
          length: 7 * radius * random() ** 3,
        }));
        const path = { start: { x: start.x, y: start.y, theta: 7 * random() }, segments, radius };
        const room = leastDistanceAlong(scene, path, radius / 200) - scene.clearance;
        if (room > 0 && room < radius / 200) continue;
        expect(space.isClearPath(path)).toBe(room > 0);
        verdicts[room > 0]++;
      }
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
  });

  it('finds the free stretches of a line', () => {
    for (const { scene, space, random } of randomSites(100)) {
      const angle = random() < 0.3 ? Math.PI / 2 : 7 * random();
      const line = { x: random(), y: random(), dx: Math.cos(angle), dy: Math.sin(angle) };
      const roomAt = (t) =>
        distanceToZones(scene, space.toScene({ x: line.x + t * line.dx, y: line.y + t * line.dy })) -
        scene.clearance;
      const whole = space.freeStretches(line);
      const part = space.freeStretches(line, [-1, 2]);
      for (let t = -9.987; t < 10; t += 0.21) {
        const holds = ([from, to]) => from <= t && t <= to;
        expect(whole.some(holds)).toBe(roomAt(t) > 0);
        expect(part.some(holds)).toBe(roomAt(t) > 0 && t > -1 && t < 2);
      }
      for (const end of whole.flat().filter(Number.isFinite)) {
        expect(roomAt(end) / scene.turningRadius).toBeCloseTo(0, 6);
      }
    }
  });
});

it('allows touching, and nothing nearer', () => {
  const space = new FreeSpace({ clearance: 1, obstacles: [{ polygon: box(0, 0, 4, 4) }] }, 1);
  expect(space.isClearPath(straight(-5, 5, 0, 20))).toBe(true);
  expect(space.isClearPath(straight(-5, 5 - 1e-8, 0, 20))).toBe(false);
  expect(space.isClearArc(4, 4, 1, 0, Math.PI / 2)).toBe(true);
  expect(space.isClearArc(2, 7, 2, 0, -Math.PI)).toBe(true);
  expect(space.isClearArc(2, 7 - 1e-8, 2, 0, -Math.PI)).toBe(false);
});

it('leaves no gap between zones that abut, or where a ring touches itself', () => {
  const abutting = new FreeSpace(
    { obstacles: [{ polygon: box(0, 0, 1, 1) }, { polygon: box(1, 0, 1, 1) }] },
    1,
  );
  expect(abutting.isClearPath(straight(1, -1, Math.PI / 2, 3))).toBe(false);
  const polygon = [...box(0, 0, 1, 1).slice(0, 3), ...box(1, 1, 1, 1).slice(1), [1, 1], [0, 1]];
  const pinched = new FreeSpace({ obstacles: [{ polygon }] }, 1);
  expect(pinched.isClearPath(straight(0, 2, -Math.PI / 4, 3))).toBe(false);
  expect([0.5, 1.5].flatMap((x) => [0.5, 1.5].map((y) => pinched.isFree(x, y)))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

it('names what is in the way of a point', () => {
  const obstacles = [
    { polygon: box(0, 0, 20, 20), holes: [box(2, 2, 16, 16)] },
    { circle: { x: 10, y: 10, radius: 2 } },
  ];
  const space = new FreeSpace({ clearance: 1, obstacles, boundary: box(-10, -10, 40, 40) }, 3);
  expect([1, 2.5, 5, 7.5, 9, -9.5, -11].map((x) => space.obstructionAt({ x, y: 10 }))).toEqual([
    { zone: 0, isInside: true },
    { zone: 0, isInside: false },
    undefined,
    { zone: 1, isInside: false },
    { zone: 1, isInside: true },
    { zone: 'boundary', isInside: false },
    { zone: 'boundary', isInside: true },
  ]);
});

it('finds everything free on an empty site', () => {
  const space = new FreeSpace({}, 1);
  expect(space.isClearPath(straight(0, 0, 1, 5))).toBe(true);
  expect(space.nearest(0, 0)).toBeUndefined();
  expect(space.freeStretches({ x: 0, y: 0, dx: 1, dy: 0 })).toEqual([[-Infinity, Infinity]]);
});
