import { describe, expect, test } from 'vitest';
import { seededRandom } from '../common/random.ts';
import type { Body } from '../geometry/body.ts';
import { drive, type Point, type Pose, type Segment } from '../geometry/path.ts';
import type { Scene } from '../scene/scene.ts';
import { solve } from '../solver/solve.ts';
import { blockedHeadingsIn } from './blocked-headings.ts';
import { cornersAt } from './body-outline.ts';
import { toSvg } from './svg.ts';
import { sweptRings } from './swept-ground.ts';

const CAR = { front: 3.6, rear: 0.9, width: 1.8 };

function windingAbout({ x, y }: Point, ring: Point[]): number {
  return ring.reduce((turns, a, index) => {
    const b = ring[(index + 1) % ring.length];
    if (a.y <= y === b.y <= y || a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x) < x) return turns;
    return turns + Math.sign(b.y - a.y);
  }, 0);
}

/** Negative outside the body. */
function depthIn({ x, y }: Point, pose: Pose, { front, rear, width }: Body): number {
  const [cos, sin] = [Math.cos(pose.theta), Math.sin(pose.theta)];
  const [ahead, left] = [(x - pose.x) * cos + (y - pose.y) * sin, (y - pose.y) * cos - (x - pose.x) * sin];
  return Math.min(front - ahead, ahead + rear, width / 2 - Math.abs(left));
}

test.each([4, 0.4])('the swept ground is what the body covers on its way, at a radius of %d', (radius) => {
  const random = seededRandom(1);
  const start = { x: 0, y: 0, theta: 0.3 };
  const length = 1.5 * radius;
  const segments = (['forward', 'reverse'] as const).flatMap((gear): Segment[] => [
    ...(['left', 'right', 'straight'] as const).map((steer) => ({ steer, gear, length })),
    { steer: 'left', gear, length, curvature: [0, 1 / radius] },
    { steer: 'right', gear, length, curvature: [-1 / radius, 0] },
  ]);
  for (const segment of segments) {
    const rings = [cornersAt(start, CAR), ...sweptRings({ start, segment }, CAR, radius, 1e-3)];
    const poses = Array.from({ length: 301 }, (_, step) =>
      drive(start, segment, radius, (length * step) / 300),
    );
    for (let tries = 0; tries < 400; tries++) {
      const near = poses[Math.floor(random() * poses.length)];
      const point = { x: near.x + 8 * random() - 4, y: near.y + 8 * random() - 4 };
      const depth = Math.max(...poses.map((pose) => depthIn(point, pose, CAR)));
      const winding = rings.reduce((sum, ring) => sum + windingAbout(point, ring), 0);
      if (Math.abs(depth) > 0.02)
        expect(Math.sign(winding), JSON.stringify([segment, point])).toBe(+(depth > 0));
    }
  }
});

describe('blocked headings', () => {
  // The wall is 2 ahead of the waypoint, with its clearance taken off.
  const obstacles = [
    {
      polygon: [
        [2.5, -50],
        [9, -50],
        [9, 50],
        [2.5, 50],
      ],
    },
  ] as Scene['obstacles'];
  const blockedDeg = (waypoint: Scene['waypoints'][0]) =>
    blockedHeadingsIn({ body: CAR, clearance: 0.5, obstacles, waypoints: [waypoint] })?.(waypoint)
      .flat()
      .map((angle) => Number(((angle * 180) / Math.PI).toFixed(2)));
  const limit = Number(
    (((Math.acos(2 / Math.hypot(3.6, 0.9)) + Math.atan(0.9 / 3.6)) * 180) / Math.PI).toFixed(2),
  );

  test('end where the nose’s corner leaves the wall', () => {
    expect(blockedDeg({ x: 0, y: 0, headingDeg: 90, fovDeg: 90 })).toEqual([45, limit]);
    expect(blockedDeg({ x: 0, y: 0 })).toEqual([-limit, limit]);
  });

  test('take in an exact heading, the opposite wedge, and a waypoint inside a zone', () => {
    expect(blockedDeg({ x: 0, y: 0, headingDeg: 10 })).toEqual([10, 10]);
    expect(blockedDeg({ x: 0, y: 0, headingDeg: 90 })).toEqual([]);
    expect(blockedDeg({ x: 0, y: 0, headingDeg: 180, fovDeg: 20, eitherWay: true })).toEqual([350, 370]);
    expect(blockedDeg({ x: 6, y: 0, headingDeg: 90, fovDeg: 20 })).toEqual([80, 100]);
  });
});

describe('in the SVG', () => {
  const scene: Scene = {
    turningRadius: 4,
    unit: 'm',
    waypoints: [
      { x: 0, y: 0, headingDeg: 0 },
      { x: 0, y: 3, headingDeg: 180, fovDeg: 20 },
    ],
  };
  const groupOf = (svg: string, id: string) =>
    svg.match(new RegExp(`<g id="${id}".*?\n</g>`, 's'))?.[0] ?? '';

  test('without zones a body changes only the drawing, which holds it whole and to scale', async () => {
    const [plain, result] = [await solve(scene), await solve({ ...scene, body: CAR })];
    expect(result.legs).toEqual(plain.legs);
    expect(toSvg(scene, plain)).not.toMatch(/body|swept|blocked/i);
    const svg = toSvg({ ...scene, body: CAR }, result);
    const [width, height] = (svg.match(/viewBox="0 0 (\d+) (\d+)"/) ?? []).slice(1).map(Number);
    const outlines = [
      ...(groupOf(svg, 'body') + groupOf(svg, 'body-at-cusps')).matchAll(/d="M([^"]*)Z" stroke/g),
    ].map(([, data]) => data.split('L').map((corner) => corner.split(' ').map(Number)));
    const [first, second] = [...groupOf(svg, 'waypoints').matchAll(/<text x="[\d.]+" y="([\d.]+)"/g)];
    const scale = Math.abs(Number(first[1]) - Number(second[1])) / 3;
    expect(outlines).toHaveLength(2 + result.cusps.length);
    for (const [a, b, c, d] of outlines) {
      expect(Math.hypot(a[0] - b[0], a[1] - b[1]) / scale).toBeCloseTo(1.8, 2);
      expect(Math.hypot(c[0] - b[0], c[1] - b[1]) / scale).toBeCloseTo(4.5, 2);
      for (const [x, y] of [a, b, c, d]) expect(Math.min(x, y, width - x, height - y)).toBeGreaterThan(20);
    }
    expect(groupOf(svg, 'swept-ground')).toContain('<path');
    expect(svg).toMatch(/Body 4.5 × 1.8 m.*>Body<.*>Swept ground</s);
    expect(svg).not.toMatch(/blocked/i);
  });

  test('among zones, a wedge shows what is blocked', async () => {
    const result = await solve(scene);
    const beside = (y: number) =>
      toSvg({ ...scene, body: CAR, obstacles: [{ circle: { x: -3, y, radius: 0.2 } }] }, result);
    expect(groupOf(beside(4.3), 'blocked-headings')).toContain('<path');
    expect(groupOf(beside(9), 'blocked-headings')).not.toContain('<path');
    expect(beside(4.3)).toContain('>Blocked headings<');
  });
});
