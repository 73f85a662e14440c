import { normalizeDeg, toDegrees } from '../geometry/angles.ts';
import type { Result, WaypointSectors } from '../result/result.ts';
import { type ValidScene, wedgeOf } from '../scene/scene.ts';
import { arrivalHeading } from './lower-bound-shapes.ts';

/** With k set, the sectors follow from the scene and its result. Refined ones are known only to the solver. */
export function evenSectors({ solver, waypoints }: ValidScene, result: Result): WaypointSectors[] {
  if (!('k' in solver) || result.status !== 'solved' || result.relaxedLegs.length === 0) return [];
  const headingsDeg = waypoints.map((): number[] => []);
  for (const leg of result.relaxedLegs) {
    headingsDeg[leg.from].push(leg.start.headingDeg);
    headingsDeg[leg.to].push(toDegrees(arrivalHeading(leg, result.turningRadius)));
  }
  return waypoints.map((waypoint, index) => {
    const { headingDeg, fovDeg } = wedgeOf(waypoint);
    const widthDeg = fovDeg / solver.k;
    const boundaries = (waypoint.eitherWay ? [0, 180] : [0]).map((turn) =>
      Array.from(
        { length: solver.k + 1 },
        (_, i) => normalizeDeg(headingDeg) + turn - fovDeg / 2 + i * widthDeg,
      ),
    );
    const offCentre = (fromDeg: number): number =>
      Math.max(
        ...headingsDeg[index].map((used) =>
          Math.abs(normalizeDeg(used - fromDeg - widthDeg / 2 + 180) - 180),
        ),
      );
    const fromDeg = boundaries
      .flatMap((wedge) => wedge.slice(0, -1))
      .reduce((best, from) => (offCentre(from) < offCentre(best) ? from : best));
    return { boundariesDeg: boundaries.flat(), chosen: { fromDeg, widthDeg } };
  });
}
