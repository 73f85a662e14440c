import { toEarth, toPlane } from '../../formats/measures/earth.ts';
import { metresIn, metresPerUnit, rounded } from '../../formats/measures/units.ts';
import { normalizeDeg, toDegrees, toRadians } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Origin, ValidScene, Waypoint } from '../../scene/scene.ts';
import { movedScene, scaled } from '../../scene/settings.ts';
import { hasZones } from '../../zones/zone.ts';
import { joinMissions } from './join-missions.ts';

const hasKnownUnit = ({ origin, unit }: ValidScene): boolean =>
  origin !== undefined || metresIn(unit) !== undefined;

/** `scene` with the waypoints and zones of `added`, in its own unit and about its own origin. */
export function joinScenes(scene: ValidScene, added: ValidScene): { scene: ValidScene; notes: string[] } {
  const isEmpty = scene.waypoints.length === 0 && !hasZones(scene);
  const base =
    isEmpty && added.origin
      ? { ...scaled(scene, metresPerUnit(scene)), origin: added.origin, unit: 'm' }
      : scene;
  const factor = hasKnownUnit(base) && hasKnownUnit(added) ? metresPerUnit(added) / metresPerUnit(base) : 1;
  const moved =
    base.origin && added.origin ? aboutOrigin(added, added.origin, base.origin) : scaled(added, factor);
  const { obstacles = [], boundary } = moved;
  const { lost, ...joined } = joinMissions(base, moved);
  const notes = [
    added.origin && !base.origin && 'This scene is not on the Earth, so they are placed about its x = y = 0.',
    boundary && base.boundary && 'The scene keeps its own boundary.',
    ...lost,
  ];
  return {
    scene: {
      ...base,
      boundary: base.boundary ?? boundary,
      obstacles: [...(base.obstacles ?? []), ...obstacles],
      ...joined,
    },
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

/** The same places on the Earth, in the plane of another origin. */
function aboutOrigin(scene: ValidScene, from: Origin, to: Origin): ValidScene {
  if (from.lat === to.lat && from.lon === to.lon) return scene;
  const exactly = (point: Point): Point => toPlane(to, toEarth(from, point));
  const move = (point: Point): Point => {
    const { x, y } = exactly(point);
    return { x: rounded(x, 6), y: rounded(y, 6) };
  };
  // The two planes are turned against each other, so a heading is carried by a point a metre ahead.
  const moveWaypoint = (waypoint: Waypoint): Waypoint => {
    const { x, y, headingDeg } = waypoint;
    if (headingDeg === undefined) return { ...waypoint, ...move(waypoint) };
    const angle = toRadians(headingDeg);
    const [at, ahead] = [waypoint, { x: x + Math.cos(angle), y: y + Math.sin(angle) }].map(exactly);
    const turned = rounded(toDegrees(Math.atan2(ahead.y - at.y, ahead.x - at.x)), 4);
    return { ...waypoint, ...move(waypoint), headingDeg: rounded(normalizeDeg(turned), 4) };
  };
  return { ...movedScene(scene, { place: move, factor: 1 }), waypoints: scene.waypoints.map(moveWaypoint) };
}

/** The open scene is a site with no job yet, and the other is a job with no site, in the same kind of coordinates. */
export const awaitsWaypoints = (open: ValidScene, other: ValidScene): boolean =>
  hasZones(open) && open.waypoints.length === 0 && !hasZones(other) && !open.origin === !other.origin;
