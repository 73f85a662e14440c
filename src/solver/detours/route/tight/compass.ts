import type { Point, Pose } from '../../../../geometry/path.ts';
import { Geodesic } from '../../../../zones/geodesic.ts';
import type { TangentGraph } from '../../../../zones/tangent-graph.ts';
import type { Steps } from '../../../model/steps.ts';
import type { WidestDisk } from './widest-disk.ts';

/** In turning radii, or in reaches of a longer body. Geodesics are slow, so one serves a whole square this wide. */
const SQUARE = 0.8;

/** About how far the goal is from any pose nearby. */
export type Distance = (pose: Pose) => number;

/** Tells a tree how far the way round the zones is to a goal. Without it, a tree fills each dead end of a maze. */
export class Compass {
  readonly #disk: WidestDisk;
  readonly #goal: Point;
  readonly #geodesic: Geodesic;
  readonly #square: number;
  readonly #distances = new Map<string, Distance>();

  /** The graph is that of the disk. */
  constructor(graph: TangentGraph, disk: WidestDisk, goal: Pose, scale: number) {
    this.#disk = disk;
    this.#goal = disk.centreAt(goal);
    this.#geodesic = new Geodesic(graph, this.#goal);
    this.#square = SQUARE * scale;
  }

  /** The geodesic from a clear pose in the same square, and its slope there. */
  *near(pose: Pose): Steps<Distance> {
    const disk = this.#disk;
    const from = disk.centreAt(pose);
    const key = `${Math.floor(from.x / this.#square)} ${Math.floor(from.y / this.#square)}`;
    const known = this.#distances.get(key);
    if (known) return known;
    const { length, bends } = yield* this.#geodesic.wayTo(from);
    const last = bends.at(-1);
    const away = last
      ? last.heading + last.rim.side * last.turn
      : Math.atan2(from.y - this.#goal.y, from.x - this.#goal.x);
    const [cos, sin] = [Math.cos(away), Math.sin(away)];
    const distance: Distance = (other) => {
      const { x, y } = disk.centreAt(other);
      return length + (x - from.x) * cos + (y - from.y) * sin;
    };
    this.#distances.set(key, distance);
    return distance;
  }
}
