import type { ClearPath } from '../links/pieces.ts';
import { type Mark, piecesBetween } from './marks.ts';
import type { Roadmap, RoadNode } from './roadmap.ts';

/** Makes a leg one of the roadmap's options, with a node at each mark where another way may join or leave it. */
export function layLeg(
  roadmap: Roadmap,
  index: number,
  leg: ClearPath,
  marks: Mark[],
  nodeAt: (mark: Mark) => RoadNode,
): RoadNode[] {
  const nodes = [
    roadmap.atStop(index, leg.start.theta),
    ...marks.map(nodeAt),
    roadmap.atStop(index + 1, leg.end.theta),
  ];
  for (let node = 0; node <= marks.length; node++) {
    const pieces = piecesBetween(leg, node > 0 ? marks[node - 1] : undefined, marks.at(node));
    nodes[node].known.push({ to: nodes[node + 1], pieces });
  }
  return nodes;
}
