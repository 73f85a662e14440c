import { expect, test } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { driveSegments, shortened } from '../testing/drive.ts';
import { curvatureAt, drive, partOf, turnOf } from './path.ts';

const ORIGIN = { x: 0, y: 0, theta: 0 };
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.theta - b.theta);

test("a clothoid from straight ends at Fresnel's integrals, by both integrators", () => {
  const segment = { steer: 'left', gear: 'forward', length: 1, curvature: [0, Math.PI] };
  const end = { x: 0.7798934003768228, y: 0.4382591473903548, theta: Math.PI / 2 };
  expect(apart(drive(ORIGIN, segment, 0.1), end)).toBeLessThan(1e-14);
  expect(apart(driveSegments(ORIGIN, [segment], 0.1), end)).toBeLessThan(1e-14);
});

test('curves of any length, side and gear are driven as the power series drives them, whole and in parts', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 500; trial++) {
    const radius = 10 ** (4 * random() - 2);
    const side = random() < 0.5 ? 1 : -1;
    const segment = {
      steer: side > 0 ? 'left' : 'right',
      gear: random() < 0.5 ? 'forward' : 'reverse',
      length: radius * 20 * random() ** 3,
      curvature: [0, 0].map(() => (side * Math.min(1, Math.max(0, 2 * random() - 0.5))) / radius),
    };
    const start = { x: radius, y: -radius, theta: 7 * random() };
    const along = segment.length * random();
    const tolerance = 1e-12 * (1 + radius + segment.length);
    const [middle, end] = [drive(start, segment, radius, along), driveSegments(start, [segment], radius)];
    const before = shortened(segment, along);
    expect(apart(middle, driveSegments(start, [before], radius))).toBeLessThan(tolerance);
    expect(apart(drive(middle, partOf(segment, radius, along, segment.length), radius), end)).toBeLessThan(
      tolerance,
    );
    expect(curvatureAt(segment, radius, along) * radius).toBeCloseTo(before.curvature[1] * radius, 12);
    expect(turnOf(segment, radius)).toBeCloseTo(Math.abs(end.theta - start.theta), 12);
  }
});
