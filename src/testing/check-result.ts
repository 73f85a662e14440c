/** The one checker for results. It drives the legs itself and trusts nothing else that the result says. */

import assert from 'node:assert/strict';
import type { Pose } from '../geometry/path.ts';
import type { Leg, PoseDeg, Result } from '../result/result.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';
import { checkClear } from './check-clear.ts';
import { checkSteering } from './check-steering.ts';
import { driveSegments, headingError } from './drive.ts';

const ANGLE_TOLERANCE = 1e-8;
const radians = (degrees: number): number => ((degrees % 360) * Math.PI) / 180;
const poseOf = ({ x, y, headingDeg }: PoseDeg): Pose => ({ x, y, theta: radians(headingDeg) });

const hasZonesIn = ({ boundary, obstacles = [] }: Scene): boolean =>
  boundary !== undefined || obstacles.length > 0;

function assertNear(actual: number, expected: number, tolerance: number, what: string): void {
  assert(Math.abs(actual - expected) <= tolerance, `${what}: ${actual}, but expected ${expected}`);
}

function assertInWedge(waypoint: Waypoint, theta: number, what: string): void {
  const fovDeg = waypoint.fovDeg ?? (waypoint.headingDeg === undefined ? 360 : 0);
  const away = headingError(theta, radians(waypoint.headingDeg ?? 0));
  const nearest = waypoint.eitherWay ? Math.min(away, Math.PI - away) : away;
  assert(nearest <= (fovDeg * Math.PI) / 360 + ANGLE_TOLERANCE, `${what} is outside its wedge`);
}

function checkOrder(scene: Scene, { order }: Result): void {
  const listed = [...scene.waypoints.keys()];
  assert.deepEqual(scene.order === 'best' ? order.toSorted((a, b) => a - b) : order, listed, 'the order');
  assert.equal(order[0], listed[0], 'the route starts at the first waypoint');
  if (scene.endAtLast && !scene.closed)
    assert.equal(order.at(-1), listed.at(-1), 'the route ends at the last');
}

/** Checks that the legs join the waypoints in order, inside their wedges. Returns each leg's end. */
function checkLegs(scene: Scene, order: number[], legs: Leg[], total: number): Pose[] {
  const { waypoints, turningRadius: radius } = scene;
  assert.equal(
    legs.length,
    order.length < 2 ? 0 : scene.closed ? order.length : order.length - 1,
    'the leg count',
  );
  assertNear(
    legs.reduce((sum, leg) => sum + leg.length, 0),
    total,
    1e-12 * total,
    'the total length',
  );
  return legs.map((leg, index) => {
    const what = `leg ${index}`;
    assert.deepEqual([leg.from, leg.to], [order[index], order[(index + 1) % order.length]], what);
    const [from, to] = [waypoints[leg.from], waypoints[leg.to]];
    assert(leg.start.x === from.x && leg.start.y === from.y, `${what} starts away from its waypoint`);
    leg.segments.forEach(({ steer, gear, length, curvature }, position) => {
      assert(length > 0, `${what} has an empty segment`);
      const next = leg.segments[position + 1];
      const isCurved = curvature !== undefined || next?.curvature !== undefined;
      assert(isCurved || next?.steer !== steer || next.gear !== gear, `${what} has equal neighbours`);
    });
    assertNear(
      leg.segments.reduce((sum, { length }) => sum + length, 0),
      leg.length,
      1e-12 * leg.length,
      what,
    );
    // Driving from the origin keeps the digits that coordinates in the millions would lose.
    const end = driveSegments({ ...poseOf(leg.start), x: 0, y: 0 }, leg.segments, radius);
    const miss = Math.hypot(end.x - (to.x - from.x), end.y - (to.y - from.y));
    assertNear(miss, 0, 1e-9 * (radius + leg.length), `${what} misses its waypoint by`);
    assertInWedge(from, radians(leg.start.headingDeg), `the start of ${what}`);
    assertInWedge(to, end.theta, `the end of ${what}`);
    return end;
  });
}

function checkCusps({ legs, cusps, turningRadius: radius }: Result): void {
  const gearChanges: Pose[] = [];
  let gear: string | undefined;
  for (const leg of legs) {
    let pose = poseOf(leg.start);
    for (const segment of leg.segments) {
      if (gear !== undefined && gear !== segment.gear) gearChanges.push(pose);
      gear = segment.gear;
      pose = driveSegments(pose, [segment], radius);
    }
  }
  assert.equal(cusps.length, gearChanges.length, 'the cusps are the gear changes');
  gearChanges.forEach(({ x, y, theta }, index) => {
    const tolerance = 1e-9 * radius + 1e-12 * Math.hypot(x, y);
    assertNear(Math.hypot(cusps[index].x - x, cusps[index].y - y), 0, tolerance, `cusp ${index} is off by`);
    assertNear(
      headingError(radians(cusps[index].headingDeg), theta),
      0,
      ANGLE_TOLERANCE,
      `cusp ${index}'s heading`,
    );
  });
}

