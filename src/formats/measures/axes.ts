import type { Point } from '../../geometry/path.ts';
import type { Origin, Waypoint } from '../../scene/scene.ts';
import { flipCompass } from './compass.ts';
import { toEarth, toPlane } from './earth.ts';
import { rounded } from './units.ts';

export interface Axis {
  label: string;
  /** In a file, as the loader reads it back. */
  title: string;
  /** Of its size. */
  limit: number;
}

export interface PoseColumns {
  titles: string[];
  poses: (number | undefined)[][];
}

/** Another pair of coordinates for the plane of a scene on the Earth, with bearings for headings. */
export interface Axes {
  pair: [Axis, Axis];
  unit?: string;
  /** Enough to tell waypoints apart on a screen, and enough to lose nothing in a file. */
  decimals: { shown: number; written: number };
  /** Undefined for a point that is too far off to have them. */
  valuesAt(point: Point): number[] | undefined;
  pointAt(values: number[]): Point;
  /** Turns a heading into a bearing from their north, and back. */
  flipAt(point: Point, degrees: number): number;
  /** For a file. Undefined unless every waypoint has a place. */
  columnsOf(waypoints: readonly Waypoint[]): PoseColumns | undefined;
}

export function axesOf(axes: Omit<Axes, 'columnsOf'>): Axes {
  function poseOf(waypoint: Waypoint): PoseColumns['poses'] {
    // A width alone is centred on 0°.
    const heading = waypoint.headingDeg ?? (waypoint.fovDeg === undefined ? undefined : 0);
    const bearing = heading === undefined ? undefined : axes.flipAt(waypoint, heading);
    const values = axes.valuesAt(waypoint)?.map((value) => rounded(value, axes.decimals.written));
    return values ? [[...values, bearing]] : [];
  }
  const titles = [...axes.pair.map(({ title }) => title), 'bearing_deg'];
  return {
    ...axes,
    columnsOf(waypoints) {
      const poses = waypoints.flatMap(poseOf);
      return poses.length === waypoints.length ? { titles, poses } : undefined;
    },
  };
}

export function earthAxes(origin: Origin): Axes {
  return axesOf({
    pair: [
      { label: 'Latitude', title: 'lat', limit: 90 },
      { label: 'Longitude', title: 'lon', limit: 180 },
    ],
    unit: '°',
    decimals: { shown: 6, written: 10 },
    valuesAt(point) {
      try {
        const { lat, lon } = toEarth(origin, point);
        return [lat, lon];
      } catch {
        return undefined;
      }
    },
    pointAt: ([lat, lon]) => toPlane(origin, { lat, lon }),
    flipAt: (_, degrees) => rounded(flipCompass(degrees), 9),
  });
}
