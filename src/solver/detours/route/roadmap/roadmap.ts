import type { Pose } from '../../../../geometry/path.ts';
import { Milestone } from '../links/milestone.ts';
import type { Primitive } from '../links/pieces.ts';
import type { Subproblem } from './subproblem.ts';

/** The best way yet to a node, in one gear. */
export interface Label {
  node: RoadNode;
  gear: number;
  cost: number;
  previous?: Label;
  /** The way from the previous node: moves of a new link, or pieces that were known. */
  moves?: number[];
  pieces?: readonly Primitive[];
  isSettled: boolean;
}

/** A node's `layer` at a stop, and where it has no place in the order. */
export const AT_STOP = -1;
const LOOSE = -2;
/** In turning radii: what it is taken to add if a pose lies inside a turning circle, with a shunt or with a loop. */
const SHUNT = 1;
const LOOP = 6;
/** Keeps two poses at one place from dividing by 0. */
const LEAST_DISTANCE = 1e-9;
/** Of the poses that are not handy, at most one in so many is sampled. This multiple of a heading picks which. */
const LEAST_STRIDE = 4;
const SCRAMBLE = 1e6;

export class RoadNode extends Milestone {
  /** The leg that it lies on or starts. */
  readonly leg: number;
  readonly layer: number;
  /** Ways on that are known to be clear. */
  readonly known: { to: RoadNode; pieces: readonly Primitive[] }[] = [];
  /** No way here that costs more is of use. */
  ceiling = Number.POSITIVE_INFINITY;
  /** The rest of the leg is about this long, or longer. */
  ahead = 0.0;
  /** The search's own: a guess at the cost from here to the end, and the best ways here. */
  estimate = Number.NaN;
  forward: Label | undefined = undefined;
  reverse: Label | undefined = undefined;

  constructor(pose: Pose, leg: number, layer: number) {
    super(pose);
    this.leg = leg;
    this.layer = layer;
  }
}

/**
 * The poses that a subproblem may be driven through. Each leg has layers of poses in the order of driving, of which a
 * link may skip a few, and loose poses, which are linked to whatever is handy.
 */
export class Roadmap {
  readonly subproblem: Subproblem;
  readonly stops: RoadNode[][];
  readonly layers: RoadNode[][][];
  readonly loose: RoadNode[][];
  /** A link spans up to this many layers. */
  reach = 3;
  /** How many of the handiest poses each is linked to, on a leg that has loose ones. */
  handiest = 24;

  constructor(subproblem: Subproblem) {
    this.subproblem = subproblem;
    this.stops = subproblem.stops.map(() => []);
    this.layers = subproblem.stops.slice(1).map(() => []);
    this.loose = subproblem.stops.slice(1).map(() => []);
  }

  /** The heading must be allowed there. */
  atStop(stop: number, theta: number): RoadNode {
    const same = this.stops[stop].find((node) => node.theta === theta);
    if (same) return same;
    const { x, y } = this.subproblem.stops[stop];
    const node = new RoadNode({ x, y, theta }, stop, AT_STOP);
    this.stops[stop].push(node);
    return node;
  }

  addLayer(leg: number, poses: Pose[]): RoadNode[] {
    const layer = poses.map((pose) => new RoadNode(pose, leg, this.layers[leg].length));
    this.layers[leg].push(layer);
    return layer;
  }

  addLoose(leg: number, pose: Pose): RoadNode {
    const node = new RoadNode(pose, leg, LOOSE);
    this.loose[leg].push(node);
    return node;
  }

  /** The nodes to try links to. */
  targetsOf(node: RoadNode, canReverse: boolean): RoadNode[] {
    const layers = this.layers[node.leg];
    const loose = this.loose[node.leg];
    const targets =
      loose.length > 0 ? handiestFrom(node, loose.concat(...layers), this.handiest, canReverse) : [];
    if (node.layer !== LOOSE) {
      const end = Math.min(layers.length, node.layer + 1 + this.reach);
      for (let layer = node.layer + 1; layer < end; layer++) targets.push(...layers[layer]);
      // A few long jumps let a leg lose many needless turns at once.
      const leads = node.layer === AT_STOP || layers[node.layer][0] === node;
      for (let jump = this.reach + 1; leads && node.layer + jump < layers.length; jump *= 2) {
        targets.push(layers[node.layer + jump][0]);
      }
    }
    if (node.layer < 0 || layers.length - node.layer <= 2 * this.reach)
      targets.push(...this.stops[node.leg + 1]);
    return targets;
  }
}

let scratch = new Float64Array(256);

/** Those that are near, and lie ahead and face the same way, or else behind. */
function handiestFrom(from: RoadNode, others: RoadNode[], count: number, canReverse: boolean): RoadNode[] {
  if (others.length <= count) return others;
  if (scratch.length < others.length) scratch = new Float64Array(2 * others.length);
  // The least efforts so far, ascending.
  const least: number[] = new Array(count).fill(Number.MAX_VALUE);
  others.forEach((to, index) => {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const distance = Math.sqrt(dx * dx + dy * dy) + LEAST_DISTANCE;
    const agreement = (dx * (from.cos + to.cos) + dy * (from.sin + to.sin)) / distance;
    const sideways = Math.max(Math.abs(dy * from.cos - dx * from.sin), Math.abs(dy * to.cos - dx * to.sin));
    const shunting = 2 * sideways > distance * distance ? (canReverse ? SHUNT : LOOP) : 0;
    const effort = distance + 2 - (canReverse ? Math.abs(agreement) : agreement) + shunting;
    scratch[index] = effort;
    let place = count - 1;
    if (effort >= least[place]) return;
    for (; place > 0 && least[place - 1] > effort; place--) least[place] = least[place - 1];
    least[place] = effort;
  });
  // In a dense crowd the handiest lead nowhere, so a sample of the rest is added, another for each node.
  const stride = Math.ceil((2 * others.length) / count) + LEAST_STRIDE;
  const offset = Math.floor(Math.abs(from.theta) * SCRAMBLE) % stride;
  return others.filter((_, index) => scratch[index] <= least[count - 1] || index % stride === offset);
}