/** Counted afresh from the legs. Without a price, it is the length. */
function checkCost(scene: Scene, legs: Leg[], length: number, stated: number | undefined): number {
  const { reverseFactor = 1, cuspCost = 0, forwardOnly } = scene;
  const segments = legs.flatMap((leg) => leg.segments);
  const reversing = segments.filter(({ gear }) => gear === 'reverse');
  if (forwardOnly) assert.equal(reversing.length, 0, 'a car that cannot reverse does not');
  const isPriced = !forwardOnly && (reverseFactor > 1 || cuspCost > 0);
  assert.equal(stated !== undefined, isPriced, 'a cost comes with a price');
  if (stated === undefined) return length;
  const cusps = segments.filter(({ gear }, index) => index > 0 && gear !== segments[index - 1].gear).length;
  const backed = reversing.reduce((sum, segment) => sum + segment.length, 0);
  assertNear(stated, length + (reverseFactor - 1) * backed + cuspCost * cusps, 1e-11 * stated, 'the cost');
  return stated;
}

function checkFigures(scene: Scene, result: Result): void {
  const { lowerBound, gap, guarantee, status } = result;
  const setting = scene.solver ?? { gap: 1e-4 };
  const hasZones = hasZonesIn(scene);
  const cost = checkCost(scene, result.legs, result.length, result.cost);
  const relaxedCost = checkCost(scene, result.relaxedLegs, result.relaxedLength, result.relaxedCost);
  const rounding = 1e-9 * (cost + scene.turningRadius);
  assert(!result.notices.some(({ code }) => code === 'bound-refuted'), 'false bound: it is above the route');
  assert(lowerBound >= 0 && lowerBound <= cost, `the bound ${lowerBound} is above the cost ${cost}`);
  assert(relaxedCost <= cost + rounding, 'the relaxed route is dearer than the drivable one');
  assert.equal(gap, cost === lowerBound ? 0 : lowerBound === 0 ? null : cost / lowerBound - 1, 'the gap');
  if (scene.order !== 'best')
    assert(relaxedCost <= lowerBound + rounding, 'the relaxed route is above the bound');
  // Tilts and gates can lift the bound above the plain relaxed route.
  if ('k' in setting && !hasZones && (scene.order !== 'best' || status === 'solved'))
    assert(relaxedCost >= lowerBound - rounding, 'the relaxed route is below the bound');
  const isExplained = result.notices.some(
    ({ code }) => code !== 'hitches' && (code !== 'many-point' || status === 'stalled'),
  );
  assert.equal(status === 'stalled', isExplained, 'a stall comes with a notice');
  const { sharpCost = cost } = result;
  assert(lowerBound <= sharpCost && sharpCost <= cost, `the sharp cost ${sharpCost} is out of place`);

  const mayGuarantee = status === 'solved' && 'k' in setting && !scene.steeringLength;
  if (!hasZones || !mayGuarantee)
    assert.equal(guarantee !== undefined, mayGuarantee, 'a guarantee comes with k, once solved');
  if (guarantee !== undefined)
    assert(cost <= guarantee, `the cost ${cost} breaks the guarantee ${guarantee}`);
  if (status === 'solved' && 'gap' in setting) {
    const isClose = cost <= (1 + setting.gap) * lowerBound || cost - lowerBound <= 1e-9 * scene.turningRadius;
    assert(isClose, `solved with a gap of ${gap}`);
  }
}

/** Throws unless the result is a drivable route through the scene, with figures that agree with it. */
export function checkResult(scene: Scene, result: Result): void {
  const { order, legs, headingsDeg } = result;
  assert.equal(result.turningRadius, scene.turningRadius);
  checkOrder(scene, result);
  assert.equal(headingsDeg.length, order.length, 'a heading for each waypoint');
  headingsDeg.forEach((heading, index) => {
    assertInWedge(scene.waypoints[index], radians(heading), `the heading at waypoint ${index}`);
  });
  checkLegs(scene, order, legs, result.length).forEach((end, index) => {
    const { from, to, start } = legs[index];
    const jump =
      headingError(radians(start.headingDeg), radians(headingsDeg[from])) +
      headingError(end.theta, radians(headingsDeg[to]));
    assertNear(jump, 0, ANGLE_TOLERANCE, `the heading's jump on leg ${index}`);
  });
  checkLegs(scene, order, result.relaxedLegs, result.relaxedLength);
  checkCusps(result);
  checkSteering(scene, result);
  if (hasZonesIn(scene)) checkClear(scene, result);
  checkFigures(scene, result);
}
