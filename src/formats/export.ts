import { formatNumber } from '../common/format-number.ts';
import type { Result } from '../result/result.ts';
import type { Origin, Scene } from '../scene/scene.ts';
import { sceneToText } from '../scene/scene-text.ts';
import { ChoiceError } from './common/choice-error.ts';
import type { WriteOptions } from './common/options.ts';
import { type Route, type RouteOnEarth, samplesOf } from './common/route.ts';
import { metresPerUnit, rounded } from './measures/units.ts';
import { usualStep } from './missions/rover.ts';
import { GOAL_TOLERANCE, ROS_STEP } from './nav2/controller.ts';

interface Traits {
  extension: string;
  mediaType: string;
  /** What the step spaces out. Missing where the format holds no sampled poses. */
  samples?: 'route' | 'arcs';
  /** It is in metres, in the frame `map`, and spaced for Nav2. */
  isRos?: true;
}

type Format = Traits &
  (
    | { onEarth?: false; write(route: Route): Promise<string> }
    | { onEarth: true; write(route: RouteOnEarth): Promise<string> }
  );

const FORMATS = {
  result: {
    extension: '.json',
    mediaType: 'application/json',
    write: async ({ result }: Route) => `${JSON.stringify(result, null, 2)}\n`,
  },
  scene: {
    extension: '.json',
    mediaType: 'application/json',
    write: async ({ scene }: Route) => sceneToText(scene),
  },
  svg: {
    extension: '.svg',
    mediaType: 'image/svg+xml',
    write: async ({ scene, result }: Route) => (await import('../drawing/svg.ts')).toSvg(scene, result),
  },
  csv: {
    extension: '.csv',
    mediaType: 'text/csv',
    samples: 'route',
    write: async (route: Route) => (await import('./sheets/write-csv.ts')).writeCsv(route),
  },
  yaml: {
    extension: '.yaml',
    mediaType: 'application/yaml',
    samples: 'route',
    isRos: true,
    write: async (route: Route) => (await import('./ros/ros-path.ts')).writeRosPath(route),
  },
  nav2: {
    extension: '.yaml',
    mediaType: 'application/yaml',
    samples: 'route',
    isRos: true,
    write: async (route: Route) => (await import('./nav2/write-nav2.ts')).writeNav2(route),
  },
  geojson: {
    extension: '.geojson',
    mediaType: 'application/geo+json',
    samples: 'route',
    onEarth: true,
    write: async (route: RouteOnEarth) => (await import('./geo/write-geojson.ts')).writeGeoJson(route),
  },
  gpx: {
    extension: '.gpx',
    mediaType: 'application/gpx+xml',
    samples: 'route',
    onEarth: true,
    write: async (route: RouteOnEarth) => (await import('./geo/gpx.ts')).writeGpx(route),
  },
  kml: {
    extension: '.kml',
    mediaType: 'application/vnd.google-earth.kml+xml',
    samples: 'route',
    onEarth: true,
    write: async (route: RouteOnEarth) => (await import('./geo/write-kml.ts')).writeKml(route),
  },
  plan: {
    extension: '.plan',
    mediaType: 'application/octet-stream',
    samples: 'arcs',
    onEarth: true,
    write: async (route: RouteOnEarth) => (await import('./missions/plan.ts')).writePlan(route),
  },
  waypoints: {
    extension: '.waypoints',
    mediaType: 'application/octet-stream',
    samples: 'arcs',
    onEarth: true,
    write: async (route: RouteOnEarth) => (await import('./missions/wpl.ts')).writeWpl(route),
  },
} satisfies Record<string, Format>;

export type ExportFormat = keyof typeof FORMATS;
export const EXPORT_FORMATS: Record<ExportFormat, Format> = FORMATS;

export const NEEDS_ORIGIN =
  'This format holds latitude and longitude, so it needs an origin: where x = y = 0 lies on the Earth.';

export async function exportRoute(
  name: ExportFormat,
  scene: Scene,
  result: Result,
  options: WriteOptions = {},
): Promise<string> {
  const format = EXPORT_FORMATS[name];
  const route = toRoute(name, scene, result, options);
  const origin = options.origin ?? scene.origin;
  if (name === 'csv' && options.crs !== undefined) return writeInGrid(route, options.crs, origin);
  if (!format.onEarth) return format.write(route);
  if (!origin) throw new ChoiceError('origin', NEEDS_ORIGIN);
  const { toEarth } = await import('./measures/earth.ts');
  const scale = metresPerUnit(scene);
  return format.write({
    ...route,
    locate({ x, y }) {
      const { lat, lon } = toEarth(origin, { x: x * scale, y: y * scale });
      return { lat: rounded(lat, 8), lon: rounded(lon, 8) };
    },
  });
}

async function writeInGrid(route: Route, crs: string, origin: Origin | undefined): Promise<string> {
  if (!origin)
    throw new ChoiceError(
      'origin',
      'A CSV in a national grid needs an origin: where x = y = 0 lies on the Earth.',
    );
  const [{ gridAbout, sampleInGrid }, { writeCsv }] = await Promise.all([
    import('./grids/route-in-grid.ts'),
    import('./sheets/write-csv.ts'),
  ]);
  const { grid } = await gridAbout(crs, origin);
  return writeCsv(
    route,
    samplesOf(route).map((sample) => sampleInGrid(grid, origin, metresPerUnit(route.scene), sample)),
  );
}

export function toRoute(name: ExportFormat, scene: Scene, result: Result, options: WriteOptions): Route {
  const { step = defaultStep(name, result, scene), goalTolerance = GOAL_TOLERANCE.stock } = options;
  return { scene, result, step, goalTolerance };
}

/** That is a file of 100 MB. */
const MAX_DEFAULT_ROS_POSES = 500_000;

/** Fine enough to follow the arcs, unless the route is so long that the file would be vast. */
export function defaultStep(
  name: ExportFormat,
  { turningRadius, length, legs }: Result,
  scene: Pick<Scene, 'origin' | 'unit'> = {},
): number {
  const short = (step: number): number => Number(step.toPrecision(2));
  if (EXPORT_FORMATS[name].samples === 'arcs') return usualStep(turningRadius);
  const step = short(Math.max(turningRadius / 10, length / Math.max(5000, 50 * legs.length)));
  if (!EXPORT_FORMATS[name].isRos) return step;
  const rosStep = Number(formatNumber(ROS_STEP / metresPerUnit(scene), 2, 'floor').replaceAll(',', ''));
  return Math.min(step, Math.max(rosStep, short(length / MAX_DEFAULT_ROS_POSES)));
}
