import type { Mutant } from '../mutant.ts';

const GATES = 'src/solver/detours/gates';
const BOUND = `${GATES}/cells/cell-bound.ts`;
const RUN = `${GATES}/cells/run.ts`;
const CUSPS = `${GATES}/cells/cusps.ts`;
const FAN = `${GATES}/cells/fan.ts`;
const SIDES = `${GATES}/leg/sides.ts`;
const OPEN = `${GATES}/leg/open-patches.ts`;

export const MUTANTS: Mutant[] = [
  ['a run straight to its wall', RUN, /const length =[^;]*/, 'const length = ahead + extent'],
  [
    'a run that keeps to its axis',
    RUN,
    'return [right - blur - SLACK, left + blur + SLACK]',
    'return [0, 0]',
  ],
  ["a run from the piece's middle", RUN, 'most + ahead + extent', 'most + ahead'],
  ['a run from the least sine', RUN, 'Math.max(-low, high)', 'Math.min(-low, high)'],
  ['a cusp too many between walls', RUN, 'cusps: 1 + later', 'cusps: 2 + later'],
  ['a lane without a second wall', RUN, 'Math.min(lane[0], -extent)', '-extent'],
  ['walls without ends', RUN, /const aside =[^;]*/, 'const aside = 1'],
  ['both runs in one sense', BOUND, 'cell, -sense', 'cell, sense'],
  ['a run in reverse nose first', BOUND, 'cell.gear === 0 ? 1 : -1', '1'],
  ["a cusp's price not taken out before scaling", BOUND, 'from, to) - cusp)', 'from, to))'],
  ['extra cusps on top of the paid ones', BOUND, 'this.#freeCost(this.#shunter, from, to, travel)', 'cost'],
  ["a run in reverse at forward's price", CUSPS, '(from.gear === 0 ? 1 : reverseFactor)', '1'],
  ['one cusp with one run', CUSPS, 'first + cuspCost + last', 'first + cuspCost'],
  [
    "both ends' cusps counted though they may be the same",
    CUSPS,
    'spare > leaving.within + arriving.within',
    'spare > leaving.within',
  ],
  ['a dead end by the wrong waypoint', CUSPS, 'leaving.length, piece.toEnd', 'leaving.length, piece.toStart'],
  ['a run in reverse not retraced', CUSPS, 'joinsInFan(to, from, fan)', 'joinsInFan(from, to, fan)'],
  ['a run in a fan despite a cusp', CUSPS, 'from.gear === to.gear && !', '!'],
  ['no level top in a fan', FAN, '(2 * (peak - top) * top) / cosineOf(top)', '0'],
  ["no straight along a fan's edge", FAN, ': Number.POSITIVE_INFINITY', ': ramps'],
  ['the gain at the furthest distance alone', FAN, /top, nearest/g, 'top, furthest'],
  ["a fan's run between the middles", FAN, 'aside - playAside <= left', 'aside <= left'],
  ['no paths that never meet a heading', SIDES, '[startsAhead, { ...behind, to }]', '[startsAhead]'],
  [
    'a fan after the first meeting',
    SIDES,
    'after: { from: [], to, fan }',
    'after: { from: [], to, fan: behind.fan }',
  ],
  [
    'a fan before the last meeting',
    SIDES,
    'before: { from, to: [], fan }',
    'before: { from, to: [], fan: ahead.fan }',
  ],
  ['the wrong fan after the last meeting', SIDES, 'fanAhead(divide, fan)', 'fanAhead(back, fan)'],
  [
    'a fan for paths that cross and come back',
    SIDES,
    'behind.from, to: [...to, back], fan }',
    'behind.from, to: [...to, back], fan: behind.fan }',
  ],
  ['a patch shut short of one waypoint', OPEN, 'Math.min(toStart, toEnd)', 'Math.max(toStart, toEnd)'],
  ['a patch shut by its middle', OPEN, '{ piece, min', '{ piece: pointPiece(piece, 0, 0), min'],
  ['a patch out of reach by its middle', OPEN, ' - piece.radius - SLACK', ''],
  ['patches shut for a car that reverses', OPEN, /isForwardOnly &&/, ''],
];
export const SUITES = [
  `${GATES}/cells/room.test.ts`,
  `${GATES}/leg/open-patches.test.ts`,
  `${GATES}/leg/network.bulk.test.ts`,
  `${GATES}/leg/sides.test.ts`,
];
