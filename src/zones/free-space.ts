import { QUARTER_TURN } from '../geometry/angles.ts';
import { type Body, inscribedRadius, scaledBody } from '../geometry/body.ts';
import {
  curvatureAt,
  drive,
  driveCurve,
  type Path,
  type Point,
  type Pose,
  type Segment,
} from '../geometry/path.ts';
import { type CapsuleTree, treeOf } from './capsule-tree.ts';
import { capsulesOf, type Outline, type VisitedSite } from './capsules.ts';
import { Arc, arcCollides, straightCollides } from './collisions.ts';
import { Footprint } from './footprint.ts';
import { type Nearest, nearestCapsule, polygonAt } from './point-queries.ts';
import { freeStretches, type Line, type Stretch } from './stretches.ts';

/** Why the car cannot stand at a point. */
export interface Obstruction {
  zone: Outline['zone'];
  /** Inside the zone, or outside the boundary. Otherwise the point is only within the clearance. */
  isInside: boolean;
}

const WHOLE_LINE: Stretch = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
/** Per turning radius. The centre of a flatter arc would lose its digits. */
const FLATTEST = 1e-6;
/** In radii. A curve that strays less from an arc that is not clear is refused. */
const LEAST_STRAY = 1e-11;
const scratchArc = new Arc();

/**
 * Where the car may be. `obstructionAt` and `isClearPath` take the scene's coordinates. All else is local: in
 * turning radii from an origin nearby, so that coordinates in the millions lose no digits.
 *
 * `isClearPath`, `isFreePose`, `isClearMove` and `isClearCurve` are for the whole vehicle, disk or body. With a body, the
 * rest is for the largest disk about the reference point that the body holds: what that cannot do, the body cannot.
 *
 * The tests of straights, arcs and paths look only at capsules, so they miss one that lies wholly inside a zone.
 */
export class FreeSpace {
  readonly tree: CapsuleTree;
  readonly radius: number;
  readonly origin: Point;
  /** A route may be this much nearer than the clearance, which counts as touching. */
  readonly touch: number;
  readonly footprint: Footprint | undefined;

  /** `origin` is any point near the route, such as its first waypoint. */
  constructor(site: VisitedSite & { body?: Body }, radius: number, origin: Point = { x: 0, y: 0 }) {
    this.radius = radius;
    this.origin = { x: origin.x, y: origin.y };
    const { body, clearance = 0 } = site;
    const disk = body ? { ...site, clearance: clearance + inscribedRadius(body) } : site;
    this.tree = treeOf(capsulesOf(disk, radius, origin));
    const { least } = this.tree.floor;
    const rounding = (Number.EPSILON * Math.max(Math.abs(origin.x), Math.abs(origin.y))) / radius;
    this.touch = Math.min(Math.min(1e-9, least / 100) + rounding, 1e-8, least / 10);
    this.footprint =
      body && new Footprint(this.tree, scaledBody(body, 1 / radius), clearance / radius, this.touch);
  }

  toLocal({ x, y }: Point): Point {
    return { x: (x - this.origin.x) / this.radius, y: (y - this.origin.y) / this.radius };
  }

  toScene({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.radius, y: this.origin.y + y * this.radius };
  }

  obstructionAt(point: Point): Obstruction | undefined {
    const { x, y } = this.toLocal(point);
    const covering = polygonAt(this.tree, x, y);
    if (covering !== undefined) return { zone: covering, isInside: true };
    const nearest = this.nearest(x, y, -this.touch);
    return nearest && { zone: nearest.zone, isInside: nearest.room < -this.tree.clearance };
  }

