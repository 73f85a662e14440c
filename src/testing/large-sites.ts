/** Scenes with many vertices, of the kinds that maps and surveys give. */
import { seededRandom } from '../common/random.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';
import type { Ring, Site, Zone } from '../zones/zone.ts';
import { distanceToZones } from './check-clear.ts';
import { box } from './random-zones.ts';

function sceneOn(
  site: Site & { clearance: number },
  side: number,
  count: number,
  random: () => number,
): Scene {
  const waypoints: Waypoint[] = [];
  while (waypoints.length < count) {
    const point = { x: side * random(), y: side * random() };
    if (distanceToZones(site, point) > site.clearance + 0.2)
      waypoints.push({ ...point, headingDeg: 360 * random(), fovDeg: 90 });
  }
  return { turningRadius: 1, ...site, waypoints };
}

/** A box whose sides are ragged, as a laser sees a shelf. */
function ragged(corners: Ring, spacing: number, random: () => number): Ring {
  return corners.flatMap(([x, y], index) => {
    const [toX, toY] = corners[(index + 1) % corners.length];
    const length = Math.hypot(toX - x, toY - y);
    const [ux, uy, count] = [(toX - x) / length, (toY - y) / length, Math.ceil(length / spacing)];
    return Array.from({ length: count }, (_, part): Ring[number] => {
      const [along, out] = [(length * part) / count, part === 0 ? 0 : 0.1 * random()];
      return [x + along * ux + out * uy, y + along * uy - out * ux];
    });
  });
}

/** A hall of 60 shelves, with about this many vertices. */
export function raggedWarehouse(vertices: number, waypoints = 12): Scene {
  const random = seededRandom(1);
  const spacing = 1900 / vertices;
  const obstacles = Array.from({ length: 60 }, (_, shelf) => ({
    polygon: ragged(box(3 + 4.4 * (shelf % 15), 3 + 17 * Math.floor(shelf / 15), 1.2, 12), spacing, random),
  }));
  const boundary = ragged(box(0, 0, 70, 70), spacing, random);
  return sceneOn({ clearance: 0.35, obstacles, boundary }, 70, waypoints, random);
}

/** Small square posts, far enough apart to see a long way between them. */
export function forest(vertices: number, waypoints = 12): Scene {
  const random = seededRandom(1);
  const side = 4 * Math.sqrt(vertices / 4);
  const obstacles = Array.from({ length: vertices / 4 }, () => ({
    polygon: box(side * random(), side * random(), 0.5, 0.5),
  }));
  return sceneOn({ clearance: 0.2, obstacles }, side, waypoints, random);
}

/** Five round lakes, each traced with a fifth of the vertices. */
export function tracedLakes(vertices: number, waypoints = 12): Scene {
  const obstacles = [
    [12, 12],
    [38, 12],
    [25, 25],
    [12, 38],
    [38, 38],
  ].map(([x, y]) => ({
    polygon: Array.from({ length: vertices / 5 }, (_, index): Ring[number] => {
      const angle = (10 * Math.PI * index) / vertices;
      return [x + 8 * Math.cos(angle), y + 8 * Math.sin(angle)];
    }),
  }));
  return sceneOn({ clearance: 0.2, obstacles }, 50, waypoints, seededRandom(1));
}

/** Copies of a scene in a row, `apart` from each other, as one route. It must have no boundary. */
export function sideBySide(scene: Scene, copies: number, apart: number): Scene {
  const shifts = Array.from({ length: copies }, (_, copy) => copy * apart);
  const shifted = (zone: Zone, by: number): Zone =>
    'circle' in zone
      ? { circle: { ...zone.circle, x: zone.circle.x + by } }
      : { polygon: zone.polygon.map(([x, y]) => [x + by, y]) };
  return {
    ...scene,
    obstacles: shifts.flatMap((by) => scene.obstacles?.map((zone) => shifted(zone, by)) ?? []),
    waypoints: shifts.flatMap((by) =>
      scene.waypoints.map((waypoint) => ({ ...waypoint, x: waypoint.x + by })),
    ),
  };
}
