import type { Mutant } from '../mutant.ts';

const SIMPLIFY = 'src/formats/occupancy/simplify.ts';
const MENDING = 'src/formats/outlines/mending.ts';
export const MUTANTS: Mutant[] = [
  ['a chord may uncover a blocked cell', SIMPLIFY, /uncovered\.index >= 0|reachesLeft\(cell\)/g, 'false'],
  ['a chord may lie deep', SIMPLIFY, 'farthest.score <= DEPTH', 'farthest.score <= 9'],
  ['a chord may crowd a waypoint', SIMPLIFY, '!this.offSpots.isClearStraight(...from, ...to)', 'false'],
  [
    'walls within the limit are simplified',
    'src/formats/occupancy/outline.ts',
    'countCorners(patches) > LIMITS.zoneVertices',
    'countCorners(patches) > 200',
  ],
  ["a mask's unknown cells block", 'src/formats/occupancy/cells.ts', 'isMask ? FREE : UNKNOWN', 'UNKNOWN'],
  [
    'unknown cells are free',
    'src/formats/occupancy/cells.ts',
    'freeUpTo ? FREE : UNKNOWN',
    'freeUpTo ? FREE : FREE',
  ],
  [
    'grid north is turned the wrong way',
    'src/formats/grids/local-grid.ts',
    'Math.atan2(-dx, dy)',
    'Math.atan2(dx, dy)',
  ],
  [
    "a mission's chords are not tested",
    'src/formats/missions/route-items.ts',
    'Chords.of(route)',
    'undefined',
  ],
  ['a mended zone loses its loops', MENDING, '.filter((path) => area(path) > 0)', ''],
  [
    'a mended boundary keeps the rounding',
    MENDING,
    'difference([path], band(path, margin),',
    'difference([path], [],',
  ],
];
export const SUITES = [
  'src/formats/outlines/mending.test.ts',
  'src/formats/occupancy/read-map.test.ts',
  'src/formats/occupancy/outline.bulk.test.ts',
  'src/formats/grids/grids.test.ts',
  'src/formats/site/exports.test.ts',
];
