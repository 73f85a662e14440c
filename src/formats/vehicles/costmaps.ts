/** The footprint and its padding, as the costmaps of Nav2 and ROS 1 have them. */
import type { Body } from '../../geometry/body.ts';
import type { Ring } from '../../zones/zone.ts';
import type { Reading } from '../common/reading.ts';
import { numberIn, type Parameter, type Readers, toNumber, unreadable, valueIn } from './parameters.ts';

const OWN_KEYS = /^(footprint|footprint_padding|robot_radius)$/;
/** In metres. */
const USUAL_PADDING = 0.01;

export function costmapReaders(parameters: Parameter[], reading: Reading): Readers | undefined {
  const costmaps = costmapsIn(parameters);
  if (costmaps.length === 0) return undefined;
  const footprints = costmaps
    .map((costmap) => valueIn(costmap, 'footprint') ?? [])
    .filter((value) => !/^[\s[\]]*$/.test(String(value)));
  const noteIfDifferent = (key: string, values: unknown[]): void => {
    if (new Set(values.map((value) => JSON.stringify(value))).size > 1)
      reading.note(`The costmaps differ in ${key}. The larger was taken.`);
  };
  const largest = (key: string, usual?: number): number => {
    const values = costmaps.flatMap((costmap) => numberIn(costmap, key, 'clearance') ?? usual ?? []);
    noteIfDifferent(key, values);
    return values.reduce((most, value) => Math.max(most, value), 0);
  };
  return {
    body(): Body | undefined {
      if (footprints.length === 0) return undefined;
      const rings = footprints.map(ringOf);
      noteIfDifferent('footprint', rings.map(bodyRound));
      if (!rings.every(isOwnBody)) reading.note('The body is the rectangle round the footprint.');
      const body = bodyRound(rings.flat());
      if (body.front === body.rear) {
        reading.warn(
          "The footprint is centred on base_link. If that is not the unsteered axle's middle, give the body, and waypoints, for that point.",
          'body',
        );
      }
      return body;
    },
    clearance(): number {
      const padding = largest('footprint_padding', USUAL_PADDING);
      const clearance = padding + (footprints.length > 0 ? 0 : largest('robot_radius'));
      reading.note('This clearance leaves no room for tracking error. Add about 0.1 m.', 'clearance');
      return clearance;
    },
  };
}

/** Those that are named so. In ROS 1, a launch file often gives the name, and the keys then stand at the top. */
function costmapsIn(parameters: Parameter[]): Parameter[][] {
  const own = parameters.filter(({ key }) => OWN_KEYS.test(key));
  const isNamed = ({ namespace }: Parameter): boolean => /costmap/i.test(namespace.at(-1) ?? '');
  const kept = own.some(isNamed) ? own.filter((each) => isNamed(each) || each.namespace.length === 0) : own;
  const byName = new Map<string, Parameter[]>();
  for (const parameter of kept) {
    const name = parameter.namespace.join('/');
    if (!byName.get(name)?.push(parameter)) byName.set(name, [parameter]);
  }
  return [...byName.values()];
}

/** A list of pairs, or the same as text. */
function ringOf(value: unknown): Ring {
  const text = typeof value === 'string' ? value.replace(/\s/g, '') : '';
  const pairs = /^\[\[.*\]\]$/.test(text)
    ? text
        .slice(2, -2)
        .split('],[')
        .map((pair) => pair.split(','))
    : value;
  if (
    !Array.isArray(pairs) ||
    pairs.length < 3 ||
    pairs.some((pair) => !Array.isArray(pair) || pair.length !== 2)
  )
    throw unreadable('footprint', 'body');
  return pairs.map(([x, y]) => [toNumber(x, 'footprint', 'body'), toNumber(y, 'footprint', 'body')]);
}

/** It holds the origin too. */
const bodyRound = (ring: Ring): Body =>
  ring.reduce(
    ({ front, rear, width }, [x, y]) => ({
      front: Math.max(front, x),
      rear: Math.max(rear, -x),
      width: Math.max(width, 2 * Math.abs(y)),
    }),
    { front: 0, rear: 0, width: 0 },
  );

function isOwnBody(ring: Ring): boolean {
  const { front, rear, width } = bodyRound(ring);
  return [front, -rear].every((x) =>
    [width / 2, -width / 2].every((y) => ring.some((point) => point[0] === x && point[1] === y)),
  );
}
