import type { ExportFormat } from '../../../formats/export.ts';
import type { ValidScene } from '../../../scene/scene.ts';

/** A format that holds the route as points. */
export type ExportKind = Exclude<ExportFormat, 'result' | 'scene' | 'svg'>;

export type ExportGroup = 'robot' | 'map';

export const EXPORT_KINDS: Record<ExportKind, { group: ExportGroup; label: string; detail: string }> = {
  csv: { group: 'robot', label: 'CSV', detail: 'Poses along the route, with gears and cusps' },
  nav2: {
    group: 'robot',
    label: 'Nav2 route',
    detail: 'The route in parts that Nav2’s controller can drive',
  },
  yaml: { group: 'robot', label: 'ROS path', detail: 'A nav_msgs/Path, as YAML' },
  plan: { group: 'robot', label: 'QGroundControl plan', detail: 'A mission for ArduPilot Rover' },
  waypoints: {
    group: 'robot',
    label: 'Mission Planner mission',
    detail: 'A mission for ArduPilot Rover, as a .waypoints list',
  },
  gpx: { group: 'map', label: 'GPX', detail: 'Waypoints and a track, for GPS devices' },
  geojson: { group: 'map', label: 'GeoJSON', detail: 'Points and a line, for QGIS and web maps' },
  kml: { group: 'map', label: 'KML', detail: 'Placemarks and a line, for Google Earth' },
};

/** Goes before a file's extension, since the map or the mission that the scene came from has its name and that extension. */
export const holdingOf = (kind: ExportKind): string =>
  kind === 'yaml' ? 'path' : kind === 'nav2' ? 'nav2' : 'route';

/** A GPS device lists waypoints by name, so in a GPX a nameless one takes the number that the app shows. */
export function namedFor(kind: ExportKind, scene: ValidScene): ValidScene {
  if (kind !== 'gpx') return scene;
  const waypoints = scene.waypoints.map((waypoint, index) => ({
    ...waypoint,
    name: waypoint.name || `${index + 1}`,
  }));
  return { ...scene, waypoints };
}
