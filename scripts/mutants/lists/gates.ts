import type { Mutant } from '../mutant.ts';

const GATES = 'src/solver/detours/gates';
const BOUND = `${GATES}/cells/cell-bound.ts`;
const TURN = `${GATES}/cells/one-way-turn.ts`;
const SIDES = `${GATES}/leg/sides.ts`;
const NETWORK = `${GATES}/leg/network.ts`;

export const MUTANTS: Mutant[] = [
  ['no shrinking back by r0 / r1', BOUND, '(span[R0] / span[R1]) *', ''],
  ['the ends only r0 apart', BOUND, 'this.#offset.x = span[R1]', 'this.#offset.x = span[R0]'],
  ['headings not widened to the right', BOUND, 'first = min - span[PHI1]', 'first = min - span[PHI0]'],
  ['headings not widened to the left', BOUND, 'last = max - span[PHI0]', 'last = max - span[PHI1]'],
  ['r0 from the ends alone', BOUND, 'squaredToSegment(-x, -y, sideX, sideY)', 'x * x + y * y'],
  ['pieces that cross kept apart', BOUND, 'piecesCross ? 0', 'false ? 0'],
  ['no leeway for rounding', BOUND, /const blur =[^;]*/, 'const blur = from.radius + to.radius - 1e-9'],
  ['the turn between the middles', TURN, ' - widths / 2', ''],
  ['no gain along the way while turning', TURN, ' - gainWhileTurning', ''],
  ['the gain of a turn past a cusp', TURN, 'keepsSign ? Math', 'true ? Math'],
  ["the gain from a piece's first end", TURN, 'Math.max(0, from.piece', 'Math.min(0, from.piece'],
  ["the gain to a piece's last end", TURN, 'Math.min(0, to.piece', 'Math.max(0, to.piece'],
  ['a turn the short way only', TURN, ' || FULL_TURN - widths - angle < Math.PI', ''],
  ['the geodesic between the middles', BOUND, ' - (from.length + to.length) / 2', ''],
  ['a cusp in the same gear', BOUND, 'from.gear === to.gear ? 0', 'from.gear === 1 && to.gear === 1 ? 0'],
  ['the gears the wrong way round', BOUND, '2 * from.gear + to.gear', '2 * to.gear + from.gear'],
  ['no crossing in reverse', NETWORK, '[forward, reverse]', '[forward]'],
  ['a crossing in reverse counted as forward', NETWORK, 'gear: gears - 1', 'gear: 0'],
  ['no slanting crossings', NETWORK, 'min: normal - QUARTER_TURN', 'min: normal - QUARTER_TURN / 2'],
  ['one gate to a line', NETWORK, 'pieces.map(', 'pieces.slice(0, 1).map('],
  ['no paths that start ahead of a line', SIDES, 'from: [...from, divide]', 'from: [...from, back, divide]'],
  [
    'no paths that end behind a line',
    SIDES,
    'behind.from, to: [...to, back]',
    'behind.from, to: [divide, back]',
  ],
  ['a patch as a point', BOUND, /from.radius \+\s+to.radius \+/, ''],
  ['a patch as a point, in a turn', TURN, '(from.piece.radius + to.piece.radius)', '0'],
  [
    'no crossing at the opposite heading',
    NETWORK,
    '[divide.heading, divide.heading + Math.PI]',
    '[divide.heading]',
  ],
  [
    'patches dropped by their middles',
    `${GATES}/cells/patch.ts`,
    '> Math.hypot(halfWidth, halfHeight)',
    '> 0',
  ],
  ['gates too short', `${GATES}/leg/ground.ts`, /this.ceiling \/ 2/g, 'this.ceiling / 20'],
  ['a table raised by whole sweeps', `${GATES}/leg/leg-table.ts`, ' - atRows[row]', ''],
];
export const SUITES = [
  `${GATES}/cells/cell-bound.test.ts`,
  `${GATES}/leg/network.bulk.test.ts`,
  `${GATES}/cells/patch.test.ts`,
  `${GATES}/planted.test.ts`,
];
