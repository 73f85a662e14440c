import type { Mutant } from '../mutant.ts';

const COLLISIONS = 'src/zones/collisions.ts';
const SIGHT = 'src/zones/sight.ts';
const GEODESIC = 'src/zones/geodesic.ts';
const EXPOSURE = 'src/zones/exposure.ts';
const FLOOR = 'src/zones/least-clearance.ts';
export const MUTANTS: Mutant[] = [
  ['a straight may cross an edge', COLLISIONS, 'if (crosses &&', 'if (false &&'],
  ['an arc may cross an edge', COLLISIONS, 'foot > half &&', 'false &&'],
  ['an arc may graze an edge', COLLISIONS, 'return foot > 0 &&', 'return false &&'],
  ['an arc may graze a vertex', COLLISIONS, /Math\.abs\(to[AB] - radius\) < keep/g, 'false'],
  ['a shade falls in front of its capsule', SIGHT, 'Math.max(toA, toB)', '0'],
  ['a rim is no nearer than its vertex', SIGHT, ' - (rim.radius + slack) ** 2', ''],
  ['a corner buries too much of the next', EXPOSURE, 'SHALLOWEST = 1e-4', 'SHALLOWEST = -0.01'],
  [
    'only a wall that is seen edge on is touched',
    EXPOSURE,
    'arcs[arc + SPAN] / 2 + 2',
    'arcs[arc + SPAN] / 3 + 2',
  ],
  ['a tangent never crosses between two rims', EXPOSURE, 'from.radius + values', 'values'],
  ['a shade is too wide', SIGHT, 'from + 1e-12, to - 1e-12', 'from - 0.05, to + 0.05'],
  ['a fan is too narrow', SIGHT, 'addSide(span + QUARTER_TURN', 'addSide(0.9 * span + QUARTER_TURN'],
  [
    'an earlier part of a rim is never searched',
    'src/zones/tangent-graph.ts',
    ' && place >= rim.searchedFrom',
    '',
  ],
  ['a geodesic forgets what waits for a later target', GEODESIC, 'else waiting.add(arrival)', 'else void 0'],
  [
    'a geodesic stops at its first band',
    GEODESIC,
    'horizon < (best?.length ?? Number.POSITIVE_INFINITY)',
    '!best && horizon < Infinity',
  ],
  ['a settled arrival sees too little', GEODESIC, 'rim.range + 2 * rim.radius', 'rim.range / 2'],
  ['the first arrival at a rim beats all others', GEODESIC, 'if (!others) return false;', 'return !!others;'],
  // The waypoints' share alone cannot be caught, since the zones' extent is never less than their reach.
  ['the floor does not grow with the site', FLOOR, /(LEAST_OF_(?:REACH|EXTENT)) = 1e-1\d/g, '$1 = 1e-30'],
  ['the floor ignores how far a detour may go', FLOOR, 'LEAST_OF_EXTENT = 1e-13', 'LEAST_OF_EXTENT = 0'],
  ['the floor ignores how small the site is', FLOOR, 'MOST_OF_SITE * size', '1'],
  ['tangents to a remote zone', 'src/zones/tangent-graph.ts', 'this.#isRemote(rim) ?', 'false ?'],
];
export const SUITES = [
  'src/solver/detours/extreme-radii.bulk.test.ts',
  'src/zones/free-space.test.ts',
  'src/zones/geodesic.bulk.test.ts',
];
