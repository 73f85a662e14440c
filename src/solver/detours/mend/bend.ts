import type { Steps } from '../../model/steps.ts';
import type { LocalPlanner } from '../route/links/local-planner.ts';
import { type ClearPath, hasManyPieces } from '../route/links/pieces.ts';
import { cheapestLegs } from '../route/roadmap/cheapest-legs.ts';
import { nearestFree } from '../route/roadmap/free-headings.ts';
import { marksOf, piecesBetween } from '../route/roadmap/marks.ts';
import { Roadmap } from '../route/roadmap/roadmap.ts';
import { isFixed, type Subproblem } from '../route/roadmap/subproblem.ts';

/** A bent leg may leave the old one where a zone is within so many turning radii. */
const MARKS_WITHIN = 0.05;
/** A link may skip so many of those places, which a zone may now cover. */
const MARKS_SKIPPED = 5;

/** A clear leg between the subproblem's two stops that follows an old one, as far as that is still clear. */
export function* bentLeg(
  planner: LocalPlanner,
  subproblem: Subproblem,
  old: ClearPath,
): Steps<ClearPath | undefined> {
  if (hasManyPieces(old)) return undefined;
  const { space } = planner;
  const roadmap = new Roadmap(subproblem);
  roadmap.reach = MARKS_SKIPPED;
  [old.start, old.end].forEach(({ theta }, index) => {
    const stop = subproblem.stops[index];
    roadmap.atStop(index, isFixed(stop) ? stop.centre : nearestFree(stop, theta));
  });
  const marks = marksOf(space, old, MARKS_WITHIN, () => 1 / 2).filter(({ pose }) => space.isFreePose(pose));
  const nodes = marks.map(({ pose }) => roadmap.addLayer(0, [pose])[0]);
  for (let mark = 1; mark < marks.length; mark++) {
    const pieces = piecesBetween(old, marks[mark - 1], marks[mark]);
    if (planner.isClear(pieces)) nodes[mark - 1].known.push({ to: nodes[mark], pieces });
  }
  return (yield* cheapestLegs(planner, roadmap))?.[0];
}
