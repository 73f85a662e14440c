import type { Point } from '../../geometry/path.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { hasZones } from '../../zones/zone.ts';
import { metresPerUnit } from '../measures/units.ts';
import type { Route } from './route.ts';

/** In metres. Latitudes and longitudes are written to about this. */
const MILLIMETRE = 0.001;

/** Tests the straight lines between an export's points, which cut inside the route's arcs, against the zones. */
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

  isClear(from: Point, to: Point, nearer = this.forgiven): boolean {
    const { space } = this;
    const [start, end] = [space.toLocal(from), space.toLocal(to)];
    return space.isClearStraight(start.x, start.y, end.x, end.y, -nearer / space.radius - 2 * space.touch);
  }

  /** At most how much nearer than the clearance the lines through these points come. 0 if that is forgiven. */
  shortfall(points: Point[]): number {
    let worst = 0;
    for (let index = 1; index < points.length; index++) {
      const [from, to] = [points[index - 1], points[index]];
      if (!this.isClear(from, to)) worst = Math.max(worst, this.shortfallOf(from, to));
    }
    return worst;
  }

  private shortfallOf(from: Point, to: Point): number {
    const { radius } = this.space;
    const half = Math.min(radius, Math.hypot(to.x - from.x, to.y - from.y) / 2);
    let [low, high] = [0, 0.999 * this.clearance];
    // A line that enters a zone is no further from the arc, which is clear, than this.
    if (!this.isClear(from, to, high)) return Math.max(high, radius - Math.sqrt(radius ** 2 - half ** 2));
    for (let round = 0; round < 16; round++) {
      const middle = (low + high) / 2;
      if (this.isClear(from, to, middle)) high = middle;
      else low = middle;
    }
    return high;
  }
}
