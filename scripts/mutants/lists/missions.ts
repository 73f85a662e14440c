import type { Mutant } from '../mutant.ts';

const WRITE = 'src/formats/missions/write-mission.ts';
export const MUTANTS: Mutant[] = [
  ['a jump comes right after its waypoint', WRITE, 'commands.findIndex(isJump)', '-1'],
  ['a lap starts in the gear that the last one ended in', WRITE, 'own, isLap ?', 'own, false ?'],
  [
    'a jump before the start skips the first gear',
    WRITE,
    'carryUpToJump(before)',
    'carry(before, start) ?? []',
  ],
  ['what a jump skips changes the gear', WRITE, 'if (gear !== arriving)', 'if (false)'],
  ['an edit renumbers no jump', 'src/scene/commands.ts', 'indexNow(target) ?? null', 'target'],
  ['no item lies beside the route', 'src/formats/missions/fewest-items.ts', 'sign === 0 ?', 'true ?'],
];
export const SUITES = [
  'src/formats/missions/write-mission.test.ts',
  'src/app/editing/mission-edits.bulk.test.ts',
  'src/formats/missions/route-items.bulk.test.ts',
];
