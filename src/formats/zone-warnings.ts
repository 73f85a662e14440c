/** Where an export keeps less clear of the zones than the route does. */
import { formatLength } from '../common/format-number.ts';
import type { Pose } from '../geometry/path.ts';
import { toPose } from '../result/route-pieces.ts';
import { Chords } from './common/chords.ts';
import type { Note } from './common/options.ts';
import { type Route, samplesOf } from './common/route.ts';

/** In radii. The lines between poses at the default step cut an arc by less, and a follower rounds them off. */
const FINE_ENOUGH = 1 / 500;

/** A mission's lines keep the clearance where any can, so what is left is a body, or a route that all but touches a zone. */
export function missionCutsCorners(route: Route, items: Pose[]): Note | undefined {
  const intrusion = describeIntrusion(route, Chords.of(route)?.shortfall(items));
  if (!intrusion) return undefined;
  return {
    message: `The rover drives straight from item to item, which takes ${route.scene.body ? 'its body' : 'it'} ${intrusion}. Plan with a clearance that also covers how far it strays.`,
    option: 'clearance',
  };
}

export function linesCutCorners(route: Route): Note | undefined {
  const { turningRadius } = route.result;
  const tolerance = FINE_ENOUGH * turningRadius;
  if (route.step ** 2 / (8 * turningRadius) <= tolerance) return undefined;
  const intrusion = describeIntrusion(
    route,
    Chords.of(route, tolerance)?.shortfall(samplesOf(route).map(toPose)),
  );
  if (!intrusion) return undefined;
  return {
    message: `The straight lines between the poses cut inside the arcs, ${route.scene.body ? 'and take the body ' : ''}${intrusion}. A smaller step keeps closer to the route.`,
    option: 'step',
  };
}

function describeIntrusion({ scene: { clearance = 0, unit } }: Route, shortfall = 0): string | undefined {
  if (shortfall === 0) return undefined;
  return shortfall < clearance
    ? `up to ${formatLength(shortfall, unit)} nearer to a zone or the boundary than the clearance`
    : `up to ${formatLength(shortfall - clearance, unit)} into a zone or over the boundary`;
}
