import { wrap } from '../../geometry/angles.ts';
import type { Pose } from '../../geometry/path.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { hasZones } from '../../zones/zone.ts';
import { metresPerUnit } from '../measures/units.ts';
import type { Route } from './route.ts';

/** In metres. Latitudes and longitudes are written to about this. */
const MILLIMETRE = 0.001;
/** These find a shortfall to the four digits that a warning shows. */
const BISECTIONS = 16;

/** In the local coordinates of a `FreeSpace`. */
interface Chord {
  start: Pose;
  end: Pose;
  /** Of a vehicle that lies along the line. */
  heading: number;
  /** Negative in reverse. */
  run: number;
}

/**
 * Tests the straight lines between an export's poses, which cut inside the route's arcs and curves, against the zones.
 * A body lies along each line, and swings from and to the route's heading at its ends.
 */
export class Chords {
  private readonly space: FreeSpace;
  private readonly clearance: number;
  private readonly forgiven: number;

  /** Undefined for a scene without zones. A chord may take `tolerance` of the clearance, but never all of it. */
  static of(route: Route, tolerance = MILLIMETRE / metresPerUnit(route.scene)): Chords | undefined {
    return hasZones(route.scene) ? new Chords(route, tolerance) : undefined;
  }

  private constructor({ scene, result }: Route, tolerance: number) {
    this.space = new FreeSpace(scene, result.turningRadius, scene.waypoints[0]);
    this.clearance = scene.clearance ?? 0;
    this.forgiven = Math.min(tolerance, this.clearance / 2);
  }

  /** Both poses are the route's own. */
  isClear(from: Pose, to: Pose, nearer = this.forgiven): boolean {
    const { space } = this;
    const { start, end, heading, run } = this.chordOf(from, to);
    const margin = -nearer / space.radius - 2 * space.touch;
    const { footprint } = space;
    if (!footprint) return space.isClearStraight(start.x, start.y, end.x, end.y, margin);
    return (
      footprint.isClearStraight({ ...start, theta: heading }, run, margin) &&
      [start, end].every((pose) => footprint.isClearArc(pose, 0, wrap(heading - pose.theta), margin))
    );
  }

  /** At most how much nearer than the clearance the lines through these poses come. 0 if that is forgiven. */
  shortfall(poses: Pose[]): number {
    let worst = 0;
    for (let index = 1; index < poses.length; index++) {
      const [from, to] = [poses[index - 1], poses[index]];
      if (!this.isClear(from, to)) worst = Math.max(worst, this.shortfallOf(from, to));
    }
    return worst;
  }

  private shortfallOf(from: Pose, to: Pose): number {
    let [low, high] = [0, 0.999 * this.clearance];
    if (!this.isClear(from, to, high)) return Math.max(high, this.strayOf(from, to));
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = (low + high) / 2;
      if (this.isClear(from, to, middle)) high = middle;
      else low = middle;
    }
    return high;
  }

  /** At most how far the vehicle gets from the ground that it sweeps on the route. No curve bulges more than full lock. */
  private strayOf(from: Pose, to: Pose): number {
    const { radius, footprint } = this.space;
    const { start, end, heading, run } = this.chordOf(from, to);
    const bulge = 1 - Math.sqrt(1 - Math.min(1, Math.abs(run) / 2) ** 2);
    const swing = Math.max(...[start, end].map(({ theta }) => Math.abs(wrap(heading - theta))));
    return radius * (bulge + swing * (footprint?.reach ?? 0));
  }

  private chordOf(from: Pose, to: Pose): Chord {
    const { space } = this;
    const [start, end] = [from, to].map((pose) => ({ ...space.toLocal(pose), theta: pose.theta }));
    const [x, y, cos, sin] = [end.x - start.x, end.y - start.y, Math.cos(from.theta), Math.sin(from.theta)];
    const [ahead, aside] = [x * cos + y * sin, y * cos - x * sin];
    // The direction of a very short line is all rounding.
    const turn = Math.abs(aside) <= space.touch ? 0 : Math.atan(aside / ahead);
    return { start, end, heading: from.theta + turn, run: (ahead < 0 ? -1 : 1) * Math.hypot(x, y) };
  }
}
