import { projinfo } from '../../src/testing/proj.ts';

interface Step {
  isInverse: boolean;
  values: Record<string, string | undefined>;
}

const WGS_84 = 4326;
const ARC_SECOND = Math.PI / 648_000;
/** Steps that move no place, once longitudes count from Greenwich. */
const IDLE = /^(pipeline|noop|axisswap|unitconvert|push|pop|cart|longlat|set)$/;

/** PROJ's ways from a system in degrees to WGS 84, or to `target`, that need no file, each as "accuracy|bounds|parameters|offshore". */
export function shiftsOf(code: number, meridian: number, target = WGS_84): string[] {
  const filters = '--spatial-test intersects --grid-check discard_missing --hide-ballpark';
  const text = projinfo(`-s EPSG:${code} -t EPSG:${target} ${filters} -o PROJ,WKT2:2019 --single-line`);
  return text.split(/^Operation No.*\n\n/m).flatMap((operation) => {
    const pipeline = /^\+proj=.*/m.exec(operation)?.[0];
    const [title] = operation.split('\n');
    const areas = [...operation.matchAll(/AREA\["(.*?)"\],BBOX\[(.*?)\]/g)];
    const box =
      areas.findLast(([, area]) => title.endsWith(area))?.[2] ??
      [...operation.matchAll(/BBOX\[(.*?)\]/g)].at(-1)?.[1];
    const parameters = pipeline && helmertOf(pipeline, meridian);
    if (!parameters || !box) return [];
    const [south, west, north, east] = box.split(',');
    const accuracy = Number(/, ([\d.]+) m, /.exec(title)?.[1]);
    // The dataset's figure holds neither for a stand-in of WGS 84, nor for large turns by the small-angle formula.
    const isRated = !Number.isNaN(accuracy) && target === WGS_84 && !pipeline.includes('+exact');
    const fields = [isRated ? accuracy : '', [west, south, east, north].join(' '), parameters];
    return [[...fields, ...(title.includes('- offshore') ? ['offshore'] : [])].join('|')];
  });
}

/** As +towgs84 takes them. The steps are so small that they add up. */
function helmertOf(pipeline: string, meridian: number): string | undefined {
  const steps = pipeline
    .split('+step')
    .map((step): Step => {
      const pairs = [...step.matchAll(/\+(\w+)=(\S+)/g)].map(([, key, value]) => [key, value]);
      return { isInverse: step.includes('+inv '), values: Object.fromEntries(pairs) };
    })
    .filter(({ values }) => !IDLE.test(values.proj ?? ''));
  if (!steps.every(({ values }) => /^(helmert|molobadekas)$/.test(values.proj ?? ''))) return undefined;
  const sum = steps.map(parametersOf).reduce((a, b) => a.map((value, i) => value + b[i]), Array(7).fill(0));
  // Some formulas count longitudes from another meridian than their datum, which is a turn about the Earth's axis.
  const [, inverse, own] = /(\+inv )?\+proj=longlat (?:\+\w+=\S+ )*\+pm=(-?[\d.]+)/.exec(pipeline) ?? [];
  if (own) sum[5] += ((inverse ? 1 : -1) * Number(own) - meridian) * 3600;
  return sum
    .map((value) => Number(value.toFixed(6)))
    .join()
    .replace(/(,0){4}$/, '');
}

function parametersOf({ isInverse, values }: Step): number[] {
  const read = (keys: string): number[] => keys.split(' ').map((key) => Number(values[key] ?? 0));
  const sense = values.convention === 'coordinate_frame' ? -1 : 1;
  const [turn, pivot, [ppm]] = [read('rx ry rz').map((r) => sense * r), read('px py pz'), read('s')];
  // Molodensky-Badekas turns and scales about a pivot, and Helmert about the Earth's centre.
  const move = read('x y z').map((along, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return along - ppm * 1e-6 * pivot[i] - (turn[j] * pivot[k] - turn[k] * pivot[j]) * ARC_SECOND;
  });
  return [...move, ...turn, ppm].map((value) => (isInverse ? -value : value));
}
