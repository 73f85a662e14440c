/** Where a mission's items lie. The rover drives straight from each to the next, so only curves need any between their ends. */
import { clamp } from '../../common/clamp.ts';
import { drive, type Pose, type Segment } from '../../geometry/path.ts';
import { routePieces, toPose } from '../../result/route-pieces.ts';
import { Chords } from '../common/chords.ts';
import type { Route } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';
import { fewestItems, type Mark } from './fewest-items.ts';
import { ONE_PLACE, usualStep } from './rover.ts';

/** An item's pose, and the gear in which the rover drives there. */
export interface Arrival {
  pose: Pose;
  gear: Segment['gear'];
}

interface Span {
  segment: Segment;
  start: Pose;
  end: Pose;
}

/** In the open, a leg has no more segments than this in one gear. */
const FREE_SEGMENTS = 3;
/** In radii. Items that are nearer crowd each other. */
const CROWDED = 1 / 8;
/** In metres: how far the shortest line may cut inside its arc. It is what `Chords` forgives. */
const FINEST_CUT = 0.001;

/** For each leg, the items after its start. A larger step never gives more. */
export function arrivalsByLeg(route: Route): Arrival[][] {
  const radius = route.result.turningRadius;
  const metre = 1 / metresPerUnit(route.scene);
  const chords = Chords.of(route);
  const usual = usualStep(radius);
  const finest = clamp(Math.sqrt(8 * radius * FINEST_CUT * metre), radius / 32, radius / 16);

  const divided = ({ segment, start, end }: Span, parts: number): Pose[] => {
    const poses: Pose[] = [];
    for (let part = 1; part <= parts; part++)
      poses.push(part < parts ? drive(start, segment, radius, (segment.length * part) / parts) : end);
    return poses;
  };
  const isClear = (span: Span, parts: number): boolean =>
    !chords ||
    span.segment.steer === 'straight' ||
    divided(span, parts).every((pose, at, poses) => chords.isClear(poses[at - 1] ?? span.start, pose));
  const evenly = (span: Span): Pose[] => {
    let parts = partsOf(span, route.step);
    while (parts < partsOf(span, finest) && !isClear(span, parts)) parts++;
    return divided(span, parts);
  };
  // It does not depend on the step, so that no change of method can add items as the step grows.
  const isPlain = (run: Span[]): boolean =>
    (run.length <= FREE_SEGMENTS || run.every(({ segment }) => segment.length >= CROWDED * radius)) &&
    run.every((span) => isClear(span, partsOf(span, usual)));
  const searched = (run: Span[]): Pose[] => {
    const marks = run.flatMap((span, index) =>
      divided(span, partsOf(span, finest)).map((pose, _, { length }): Mark => {
        const isStraight = span.segment.steer === 'straight';
        const { steer } = (isStraight ? (run[index + 1] ?? span) : span).segment;
        return { pose, steer, curve: isStraight ? 0 : span.segment.length / length };
      }),
    );
    return fewestItems(run[0].start, marks, route, chords);
  };

  return runsByLeg(route, Math.min(ONE_PLACE * metre, radius / 100)).map((runs) => {
    const arrivals: Arrival[] = [];
    for (const run of runs) {
      for (const poses of route.step < finest || isPlain(run) ? run.map(evenly) : [searched(run)])
        for (const pose of poses) arrivals.push({ pose, gear: run[0].segment.gear });
    }
    return arrivals;
  });
}

const partsOf = ({ segment }: Span, step: number): number =>
  segment.steer === 'straight' ? 1 : Math.ceil(segment.length / step);

/** Each leg's segments, in runs of one gear. One that is too short to drive goes with its neighbour. */
function runsByLeg({ result: { legs, turningRadius: radius } }: Route, shortest: number): Span[][][] {
  return legs.map((leg, legIndex) => {
    const all = routePieces([leg], radius);
    const pieces = all.filter(({ segment }) => segment.length >= shortest);
    const runs: Span[][] = [];
    pieces.forEach(({ segment, start }, index) => {
      const [next, last] = [legs.at(legIndex + 1), all[all.length - 1]];
      const end =
        pieces.at(index + 1)?.start ?? (next ? toPose(next.start) : drive(last.start, last.segment, radius));
      if (segment.gear !== pieces[index - 1]?.segment.gear) runs.push([]);
      runs[runs.length - 1].push({ segment, start, end });
    });
    return runs;
  });
}
