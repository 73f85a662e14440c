/** Parts of a scene that has no route, each solved as a scene of its own. */
import { NoRouteError } from '../../result/no-route-error.ts';
import type { Leg } from '../../result/result.ts';
import type { ValidScene } from '../../scene/scene.ts';
import type { KeptLeg, KeptRoute } from '../../solver/kept/kept.ts';
import { Solving } from '../../solver/solving.ts';
import type { Failure } from './failure.ts';

export interface Trial {
  scene: ValidScene;
  routes: KeptRoute[];
  signal: AbortSignal;
}

/** A search that is solved shows the route that meets its gap, and would give up the earlier legs for it. */
const ANY_GAP = { gap: 1e9 };

/** The legs through these waypoints in turn, `steps` after the first that are found, or else what stands in their way. */
export async function driveThrough(
  { scene, routes, signal }: Trial,
  stretch: number[],
  seconds: number,
  steps = 1,
): Promise<Leg[] | NoRouteError> {
  const placeOf = new Map(stretch.map((waypoint, place) => [waypoint, place] as const).reverse());
  const renumbered = (legs: KeptLeg[]): KeptLeg[] =>
    legs.flatMap((leg) => (placeOf.has(leg.from) ? { ...leg, from: placeOf.get(leg.from) ?? 0 } : []));
  const own = routes.map(({ legs, sharpLegs }) => ({
    legs: renumbered(legs),
    sharpLegs: sharpLegs && renumbered(sharpLegs),
  }));
  const waypoints = stretch.map((index) => ({ ...scene.waypoints[index], commands: undefined }));
  const solver = own.length > 0 ? ANY_GAP : scene.solver;
  const solving = new Solving(
    { ...scene, order: 'given', closed: false, mission: undefined, solver, waypoints },
    { kept: own.length > 0 ? { routes: own, edited: [], worth: 1 } : undefined },
  );
  try {
    const { result } = await solving.run({ signal, timeLimitSeconds: seconds, stepLimit: steps });
    return result.legs.map((leg) => ({ ...leg, from: stretch[leg.from], to: stretch[leg.to] }));
  } catch (error) {
    if (!(error instanceof NoRouteError)) throw error;
    return error;
  } finally {
    solving.dispose();
  }
}

/** The leg of `visits` that an error about these waypoints is about: between the two, or else beside the one. */
export function legAtFault(visits: number[], [first, second]: number[]): number {
  const leaving = visits.findIndex(
    (waypoint, place) => waypoint === first && (second === undefined || visits[place + 1] === second),
  );
  return Math.min(leaving, visits.length - 2);
}

/** Cuts the visits at each leg that is known to be `broken` or is found so, and drives what is left, while there is time. */
export async function drivableLegs(
  trial: Trial,
  visits: number[],
  broken: Set<number>,
  { seconds, steps }: { seconds: number; steps: number },
): Promise<Pick<Failure, 'legs' | 'blocked'>> {
  const deadline = performance.now() + 1000 * seconds;
  const [legs, cuts] = [[] as Leg[], new Set(broken)];
  for (let first = 0; first < visits.length - 1 && performance.now() < deadline; ) {
    let end = first;
    while (end < visits.length - 1 && !cuts.has(end)) end++;
    const stretch = visits.slice(first, end + 1);
    const found = end > first ? await driveThrough(trial, stretch, seconds / 3, steps) : [];
    if (Array.isArray(found)) {
      legs.push(...found);
      first = end + 1;
    } else {
      // A leg that only ran out of time is left out, and is not called blocked.
      const leg = first + Math.max(0, legAtFault([...stretch.keys()], found.waypoints));
      cuts.add(leg);
      if (found.proved) broken.add(leg);
    }
  }
  return { legs, blocked: [...broken].map((leg) => [visits[leg], visits[leg + 1]]) };
}
