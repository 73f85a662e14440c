import { formatLength } from '../common/format-number.ts';
import type { Pose } from '../geometry/path.ts';
import { toPose } from '../result/route-pieces.ts';
import { hasZones, type Site } from '../zones/zone.ts';
import { Chords } from './common/chords.ts';
import type { Dropped } from './common/dropped.ts';
import type { Note } from './common/options.ts';
import { type Route, samplesOf } from './common/route.ts';
import { EXPORT_FORMATS, type ExportFormat } from './export.ts';
import { missionSteps } from './missions/write-mission.ts';

/** About what common ArduPilot boards store. */
const STORED_FENCE_POINTS = 80;
/** In radii. The lines between poses at the default step cut an arc by less, and a follower rounds them off. */
const FINE_ENOUGH = 1 / 500;

/** Where an export keeps less clear of the zones than the route does, or loses the fence. */
export function zoneWarnings(format: ExportFormat, route: Route, dropped?: Dropped): (Note | undefined)[] {
  const { samples } = EXPORT_FORMATS[format];
  if (samples === 'arcs') return [missionCutsCorners(route), fenceLost(format, route.scene, dropped)];
  return samples ? [linesCutCorners(route)] : [];
}

/** A mission's lines are halved where they come too near, so what is left is a route that all but touches a zone. */
function missionCutsCorners(route: Route): Note | undefined {
  const items = (): Pose[] => missionSteps(route).flatMap((step) => ('pose' in step ? [step.pose] : []));
  const intrusion = describeIntrusion(route, Chords.of(route)?.shortfall(items()));
  if (!intrusion) return undefined;
  return {
    message: `The rover drives straight from item to item, which takes ${route.scene.body ? 'its body' : 'it'} ${intrusion}. Plan with a clearance that also covers how far it strays.`,
    option: 'clearance',
  };
}

function linesCutCorners(route: Route): Note | undefined {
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

function fenceLost(format: ExportFormat, site: Site, dropped?: Dropped): Note | undefined {
  if (!hasZones(site)) {
    if (!dropped?.hasGeofence) return undefined;
    return {
      message: 'This mission lacks the geofence of the plan that was read, and its route may cross it.',
      option: 'zones',
    };
  }
  if (format !== 'plan')
    return {
      message:
        'A waypoint list has no place for the zones and the boundary. A .plan takes them along as its geofence.',
    };
  const { obstacles = [], boundary = [] } = site;
  const count = obstacles.reduce(
    (sum, zone) => sum + ('circle' in zone ? 1 : zone.polygon.length + (zone.holes?.flat().length ?? 0)),
    boundary.length,
  );
  if (count <= STORED_FENCE_POINTS) return undefined;
  return {
    message: `The geofence has at least ${count.toLocaleString('en')} points, and common ArduPilot boards store about ${STORED_FENCE_POINTS}.`,
  };
}
