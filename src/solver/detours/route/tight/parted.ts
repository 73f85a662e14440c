/**
 * Proofs that a body cannot get from one waypoint to another. It can spin through each free range of headings, so one
 * pose stands for a whole range. A proof starts from every range of both, and so holds for any route and order.
 */
import type { Pose } from '../../../../geometry/path.ts';
import { Geodesic } from '../../../../zones/geodesic.ts';
import type { TangentGraph } from '../../../../zones/tangent-graph.ts';
import type { Steps } from '../../../model/steps.ts';
import type { Stop } from '../../../model/stop.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { middlesOf } from '../roadmap/free-headings.ts';
import { chainOfBoxes } from './box-chain.ts';
import type { Box, PoseBoxes } from './pose-boxes.ts';
import type { WidestDisk } from './widest-disk.ts';

/** A box counts as passable if the body may be this share of its radius into a zone. Each next try allows so much less. */
const FIRST_DEPTH = 0.5;
const REFINEMENT = 1.6;

const posesOf = ({ x, y, free = [] }: Stop): Pose[] => middlesOf(free).map((theta) => ({ x, y, theta }));

/** Whether even the body's widest disk finds no way. The graph is that disk's. */
export function* isPartedForDisk(
  graph: TangentGraph,
  disk: WidestDisk,
  from: Stop,
  to: Stop,
): Steps<boolean> {
  for (const start of posesOf(from)) {
    const geodesic = new Geodesic(graph, disk.centreAt(start));
    for (const end of posesOf(to))
      if (Number.isFinite((yield* geodesic.wayTo(disk.centreAt(end))).length)) return false;
  }
  return true;
}

/** Whether so much work shows that blocked boxes shut one of the two in. */
export function* isPartedByBoxes(
  planner: LocalPlanner,
  boxes: PoseBoxes,
  stops: Stop[],
  work: number,
): Steps<boolean> {
  // From the open side the search would never end, and there is no telling which side that is.
  for (const [from, to] of [stops, stops.toReversed()].map((ends) => ends.map(posesOf))) {
    const until = planner.work + work / 2;
    for (let depth = FIRST_DEPTH * boxes.radius; planner.work < until; depth /= REFINEMENT) {
      const isPassable = ({ slack, room }: Box): boolean => slack - room <= depth;
      const chain = yield* chainOfBoxes(planner, boxes, { from, to, isPassable, work: until - planner.work });
      if (chain === 'none') return true;
      if (chain !== 'unknown' && chain.boxes.every(({ room, slack }) => room >= slack)) return false;
    }
  }
  return false;
}
