import type { ExportFormat } from '../../../formats/export.ts';

export type ExportKind = Exclude<ExportFormat, 'result'> | 'png' | 'figure' | 'points';

export const EXPORT_KINDS: Record<ExportKind, { group: string; label: string; detail: string }> = {
  svg: { group: 'Figure and scene', label: 'SVG', detail: 'A figure, which also opens again' },
  png: { group: 'Figure and scene', label: 'PNG', detail: 'The same figure, as a picture' },
  figure: {
    group: 'Figure and scene',
    label: 'Preview the figure…',
    detail: 'Choose its size, theme and caption, or copy it',
  },
  scene: { group: 'Figure and scene', label: 'Scene JSON', detail: 'The waypoints and settings' },
  points: {
    group: 'Figure and scene',
    label: 'Waypoints as a table',
    detail: 'A CSV for spreadsheets, which opens again',
  },
  csv: { group: 'For a robot', label: 'CSV…', detail: 'Poses along the route, with gears and cusps' },
  yaml: { group: 'For a robot', label: 'ROS path…', detail: 'A nav_msgs/Path, as YAML' },
  plan: { group: 'For a robot', label: 'QGroundControl plan…', detail: 'A mission for ArduPilot Rover' },
  waypoints: {
    group: 'For a robot',
    label: 'Mission Planner mission…',
    detail: 'The same mission, as a .waypoints list',
  },
  geojson: { group: 'For a map', label: 'GeoJSON…', detail: 'Points and a line, for QGIS and web maps' },
  gpx: { group: 'For a map', label: 'GPX…', detail: 'Waypoints and a track, for GPS devices' },
  kml: { group: 'For a map', label: 'KML…', detail: 'Placemarks and a line, for Google Earth' },
};
