/** In a bent corridor the best route changes gear at a bend, with more cusps than any one link has. */
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import { follow } from '../links/follow.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import type { ClearPath } from '../links/pieces.ts';
import type { Roadmap, RoadNode } from '../roadmap/roadmap.ts';

/** In turning radii: the room that a shunt is taken to have, and the most that tells two poses apart. */
const MARGIN = 0.1;
const AMPLE_ROOM = 1;
/** A shunt of more pieces could not win. */
const MOST_PIECES = 200;
/** No link has more cusps. */
const LINK_CUSPS = 2;
/** Each pose is joined to so many of the next, since one may be a poor hint. */
const LAYERS_SPANNED = 2;

/** Whether a leg shunts so often that a better place for it is worth the search, which is slow. */
export const shuntsMuch = ({ pieces }: ClearPath): boolean =>
  pieces.filter(({ run }, index) => index > 0 && run * pieces[index - 1].run < 0).length > LINK_CUSPS;

/** Joins the roomiest pose of each of a leg's layers to the next ones in sight, with as many cusps as it takes. */
export function* layShunts(planner: LocalPlanner, roadmap: Roadmap, leg: number): Steps {
  const { space } = planner;
  const roomAt = (pose: Pose): number =>
    space.footprint?.roomAt(pose, AMPLE_ROOM) ??
    space.nearest(pose.x, pose.y, AMPLE_ROOM)?.room ??
    AMPLE_ROOM;
  const roomiest = (layer: RoadNode[]): RoadNode[] => [
    layer.reduce((best, node) => (roomAt(node) > roomAt(best) ? node : best)),
  ];
  const layers = [roadmap.stops[leg], ...roadmap.layers[leg].map(roomiest), roadmap.stops[leg + 1]];
  for (const [index, layer] of layers.entries()) {
    for (const from of layer) {
      for (const to of layers.slice(index + 1, index + 1 + LAYERS_SPANNED).flat()) {
        if (!space.isClearStraight(from.x, from.y, to.x, to.y)) continue;
        const pieces = yield* follow(planner, [from, to], MARGIN, MOST_PIECES);
        if (pieces) from.known.push({ to, pieces });
      }
    }
    yield;
  }
}