  /** Whether a path starts at a free point and keeps its clearance. It forgives the rounding of a reported leg. */
  isClearPath({ start, segments, radius }: Pick<Path, 'start' | 'segments' | 'radius'>): boolean {
    let pose: Pose = { ...this.toLocal(start), theta: start.theta };
    const margin = -2 * this.touch;
    if (!this.isFreePose(pose, margin)) return false;
    const turning = radius / this.radius;
    for (const { steer, gear, length, curvature } of segments) {
      const local: Segment = { steer, gear, length: length / this.radius };
      if (curvature) local.curvature = [curvature[0] * this.radius, curvature[1] * this.radius];
      const [from, to] = [curvatureAt(local, turning, 0), curvatureAt(local, turning, local.length)];
      if (!this.isClearCurve(pose, from, to, gear === 'forward' ? local.length : -local.length, margin))
        return false;
      pose = drive(pose, local, turning);
    }
    return true;
  }

  /** Here and below, `margin` is added to the clearance. */
  isFreePose(pose: Pose, margin = 0): boolean {
    return (this.footprint?.isClearAt(pose, margin) ?? true) && this.isFree(pose.x, pose.y, margin);
  }

  /** `curvature` is positive to the left and 0 on a straight, and `run` is negative in reverse. */
  isClearMove(pose: Pose, curvature: number, run: number, margin = 0): boolean {
    const { footprint } = this;
    const { x, y, theta } = pose;
    if (Math.abs(curvature) < FLATTEST) {
      const wider = margin + Math.abs(curvature * run) * (Math.abs(run) / 2 + (footprint?.reach ?? 0));
      return footprint
        ? footprint.isClearStraight(pose, run, wider)
        : this.isClearStraight(x, y, x + run * Math.cos(theta), y + run * Math.sin(theta), wider);
    }
    const radius = 1 / curvature;
    if (footprint) return footprint.isClearArc(pose, radius, curvature * run, margin);
    const from = theta - Math.sign(radius) * QUARTER_TURN;
    const centreX = x - radius * Math.sin(theta);
    const centreY = y + radius * Math.cos(theta);
    return this.isClearArc(centreX, centreY, Math.abs(radius), from, curvature * run, margin);
  }

  /**
   * A clothoid, whose curvature runs linearly from one value to another. It never passes one that is not clear: it
   * tests the arc of the mean curvature, widened by the most that any point of the vehicle strays from that, or else
   * each half.
   */
  isClearCurve(pose: Pose, from: number, to: number, run: number, margin = 0): boolean {
    const mean = (from + to) / 2;
    const turnOff = Math.abs((to - from) * run) / 8;
    const stray = turnOff * ((2 / 3) * Math.abs(run) + (this.footprint?.reach ?? 0));
    if (this.isClearMove(pose, mean, run, margin + stray)) return true;
    return (
      stray > LEAST_STRAY &&
      this.isClearCurve(pose, from, mean, run / 2, margin) &&
      this.isClearCurve(driveCurve(pose, run / 2, from, mean), mean, to, run / 2, margin)
    );
  }

  isFree(x: number, y: number, margin = 0): boolean {
    return this.isClearStraight(x, y, x, y, margin) && polygonAt(this.tree, x, y) === undefined;
  }

  isClearStraight(fromX: number, fromY: number, toX: number, toY: number, margin = 0): boolean {
    return !straightCollides(this.tree, fromX, fromY, toX - fromX, toY - fromY, margin - this.touch);
  }

  /** The arc about (x, y) from the angle `from`, through `sweep`: counter-clockwise if that is positive. */
  isClearArc(x: number, y: number, radius: number, from: number, sweep: number, margin = 0): boolean {
    return !arcCollides(this.tree, scratchArc.set(x, y, radius, from, sweep), margin - this.touch);
  }

  /** The capsule that leaves a point least room, if that is under `within`. It does not tell inside from outside. */
  nearest(x: number, y: number, within = Number.POSITIVE_INFINITY): Nearest | undefined {
    return nearestCapsule(this.tree, x, y, within);
  }

  /** The free parts of a line, ascending. They err on the wide side: a clear path crosses the line in one of them. */
  freeStretches(line: Line, range: Stretch = WHOLE_LINE): Stretch[] {
    const rounding = 4 * Number.EPSILON * (Math.abs(line.x) + Math.abs(line.y));
    return freeStretches(this.tree, line, range, -2 * this.touch - rounding);
  }
}
