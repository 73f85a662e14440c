import { countOf, formatLength } from '../../common/format-number.ts';
import type { Pose } from '../../geometry/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { Chords } from '../common/chords.ts';
import type { Note } from '../common/options.ts';
import type { Route } from '../common/route.ts';
import { listed } from '../common/wording.ts';
import { metresPerUnit } from '../measures/units.ts';
import { fencePolygons } from './geofence.ts';
import { FENCE_BYTES, FENCE_MARGIN, MAX_FENCE_VERTICES, ONE_PLACE } from './rover.ts';

export const FENCE_LEFT_OUT: Note = {
  message: 'This mission lacks the geofence of the plan that was read, and its route may cross it.',
  option: 'zones',
};

/** What only a plan can hold. */
export function lostFromList(scene: Scene): Note | undefined {
  const { rally = [], breachReturn } = scene.mission ?? {};
  const lost = [
    ...(scene.obstacles?.length ? ['the zones'] : []),
    ...(scene.boundary ? ['the boundary'] : []),
    ...(rally.length > 0 ? [countOf(rally.length, 'rally point')] : []),
    ...(breachReturn ? ["the fence's return point"] : []),
  ];
  if (lost.length === 0) return undefined;
  return { message: `A waypoint list has no place for ${listed(lost)}. A .plan takes them along.` };
}

/** The autopilot measures from its own position, whatever the body. */
export function withinFenceMargin({ scene, ...route }: Route, items: Pose[]): Note | undefined {
  const metre = 1 / metresPerUnit(scene);
  const margin = FENCE_MARGIN * metre;
  if ((scene.clearance ?? 0) >= margin) return undefined;
  const chords = Chords.of(
    { ...route, scene: { ...scene, body: undefined, clearance: margin } },
    ONE_PLACE * metre,
  );
  if (!chords || items.every((pose, at) => chords.isClear(items[at - 1] ?? pose, pose))) return undefined;
  return {
    message: `The mission comes within ${FENCE_MARGIN} m of its geofence. With the fence enabled, a rover stops that far short of it, and stalls. Plan with a clearance of ${formatLength(margin, scene.unit ?? 'm')}, or set FENCE_MARGIN below the clearance.`,
    option: 'clearance',
  };
}

/** An autopilot refuses the whole of a fence that it cannot store. */
export async function fenceTooLarge(scene: Scene): Promise<Note[]> {
  const sizes = (await fencePolygons(scene)).map(({ ring }) => ring.length);
  const circles = scene.obstacles?.filter((zone) => 'circle' in zone).length ?? 0;
  const { stored, empty, circle, polygon, vertex, returnPoint } = FENCE_BYTES;
  const bytes = sizes.reduce(
    (sum, size) => sum + polygon + vertex * size,
    empty + circle * circles + (scene.mission?.breachReturn ? returnPoint : 0),
  );
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  const messages = [
    bytes > stored &&
      `The geofence takes ${bytes.toLocaleString('en')} bytes, and common ArduPilot boards store ${stored}: they refuse it whole. A circle takes ${circle}, and a polygon ${polygon} and ${vertex} for each vertex.`,
    most > MAX_FENCE_VERTICES &&
      `A polygon of the geofence has ${most.toLocaleString('en')} vertices, and ArduPilot takes ${MAX_FENCE_VERTICES} on any board.`,
  ];
  return messages.flatMap((message) => (message ? [{ message }] : []));
}
