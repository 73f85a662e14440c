import type { Mutant } from '../mutant.ts';

const COLLISIONS = 'src/zones/collisions.ts';
const SIGHT = 'src/zones/sight.ts';
const GEODESIC = 'src/zones/geodesic.ts';
export const MUTANTS: Mutant[] = [
  ['a straight may cross an edge', COLLISIONS, 'if (crosses &&', 'if (false &&'],
  ['an arc may cross an edge', COLLISIONS, 'foot > half &&', 'false &&'],
  ['an arc may graze an edge', COLLISIONS, 'return foot > 0 &&', 'return false &&'],
  ['an arc may graze a vertex', COLLISIONS, /Math\.abs\(to[AB] - radius\) < keep/g, 'false'],
  ['a shade falls in front of its capsule', SIGHT, 'Math.sqrt(Math.max(toA, toB))', '0'],
  ['a shade is too wide', SIGHT, 'from + 1e-12, to - 1e-12', 'from - 0.05, to + 0.05'],
  ['a fan is too narrow', SIGHT, 'addSide(span + QUARTER_TURN', 'addSide(0.9 * span + QUARTER_TURN'],
  ['a geodesic forgets what waits for a later target', GEODESIC, 'waiting.push(arrival)', 'void 0'],
  ['the first arrival at a rim beats all others', GEODESIC, 'if (!others) return false;', 'return !!others;'],
];
export const SUITES = ['src/zones/free-space.test.ts', 'src/zones/geodesic.test.ts'];
