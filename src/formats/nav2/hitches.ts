import { curvatureAt } from '../../geometry/path.ts';
import { isHitch } from '../../result/hitch.ts';
import type { Piece } from '../../result/route-pieces.ts';
import type { Route } from '../common/route.ts';
import { runsOf } from './runs.ts';

/** With smooth steering, the first piece of each run that only serves to turn the wheels between two cusps. */
export function hitchesOf(route: Pick<Route, 'result'>): Piece[] {
  const { turningRadius: radius, steeringLength = 0 } = route.result;
  const runs = runsOf(route);
  return runs.slice(1, -1).flatMap((run, index) => {
    const [before, after] = [(runs[index].at(-1) as Piece).segment, runs[index + 2][0].segment];
    const jump = Math.abs(curvatureAt(after, radius, 0) - curvatureAt(before, radius, before.length));
    const length = run.reduce((sum, { segment }) => sum + segment.length, 0);
    return isHitch(length, jump * radius * steeringLength, Math.min(steeringLength, radius)) ? [run[0]] : [];
  });
}
